package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Infer;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "infer",
        description = "Infers couplings and fields. An edge points from its source to the target that it drives.",
        footer = StepCommand.EXAMPLE + "infer examples/patterns.csv --out results")
final class InferCommand extends StepCommand {

    private final Infer.Options options = flags.declare(Infer.OPTIONS);

    @Parameters(
            paramLabel = "PATTERNS|CORRELATIONS",
            description = "Patterns, or correlations from the correlate step.")
    Path input;

    InferCommand() {
        options.patterns = flags.declare(PatternOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("couplings.csv", "edges.csv", "units.csv", "fields.csv")
                .subList(0, options.timing == Infer.Timing.STIMULUS_LOCKED ? 4 : 3);
    }

    @Override
    List<Content> run(Context context) {
        if (flags.isGiven(Infer.PER_TIME)) {
            refuse("with " + Infer.PER_TIME, Infer.STIMULUS_LOCKED);
        }
        Infer.Result result = Infer.run(read(input), options, context);
        print(Summaries.significant(result.edges()));
        return Content.ofAll(result.couplings(), result.edges(), result.units(), result.fields());
    }
}
