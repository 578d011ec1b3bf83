package org.kineticising.cli;

import java.util.List;
import org.kineticising.steps.Generate;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;

@Command(
        name = "generate",
        description = "Simulates patterns from a random network (--units and --beta) or from yours (--couplings).",
        footer = StepCommand.EXAMPLE + "generate --units 50 --beta 0.6 --steps 100000 --seed 1 --out simulated")
final class GenerateCommand extends StepCommand {

    private final Generate.Options options = flags.declare(Generate.OPTIONS);

    GenerateCommand() {
        options.network = flags.declare(NetworkOptions.MATRIX);
    }

    @Override
    List<String> outputs() {
        return List.of("patterns.csv", "couplings.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (flags.isGiven(Generate.COUPLINGS)) {
            refuse(
                    "with " + Generate.COUPLINGS,
                    Generate.UNITS,
                    Generate.BETA,
                    Generate.TOPOLOGY,
                    Generate.DEGREE,
                    Generate.NO_FIELDS);
        } else if (!flags.isGiven(Generate.UNITS) || !flags.isGiven(Generate.BETA)) {
            throw new BadInputException(
                    "Give %s and %s for a random network, or %s for your own.",
                    Generate.UNITS, Generate.BETA, Generate.COUPLINGS);
        } else if (options.topology == Generate.Topology.DENSE) {
            refuse("to " + Generate.TOPOLOGY.at(options.topology), Generate.DEGREE);
        }
        Generate.Result result =
                Generate.run(readIfGiven(Generate.COUPLINGS), readIfGiven(Generate.FIELDS), options, context);
        return Content.ofAll(result.patterns(), result.couplings());
    }
}
