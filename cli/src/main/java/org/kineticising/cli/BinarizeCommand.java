package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSeries;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "binarize",
        description = "Turns levels, such as calcium traces, into patterns of on (+1) and off (-1).",
        footer = StepCommand.EXAMPLE + "binarize traces.csv --rule events --out binary")
final class BinarizeCommand extends StepCommand {

    private final Binarize.Options options = flags.declare(Binarize.OPTIONS);
    private final ReadSeries.Options reader = seriesFlags();

    @Parameters(arity = "1..*", paramLabel = "SERIES", description = "A row per time step and a column per unit.")
    List<Path> series;

    BinarizeCommand() {
        options.series = reader.series;
    }

    @Override
    List<String> outputs() {
        return List.of("patterns.csv", "thresholds.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (options.rule != Binarize.Rule.ABOVE) {
            refuse("to " + Binarize.RULE.at(options.rule), Binarize.THRESHOLD);
        }
        Binarize.Result result = Binarize.run(seriesRecording(series, reader).data(), options, context);
        return Content.ofAll(result.patterns(), result.thresholds());
    }
}
