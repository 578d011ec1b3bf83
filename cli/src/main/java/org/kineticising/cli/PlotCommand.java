package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Plot;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draws a network as a heat map and as a graph.",
        footer = StepCommand.EXAMPLE + "plot sparse/edges.csv --out pictures")
final class PlotCommand extends StepCommand {
    private final Plot.Options options = new Plot.Options();

    @Parameters(paramLabel = "EDGES|COUPLINGS", description = "A list of edges, or a table of couplings.")
    Path input;

    @Option(names = "--max-edges", paramLabel = "K", description = "The graph shows the K strongest edges.")
    int maxEdges = options.maxEdges;

    @Option(
            names = "--time",
            paramLabel = "T",
            description = "The time to draw, if the network changes. Default: the first.")
    Double time;

    @Option(names = "--all-edges", description = "Draw the edges that are not significant too.")
    boolean allEdges;

    @Mixin
    NetworkFlags layout;

    @Override
    List<String> outputs() {
        return List.of("heatmap.png", "graph.png");
    }

    @Override
    List<Content> run(Context context) {
        options.maxEdges = maxEdges;
        options.allEdges = allEdges;
        options.time = Choices.optional(time);
        options.network = layout.options();
        Plot.Result result = Plot.run(read(input), options, context);
        return List.of(Content.of(result.heatMap()), Content.of(result.graph()));
    }
}
