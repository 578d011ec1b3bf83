package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Score;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description = "Gives a network's log-likelihood on held-out patterns, beside that of independent units.",
        footer = StepCommand.EXAMPLE + "score results/couplings.csv held-out.csv --out scored")
final class ScoreCommand extends StepCommand {

    private final Score.Options options = flags.declare(Score.OPTIONS);

    @Parameters(index = "0", paramLabel = "COUPLINGS", description = "A row per target and a column per source.")
    Path couplings;

    @Parameters(index = "1", paramLabel = "PATTERNS", description = "Patterns that the network was not inferred from.")
    Path patterns;

    ScoreCommand() {
        options.patterns = flags.declare(PatternOptions.OPTIONS);
        options.network = flags.declare(NetworkOptions.MATRIX);
    }

    @Override
    List<String> outputs() {
        return List.of("scores.csv");
    }

    @Override
    List<Content> run(Context context) {
        Table scores = Score.run(read(couplings), read(patterns), readIfGiven(Score.FIELDS), options, context);
        print(Summaries.scores(scores));
        return Content.ofAll(scores);
    }
}
