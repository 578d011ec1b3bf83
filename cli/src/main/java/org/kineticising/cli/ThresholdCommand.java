package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "threshold",
        description = "Keeps some edges and sets the other couplings to zero. Give one of --fdr, --min-abs and --top.",
        footer = StepCommand.EXAMPLE + "threshold results/edges.csv --fdr 0.05 --out sparse")
final class ThresholdCommand extends StepCommand {
    @Parameters(paramLabel = "EDGES|COUPLINGS", description = "A list of edges, or a table of couplings.")
    Path input;

    @Option(
            names = "--fdr",
            paramLabel = "Q",
            description = "Keep the edges that are significant at this false discovery rate.")
    Double fdr;

    @Option(
            names = "--min-abs",
            paramLabel = "X",
            description = "Keep the couplings that are at least this large, of either sign.")
    Double minAbs;

    @Option(names = "--top", paramLabel = "K", description = "Keep the K largest in absolute value, at each time.")
    Integer top;

    @Mixin
    NetworkFlags layout;

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "couplings.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (Stream.of(fdr, minAbs, top).filter(Objects::nonNull).count() != 1) {
            throw new BadInputException("Give exactly one of --fdr, --min-abs and --top.");
        }
        Threshold.Options options = new Threshold.Options();
        if (fdr != null) {
            options.rule = Threshold.Rule.FDR;
            options.fdr = fdr;
        } else if (minAbs != null) {
            options.rule = Threshold.Rule.MIN_ABS;
            options.minAbs = minAbs;
        } else {
            options.rule = Threshold.Rule.TOP;
            options.top = top;
        }
        options.network = layout.options();
        Threshold.Result result = Threshold.run(read(input), options, context);
        print(Summaries.first(result.edges()));
        return Content.ofAll(result.edges(), result.couplings());
    }
}
