package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSeries;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "infer-levels",
        description = "Infers a sparse network straight from levels over time, such as gene expression.",
        footer = StepCommand.EXAMPLE + "infer-levels expression.csv --sources factors.txt --out network")
final class InferLevelsCommand extends StepCommand {

    private final InferLevels.Options options = flags.declare(InferLevels.OPTIONS);
    private final ReadSeries.Options reader = seriesFlags();

    @Parameters(
            arity = "1..*",
            paramLabel = "SERIES",
            description = "A row per time point and a column per unit, or the reverse.")
    List<Path> series;

    InferLevelsCommand() {
        options.series = reader.series;
    }

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "couplings.csv", "units.csv", "checks.csv");
    }

    @Override
    List<Content> run(Context context) {
        boolean ordered = flags.isGiven(InferLevels.PSEUDOTIME);
        if (ordered && series.size() > 1) {
            throw new BadInputException("%s goes with one table of cells. Give one.", InferLevels.PSEUDOTIME);
        }
        if (ordered) {
            refuse(
                    "with " + InferLevels.PSEUDOTIME,
                    SampleOptions.SAMPLES,
                    PatternOptions.TRIAL_COLUMN,
                    PatternOptions.TIME_COLUMN,
                    PatternOptions.UNITS_AS,
                    PatternOptions.ROW_ORDER);
        }
        InferLevels.Result result = InferLevels.run(
                ordered ? read(series.get(0)) : seriesRecording(series, reader).data(),
                readIfGiven(InferLevels.SOURCES),
                readIfGiven(InferLevels.PSEUDOTIME),
                options,
                context);
        print(Summaries.significant(result.edges()));
        return Content.ofAll(result.edges(), result.couplings(), result.units(), result.checks());
    }
}
