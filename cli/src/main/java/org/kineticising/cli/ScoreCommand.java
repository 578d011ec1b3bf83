package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Score;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description = "Gives a network's log-likelihood on held-out patterns, beside that of independent units.",
        footer = StepCommand.EXAMPLE + "score results/couplings.csv held-out.csv --out scored")
final class ScoreCommand extends StepCommand {
    private final Score.Options options = new Score.Options();

    @Parameters(index = "0", paramLabel = "COUPLINGS", description = "A row per target and a column per source.")
    Path couplings;

    @Parameters(index = "1", paramLabel = "PATTERNS", description = "Patterns that the network was not inferred from.")
    Path patterns;

    @Option(names = "--fields", paramLabel = "FILE", description = FIELDS)
    Path fields;

    @Option(names = "--update-probability", paramLabel = "R", description = UPDATE_PROBABILITY)
    double updateProbability = options.updateProbability;

    @Mixin
    PatternFlags patternLayout;

    @Mixin
    MatrixFlags matrixLayout;

    @Override
    List<String> outputs() {
        return List.of("scores.csv");
    }

    @Override
    List<Content> run(Context context) {
        options.updateProbability = updateProbability;
        options.patterns = patternLayout.options();
        options.network = matrixLayout.options();
        Table scores = Score.run(read(couplings), read(patterns), readIfGiven(fields), options, context);
        print(Summaries.scores(scores));
        return Content.ofAll(scores);
    }
}
