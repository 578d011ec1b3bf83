package org.kineticising.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.steps.Summarize;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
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
        return List.of("unit_summary.csv", "network_summary.csv", "network.graphml", "group_summary.csv")
                .subList(0, flags.isGiven(Summarize.UNITS) ? 4 : 3);
    }

    @Override
    List<Content> run(Context context) {
        Table network = read(input);
        // Both give the same warnings of the network.
        Set<String> heard = new HashSet<>();
        Context once =
                context.heardBy(warning -> Stream.of(warning).filter(heard::add).forEach(context.warnings()));
        Optional<Table> groups =
                readIfGiven(Summarize.UNITS).map(units -> Summarize.groups(network, units, options, once.part(0, 0.4)));
        Summarize.Result result = Summarize.run(network, options, once.part(groups.isPresent() ? 0.4 : 0, 1));
        return Stream.concat(
                        Stream.of(
                                Content.of(result.units()),
                                Content.of(result.networks()),
                                new TextContent(result.graphMl())),
                        groups.map(Content::of).stream())
                .toList();
    }
}
