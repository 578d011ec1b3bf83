package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "binarize",
        description = "Turns levels, such as calcium traces, into patterns of on (+1) and off (-1).",
        footer = StepCommand.EXAMPLE + "binarize traces.csv --rule events --out binary")
final class BinarizeCommand extends StepCommand {
    private final Binarize.Options options = new Binarize.Options();

    @Parameters(paramLabel = "SERIES", description = "A row per time step and a column per unit.")
    Path series;

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "On means above the unit's two-means split, its mean or its median, above its last level"
                    + " (rising), above --threshold (above), or in the frames where a calcium trace jumps (events).")
    Binarize.Rule rule = options.rule;

    @Option(names = "--threshold", paramLabel = "X", description = "The level for --rule above.")
    double threshold = options.threshold;

    @Option(
            names = "--floor",
            paramLabel = "X",
            description = "A unit whose size never exceeds this stays off. Default: 5%% of the median unit's peak.")
    Double floor;

    @Mixin
    PatternFlags layout;

    @Mixin
    SeriesFlags regions;

    @Override
    List<String> outputs() {
        return List.of("patterns.csv", "thresholds.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (rule != Binarize.Rule.ABOVE) {
            refuse("to --rule " + Spelling.of(rule), "--threshold");
        }
        options.rule = rule;
        options.threshold = threshold;
        options.floor = Choices.optional(floor);
        options.series = layout.options();
        Binarize.Result result = Binarize.run(readSeries(series), options, context);
        return Content.ofAll(result.patterns(), result.thresholds());
    }
}
