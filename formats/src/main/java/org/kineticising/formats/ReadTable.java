package org.kineticising.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.Workbook;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** Opens any table, such as patterns or edges, from delimited text or a workbook. */
public final class ReadTable {
    private ReadTable() {}

    public static Table open(Path path, FileOptions options, Context context) {
        return CsvTable.open(text(Input.of(path), options, context), context);
    }

    /**
     * A sample sheet. The options are the series' too, so of a workbook it takes the one sheet that is named like one.
     *
     * @since 0.3.0
     */
    public static Table samples(Path path, FileOptions options, Context context) {
        Input input = Input.of(path);
        List<String> all = input.kind() == Input.Kind.ZIP ? Workbook.sheetNames(input) : List.of();
        List<String> named = all.stream()
                .filter(name -> all.size() == 1 || name.matches("(?i).*(sample|design|meta|coldata|pheno).*"))
                .toList();
        FileOptions own = new FileOptions();
        own.text = new CsvOptions(options.text.encoding(), options.text.decimal(), Optional.of(true));
        own.part = named.size() == 1 ? named.get(0) : options.part;
        return open(path, own, context);
    }

    /** A sheet is read as the text that it would be saved as, so that every text format may come in a workbook. */
    static TextFile text(Input input, FileOptions options, Context context) {
        return switch (input.kind()) {
            case TEXT -> new TextFile(input.path(), options.text);
            case ZIP -> Workbook.sheet(input, options.part, options.text, context);
            case OLD_EXCEL ->
                throw new BadInputException(
                        "%s is a workbook in Excel's old format, or has a password. Save it as .xlsx without one, or"
                                + " export it as CSV.",
                        input.name());
            default ->
                throw new BadInputException(
                        "%s is %s, which this input cannot be. If it is a recording, give it to read-spikes or"
                                + " read-series. If not, export it as CSV.",
                        input.name(), input.kind().description());
        };
    }
}
