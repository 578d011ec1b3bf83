package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "threshold",
        description = "Keeps some edges and sets the other couplings to zero. Give one of --fdr, --min-abs and --top.",
        footer = StepCommand.EXAMPLE + "threshold results/edges.csv --fdr 0.05 --out sparse")
final class ThresholdCommand extends StepCommand {

    private final Threshold.Options options = flags.declare(Threshold.OPTIONS);

    @Parameters(paramLabel = "EDGES|COUPLINGS", description = "A list of edges, or a table of couplings.")
    Path input;

    ThresholdCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "couplings.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (Stream.of(Threshold.FDR, Threshold.MIN_ABS, Threshold.TOP)
                        .filter(flags::isGiven)
                        .count()
                != 1) {
            throw new BadInputException(
                    "Give exactly one of %s, %s and %s.", Threshold.FDR, Threshold.MIN_ABS, Threshold.TOP);
        }
        options.rule = flags.isGiven(Threshold.FDR)
                ? Threshold.Rule.FDR
                : flags.isGiven(Threshold.TOP) ? Threshold.Rule.TOP : Threshold.Rule.MIN_ABS;
        Threshold.Result result = Threshold.run(read(input), options, context);
        print(Summaries.first(result.edges()));
        return Content.ofAll(result.edges(), result.couplings());
    }
}
