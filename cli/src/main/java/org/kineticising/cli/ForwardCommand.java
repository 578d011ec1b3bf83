package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Forward;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "forward",
        description = "Predicts a known network's mean activity over time, and its delayed covariances.",
        footer = StepCommand.EXAMPLE + "forward examples/couplings.csv --steps 30 --out predicted")
final class ForwardCommand extends StepCommand {

    private final Forward.Options options = flags.declare(Forward.OPTIONS);

    @Parameters(paramLabel = "COUPLINGS", description = "A row per target and a column per source.")
    Path couplings;

    ForwardCommand() {
        options.network = flags.declare(NetworkOptions.MATRIX);
    }

    @Override
    List<String> outputs() {
        return List.of("magnetizations.csv", "predicted.csv").subList(0, flags.isGiven(Forward.CORRELATIONS) ? 2 : 1);
    }

    @Override
    List<Content> run(Context context) {
        Forward.Inputs inputs = new Forward.Inputs(
                read(couplings),
                readIfGiven(Forward.FIELDS),
                readIfGiven(Forward.START),
                readIfGiven(Forward.CORRELATIONS));
        Forward.Result result = Forward.run(inputs, options, context);
        return Content.ofAll(result.magnetizations(), result.predicted());
    }
}
