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
    static final String TIME = "The time to draw, if the network changes. Default: the first.";
    static final String POSITIONS = "Where the units lie: a table of unit, x and y, such as unit_info.csv.";

    private final Plot.Options options = new Plot.Options();

    @Parameters(paramLabel = "EDGES|COUPLINGS", description = "A list of edges, or a table of couplings.")
    Path input;

    @Option(names = "--max-edges", paramLabel = "K", description = "The graph shows the K strongest edges.")
    int maxEdges = options.maxEdges;

    @Option(names = "--time", paramLabel = "T", description = TIME)
    Double time;

    @Option(names = "--all-edges", description = "Draw the edges that are not significant too.")
    boolean allEdges;

    @Option(names = "--positions", paramLabel = "FILE", description = POSITIONS)
    Path positions;

    @Option(names = "--layout", paramLabel = "force|circle", description = "How to place units that have no positions.")
    Plot.Layout placement = options.layout;

    @Option(names = "--well", paramLabel = "NAME", description = "Draw this well alone. Default: all.")
    String well;

    @Mixin
    NetworkFlags layout;

    @Override
    List<String> outputs() {
        return List.of("heatmap.png", "graph.png", "heatmap.svg", "graph.svg");
    }

    @Override
    List<Content> run(Context context) {
        options.maxEdges = maxEdges;
        options.allEdges = allEdges;
        options.layout = placement;
        options.well = Choices.column(well);
        options.time = Choices.optional(time);
        options.network = layout.options();
        Plot.Result result = Plot.run(read(input), readIfGiven(positions), options, context);
        return List.of(
                Content.of(result.heatMap()),
                Content.of(result.graph()),
                new TextContent(result.heatMap().svg()),
                new TextContent(result.graph().svg()));
    }
}
