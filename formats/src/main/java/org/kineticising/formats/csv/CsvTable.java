package org.kineticising.formats.csv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A file of delimited text as a table. Each pass reads the file anew. */
public final class CsvTable implements Table {
    private final Path path;
    private final CsvOptions options;
    private final Dialect dialect;
    private final Decoder decoder;
    private final boolean shortRows;

    private CsvTable(CsvTable strict) {
        path = strict.path;
        options = strict.options;
        dialect = strict.dialect;
        decoder = strict.decoder;
        shortRows = true;
    }

    private CsvTable(Path path, CsvOptions options, Dialect dialect, Context context) {
        this.path = path;
        this.options = options;
        this.dialect = dialect;
        shortRows = false;
        decoder = new Decoder(name(), context);
        // The sample was decoded in silence, since most of it is only looked at.
        try (Lines lines = lines(path, options)) {
            while (lines.number() < dialect.skippedLines() && lines.next()) {
                if (lines.number() == dialect.skippedLines() && dialect.hasHeader()) {
                    decoder.decode(lines.buffer(), lines.start(), lines.end());
                }
            }
        }
    }

    public static Table open(Path path, CsvOptions options, Context context) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(
                    Files.exists(path)
                            ? "%s is a folder or a pipe, and this input must be a file."
                            : "There is no file %s.",
                    path);
        }
        Sample sample = sample(path, options);
        if (sample.isEmpty()) {
            throw new BadInputException("%s is empty.", path);
        }
        Table table = of(path, sample, sample.delimiter(), options, context);
        if (!table.hasHeader() && options.header().isEmpty()) {
            context.warn(
                    "%s has no header, so its columns are called 1, 2 and so on. If its first row does name them, use"
                            + " --header yes.",
                    path);
        }
        return table;
    }

    static Sample sample(Path path, CsvOptions options) {
        try (Lines lines = lines(path, options)) {
            return new Sample(lines);
        }
    }

    static Table of(Path path, Sample sample, char delimiter, CsvOptions options, Context context) {
        return new CsvTable(path, options, Dialect.of(sample, delimiter, path.toString(), options, context), context);
    }

    private static Lines lines(Path path, CsvOptions options) {
        return new Lines(new TextSource(path, options.encoding()), path.toString());
    }

    @Override
    public List<Column> columns() {
        return dialect.columns();
    }

    @Override
    public Rows rows() {
        return new CsvRows(lines(path, options), dialect, name(), decoder, shortRows);
    }

    @Override
    public Table allowingShortRows() {
        // Between spaces, an empty cell in the middle of a row looks the same as one at its end.
        return dialect.delimiter() == ' ' ? this : new CsvTable(this);
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public boolean hasHeader() {
        return dialect.hasHeader();
    }
}
