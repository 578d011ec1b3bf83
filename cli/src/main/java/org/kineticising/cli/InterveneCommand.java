package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Intervene;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "intervene",
        description = "Predicts what follows if a unit is silenced or driven.",
        footer = StepCommand.EXAMPLE + "intervene results/edges.csv results/units.csv --out silenced")
final class InterveneCommand extends StepCommand {
    private final Intervene.Options options = flags.declare(Intervene.OPTIONS);

    @Parameters(index = "0", paramLabel = "EDGES", description = "The edges from infer.")
    Path edges;

    @Parameters(index = "1", paramLabel = "UNITS", description = "The units from the same run.")
    Path units;

    InterveneCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("effects.csv", "influence.csv", "influence.png", "influence.svg");
    }

    @Override
    List<Content> run(Context context) {
        Intervene.Result result = Intervene.run(read(edges), read(units), options, context);
        print(Summaries.influence(result.influence()));
        return List.of(
                Content.of(result.effects()),
                Content.of(result.influence()),
                Content.of(result.plot()),
                new TextContent(result.plot().svg()));
    }
}
