package org.kineticising.formats.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A file of delimited text as a table. Each pass reads the file anew. */
public final class CsvTable implements Table {
    private final TextFile file;
    private final Dialect dialect;
    private final Decoder decoder;
    private final boolean shortRows;

    private CsvTable(CsvTable strict) {
        file = strict.file;
        dialect = strict.dialect;
        decoder = strict.decoder;
        shortRows = true;
    }

    private CsvTable(TextFile file, Dialect dialect, Context context) {
        this.file = file;
        this.dialect = dialect;
        shortRows = false;
        decoder = new Decoder(name(), context);
        // The sample was decoded in silence, since most of it is only looked at.
        try (Lines lines = file.lines()) {
            while (lines.number() < dialect.skippedLines() && lines.next()) {
                if (lines.number() == dialect.skippedLines() && dialect.hasHeader()) {
                    decoder.decode(lines.buffer(), lines.start(), lines.end());
                }
            }
        }
    }

    public static Table open(Path path, CsvOptions options, Context context) {
        TextFile.require(path);
        return open(new TextFile(path, options), context);
    }

    public static Table open(TextFile file, Context context) {
        if (file.sample().isEmpty()) {
            throw new BadInputException("%s is empty.", file.name());
        }
        Table table = of(file, file.delimiter(), context);
        if (!table.hasHeader() && file.options().header().isEmpty()) {
            context.warn(
                    "%s has no header, so its columns are called 1, 2 and so on. If its first row does name"
                            + " them, use %s.",
                    file.name(), FileKeys.HEADER.is("yes"));
        }
        return table;
    }

    static Table of(TextFile file, char delimiter, Context context) {
        return new CsvTable(file, Dialect.of(file.sample(), delimiter, file.name(), file.options(), context), context);
    }

    /** The rows below a line, for a format whose reader has worked out the columns. */
    public static Table below(TextFile file, char delimiter, long line, List<Column> columns, Context context) {
        List<Sample.Row> body = file.sample().rows(delimiter).stream()
                .filter(row -> row.number() > line)
                .toList();
        Optional<CsvOptions.Decimal> decimal = file.options().decimal().or(() -> Dialect.decimal(body, columns));
        return new CsvTable(file, new Dialect(delimiter, line, true, List.copyOf(columns), decimal), context);
    }

    @Override
    public List<Column> columns() {
        return dialect.columns();
    }

    @Override
    public Rows rows() {
        return new CsvRows(file.lines(), dialect, name(), decoder, shortRows);
    }

    @Override
    public Table allowingShortRows() {
        // Between spaces, an empty cell in the middle of a row looks the same as one at its end.
        return dialect.delimiter() == ' ' ? this : new CsvTable(this);
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public boolean hasHeader() {
        return dialect.hasHeader();
    }
}
