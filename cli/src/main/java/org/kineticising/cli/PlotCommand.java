package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Plot;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draws a network as a heat map and as a graph.",
        footer = StepCommand.EXAMPLE + "plot sparse/edges.csv --out pictures")
final class PlotCommand extends StepCommand {

    private final Plot.Options options = flags.declare(Plot.OPTIONS);

    @Parameters(paramLabel = "EDGES|COUPLINGS", description = "A list of edges, or a table of couplings.")
    Path input;

    PlotCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("heatmap.png", "graph.png", "heatmap.svg", "graph.svg");
    }

    @Override
    List<Content> run(Context context) {
        Plot.Result result = Plot.run(read(input), readIfGiven(Plot.POSITIONS), options, context);
        return List.of(
                Content.of(result.heatMap()),
                Content.of(result.graph()),
                new TextContent(result.heatMap().svg()),
                new TextContent(result.graph().svg()));
    }
}
