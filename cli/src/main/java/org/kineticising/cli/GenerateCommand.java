package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Generate;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Simulates patterns from a random network (--units and --beta) or from yours (--couplings).",
        footer = StepCommand.EXAMPLE + "generate --units 50 --beta 0.6 --steps 100000 --seed 1 --out simulated")
final class GenerateCommand extends StepCommand {
    private final Generate.Options options = new Generate.Options();

    @Option(names = "--units", paramLabel = "N", description = "The size of the random network.")
    Integer units;

    @Option(names = "--beta", paramLabel = "B", description = "The strength of its couplings and fields.")
    Double beta;

    @Option(
            names = "--topology",
            paramLabel = "dense|regular",
            description = "All pairs coupled, or the same few links for each unit.")
    Generate.Topology topology = options.topology;

    @Option(
            names = "--degree",
            paramLabel = "K",
            description = "A unit's links in a regular network, incoming and outgoing together.")
    int degree = options.degree;

    @Option(names = "--no-fields", description = "Give the random network no fields.")
    boolean noFields;

    @Option(names = "--couplings", paramLabel = "FILE", description = "A row per target and a column per source.")
    Path couplings;

    @Option(names = "--fields", paramLabel = "FILE", description = FIELDS)
    Path fields;

    @Option(names = "--steps", required = true, paramLabel = "T", description = "The rows in each trial.")
    Integer steps;

    @Option(names = "--trials", paramLabel = "R", description = "Each starts from a random state.")
    int trials = options.trials;

    @Option(names = "--burn-in", paramLabel = "K", description = "Steps to run and drop before each trial.")
    int burnIn = options.burnIn;

    @Option(names = "--update-probability", paramLabel = "R", description = UPDATE_PROBABILITY)
    double updateProbability = options.updateProbability;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same network and patterns.")
    long seed = options.seed;

    @Mixin
    MatrixFlags layout;

    @Override
    List<String> outputs() {
        return List.of("patterns.csv", "couplings.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (couplings != null) {
            refuse("with --couplings", "--units", "--beta", "--topology", "--degree", "--no-fields");
        } else if (units == null || beta == null) {
            throw new BadInputException("Give --units and --beta for a random network, or --couplings for your own.");
        } else {
            if (topology == Generate.Topology.DENSE) {
                refuse("to --topology dense", "--degree");
            }
            options.units = units;
            options.beta = beta;
        }
        options.topology = topology;
        options.degree = degree;
        options.noFields = noFields;
        options.steps = steps;
        options.trials = trials;
        options.burnIn = burnIn;
        options.updateProbability = updateProbability;
        options.seed = seed;
        options.network = layout.options();
        Generate.Result result = Generate.run(readIfGiven(couplings), readIfGiven(fields), options, context);
        return Content.ofAll(result.patterns(), result.couplings());
    }
}
