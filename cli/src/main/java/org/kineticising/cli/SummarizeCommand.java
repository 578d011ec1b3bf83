package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Summarize;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "summarize",
        description = "Measures each unit and each well's network, and writes GraphML for Cytoscape and Gephi.",
        footer = StepCommand.EXAMPLE + "summarize results/edges.csv --out summary")
final class SummarizeCommand extends StepCommand {

    private final Summarize.Options options = flags.declare(Summarize.OPTIONS);

    @Parameters(
            paramLabel = "EDGES|COUPLINGS",
            description = "The edges of all pairs. Only the significant ones count.")
    Path input;

    SummarizeCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("unit_summary.csv", "network_summary.csv", "network.graphml");
    }

    @Override
    List<Content> run(Context context) {
        Summarize.Result result = Summarize.run(read(input), options, context);
        return List.of(Content.of(result.units()), Content.of(result.networks()), new TextContent(result.graphMl()));
    }
}
