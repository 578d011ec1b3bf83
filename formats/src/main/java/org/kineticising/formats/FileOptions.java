package org.kineticising.formats;

import java.nio.charset.Charset;
import java.util.Optional;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;

/** What the user has said about an input file. Whatever is blank or empty is detected. */
public final class FileOptions {
    public static final OptionSet<FileOptions> OPTIONS = new OptionSet<>(FileOptions::new);
    public static final Option<FileOptions, Optional<Charset>> ENCODING = OPTIONS.add(
            "encoding",
            new Syntax<>(Syntax.Kind.TEXT, "NAME", Range.ANY, FileOptions::charset, Charset::name).optional(),
            "The inputs' encoding, if it is not detected.",
            options -> options.text.encoding(),
            (options, value) -> options.text = new CsvOptions(value, options.text.decimal(), options.text.header()));
    public static final Option<FileOptions, Optional<CsvOptions.Decimal>> DECIMAL = OPTIONS.add(
            "decimal",
            Syntax.choice(CsvOptions.Decimal.class).optional(),
            "The inputs' decimal mark, if it is ambiguous.",
            options -> options.text.decimal(),
            (options, value) -> options.text = new CsvOptions(options.text.encoding(), value, options.text.header()));
    public static final Option<FileOptions, Optional<Answer>> HEADER = OPTIONS.add(
            "header",
            Syntax.choice(Answer.class).optional(),
            "Whether the inputs' first row names the columns, if that is ambiguous.",
            options -> options.text.header().map(named -> named ? Answer.YES : Answer.NO),
            (options, value) -> options.text =
                    new CsvOptions(options.text.encoding(), options.text.decimal(), value.map(Answer.YES::equals)));
    public static final Option<FileOptions, String> SHEET = OPTIONS.add(
            "sheet",
            Syntax.NAME,
            "The sheet to read, if a workbook has several.",
            options -> options.part,
            (options, value) -> options.part = value);
    public static final Option<FileOptions, String> VARIABLE = OPTIONS.add(
            "variable",
            Syntax.NAME,
            "The MATLAB variable, HDF5 table or stream, GEO platform, or measure such as TPM to read, if an input"
                    + " has several.",
            options -> options.part,
            (options, value) -> options.part = value);

    public CsvOptions text = CsvOptions.DETECT;
    /** A workbook's sheet, a MATLAB variable, an NWB units table or a GEO platform, where a file has several. */
    public String part = "";

    /** Whether a table has a header. */
    public enum Answer {
        YES,
        NO
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("%s is not an encoding such as UTF-8 or windows-1250.", Words.quote(name));
        }
    }
}
