package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Correlate;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "correlate",
        description = "Reduces patterns to their means and their equal-time (C) and delayed (D) covariances.",
        footer = StepCommand.EXAMPLE + "correlate patterns.csv --recording mouse1 --out correlated")
final class CorrelateCommand extends StepCommand {

    private final Correlate.Options options = flags.declare(Correlate.OPTIONS);

    @Parameters(paramLabel = "PATTERNS", description = "A row per time step and a column per unit.")
    Path patterns;

    CorrelateCommand() {
        options.patterns = flags.declare(PatternOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("correlations.csv");
    }

    @Override
    List<Content> run(Context context) {
        return Content.ofAll(Correlate.run(read(patterns), options, context));
    }
}
