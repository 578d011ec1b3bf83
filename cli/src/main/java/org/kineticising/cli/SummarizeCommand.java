package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Summarize;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "summarize",
        description = "Measures each unit and each well's network, and writes GraphML for Cytoscape and Gephi.",
        footer = StepCommand.EXAMPLE + "summarize results/edges.csv --out summary")
final class SummarizeCommand extends StepCommand {
    private final Summarize.Options options = new Summarize.Options();

    @Parameters(
            paramLabel = "EDGES|COUPLINGS",
            description = "The edges of all pairs. Only the significant ones count.")
    Path input;

    @Option(names = "--all-edges", description = "Count the edges that are not significant too.")
    boolean allEdges;

    @Option(names = "--rewirings", paramLabel = "K", description = "Random networks to compare with.")
    int rewirings = options.rewirings;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same result.")
    long seed = options.seed;

    @Mixin
    NetworkFlags layout;

    @Override
    List<String> outputs() {
        return List.of("unit_summary.csv", "network_summary.csv", "network.graphml");
    }

    @Override
    List<Content> run(Context context) {
        options.allEdges = allEdges;
        options.rewirings = rewirings;
        options.seed = seed;
        options.network = layout.options();
        Summarize.Result result = Summarize.run(read(input), options, context);
        return List.of(Content.of(result.units()), Content.of(result.networks()), new TextContent(result.graphMl()));
    }
}
