package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.steps.Correlate;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "correlate",
        description = "Reduces patterns to their means and their equal-time (C) and delayed (D) covariances.",
        footer = StepCommand.EXAMPLE + "correlate patterns.csv --recording mouse1 --out correlated")
final class CorrelateCommand extends StepCommand {
    @Parameters(paramLabel = "PATTERNS", description = "A row per time step and a column per unit.")
    Path patterns;

    @Option(names = "--per-time", description = "Estimate each time step by itself, across the trials.")
    boolean perTime;

    @Option(
            names = "--recording",
            paramLabel = "NAME",
            description = "Names the rows, so that tables can be concatenated and pooled by infer.")
    String recording;

    @Mixin
    PatternFlags layout;

    @Override
    List<String> outputs() {
        return List.of("correlations.csv");
    }

    @Override
    List<Content> run(Context context) {
        Correlate.Options options = new Correlate.Options();
        options.perTime = perTime;
        options.recording = recording == null ? options.recording : recording;
        options.patterns = layout.options();
        return Content.ofAll(Correlate.run(read(patterns), options, context));
    }
}
