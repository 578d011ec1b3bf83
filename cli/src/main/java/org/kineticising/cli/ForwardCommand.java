package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.steps.Forward;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "forward",
        description = "Predicts a known network's mean activity over time, and its delayed covariances.",
        footer = StepCommand.EXAMPLE + "forward examples/couplings.csv --steps 30 --out predicted")
final class ForwardCommand extends StepCommand {
    private final Forward.Options options = new Forward.Options();

    @Parameters(paramLabel = "COUPLINGS", description = "A row per target and a column per source.")
    Path couplings;

    @Option(names = "--steps", required = true, paramLabel = "T", description = "Predict times 0 to T.")
    Integer steps;

    @Option(names = "--method", paramLabel = "mf|tap|nmf", description = "The mean-field theory.")
    Approximation method = options.method;

    @Option(names = "--update-probability", paramLabel = "R", description = UPDATE_PROBABILITY)
    double updateProbability = options.updateProbability;

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "A row of magnetizations, a column per unit, to start from. Default: all 0.")
    Path start;

    @Option(names = "--fields", paramLabel = "FILE", description = FIELDS)
    Path fields;

    @Option(
            names = "--correlations",
            paramLabel = "FILE",
            description = "Measured correlations, whose D is set beside each method's prediction.")
    Path correlations;

    @Mixin
    MatrixFlags layout;

    @Override
    List<String> outputs() {
        return List.of("magnetizations.csv", "predicted.csv").subList(0, correlations == null ? 1 : 2);
    }

    @Override
    List<Content> run(Context context) {
        options.steps = steps;
        options.method = method;
        options.updateProbability = updateProbability;
        options.network = layout.options();
        Forward.Inputs inputs =
                new Forward.Inputs(read(couplings), readIfGiven(fields), readIfGiven(start), readIfGiven(correlations));
        Forward.Result result = Forward.run(inputs, options, context);
        return Content.ofAll(result.magnetizations(), result.predicted());
    }
}
