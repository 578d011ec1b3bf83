package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "infer-levels",
        description = "Infers a sparse network straight from levels over time, such as gene expression.",
        footer = StepCommand.EXAMPLE + "infer-levels expression.csv --sources factors.txt --out network")
final class InferLevelsCommand extends StepCommand {
    private final InferLevels.Options options = new InferLevels.Options();

    @Parameters(paramLabel = "SERIES", description = "A row per time point and a column per unit, or the reverse.")
    Path series;

    @Option(
            names = "--sources",
            paramLabel = "FILE",
            description = "The names of the units that may drive others, such as transcription factors. Default: all.")
    Path sources;

    @Option(
            names = "--most-variable",
            paramLabel = "K",
            description = "Fit only the K units that vary most, and the listed sources. 0 fits all.")
    int mostVariable = options.mostVariable;

    @Option(
            names = "--scale",
            paramLabel = "auto|counts|root|as-is",
            description = "Even out library sizes and take square roots (counts), take roots alone, or do neither.")
    InferLevels.Scale scale = options.scale;

    @Option(names = "--cells", description = "The rows are single cells: time is pseudotime, and trial is the branch.")
    boolean cells;

    @Option(
            names = "--pseudotime",
            paramLabel = "FILE",
            description = "For single cells: a row per cell, with its name and its pseudotime in each branch.")
    Path pseudotime;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same result.")
    long seed = options.seed;

    @Mixin
    PatternFlags layout;

    @Mixin
    SeriesFlags regions;

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "couplings.csv", "units.csv", "checks.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (pseudotime != null) {
            refuse("with --pseudotime", "--trial-column", "--time-column", "--units-as", "--row-order");
        }
        options.seed = seed;
        options.scale = scale;
        options.mostVariable = mostVariable;
        options.cells = cells;
        options.series = layout.options();
        InferLevels.Result result = InferLevels.run(
                pseudotime == null ? readSeries(series) : read(series),
                readIfGiven(sources),
                readIfGiven(pseudotime),
                options,
                context);
        print(Summaries.significant(result.edges()));
        return Content.ofAll(result.edges(), result.couplings(), result.units(), result.checks());
    }
}
