package org.kineticising.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.FileOptions;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.steps.run.Require;
import picocli.CommandLine.Option;

/** The flags that every step has. */
final class FileFlags {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            order = 100,
            description = "The folder for the results.")
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 101,
            description = "No result depends on it. Default: all cores.")
    Integer threads;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 102,
            description = "The inputs' encoding, if it is not detected.")
    Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 103,
            description = "The inputs' decimal mark, if it is ambiguous.")
    CsvOptions.Decimal decimal;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            order = 104,
            description = "Whether the inputs' first row names the columns, if that is ambiguous.")
    Answer header;

    @Option(
            names = {"--sheet", "--variable"},
            paramLabel = "NAME",
            order = 105,
            description = "The sheet, MATLAB variable, NWB units table or GEO platform, if an input has several.")
    String part;

    enum Answer {
        YES,
        NO
    }

    FileOptions options() {
        FileOptions options = new FileOptions();
        options.part = Choices.column(part);
        options.text = new CsvOptions(
                Optional.ofNullable(encoding),
                Optional.ofNullable(decimal),
                Optional.ofNullable(header).map(Answer.YES::equals));
        return options;
    }

    Work work() {
        if (threads == null) {
            return Work.onAllCores();
        }
        Require.that(threads >= 1 && threads <= 1024, "--threads", "between 1 and 1024", threads);
        return Work.onThreads(threads);
    }
}
