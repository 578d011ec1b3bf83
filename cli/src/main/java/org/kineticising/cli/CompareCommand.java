package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Compare;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Rows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Scores an inferred network against the true one. The column flags apply to the true one.",
        footer = StepCommand.EXAMPLE + "compare results/couplings.csv examples/couplings.csv --out compared")
final class CompareCommand extends StepCommand {
    private static final List<String> OUTPUTS = List.of("scores.csv", "scatter.png", "scores_per_time.csv");

    private final Compare.Options options = flags.declare(Compare.OPTIONS);

    @Parameters(index = "0", paramLabel = "INFERRED", description = "A list of edges, or a table of couplings.")
    Path inferred;

    @Parameters(index = "1", paramLabel = "TRUTH", description = "Likewise.")
    Path truth;

    // Until the inputs are read, any of the outputs may be needed.
    private boolean timed = true;

    CompareCommand() {
        options.truth = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return OUTPUTS.subList(0, timed ? 3 : 2);
    }

    @Override
    List<Content> run(Context context) {
        Compare.Result result = Compare.run(read(inferred), read(truth), options, context);
        try (Rows rows = result.scoresPerTime().rows()) {
            timed = rows.next();
        }
        print(Summaries.scores(result.scores()));
        return List.of(Content.of(result.scores()), Content.of(result.scatter()), Content.of(result.scoresPerTime()));
    }
}
