package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Infer;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "infer",
        description = "Infers couplings and fields. An edge points from its source to the target that it drives.",
        footer = StepCommand.EXAMPLE + "infer examples/patterns.csv --out results")
final class InferCommand extends StepCommand {
    private final Infer.Options options = new Infer.Options();

    @Parameters(
            paramLabel = "PATTERNS|CORRELATIONS",
            description = "Patterns, or correlations from the correlate step.")
    Path input;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "mf, tap, nmf, ml (maximum likelihood), or auto: mf where it holds and ml elsewhere.")
    Method method = options.method;

    @Option(
            names = "--variance",
            paramLabel = "full|diagonal",
            description = "Whether the variance of a unit's input counts correlations between its sources.")
    FieldVariance variance = options.variance;

    @Option(names = "--shared-variance", description = "The paper's shortcut: one input variance for all units.")
    boolean sharedVariance;

    @Option(names = "--per-time", description = "A network for each time step, from repeated trials.")
    boolean perTime;

    @Option(
            names = "--stimulus-locked",
            description = "One network, and fields for each time step, so that a shared stimulus makes no edges.")
    boolean stimulusLocked;

    @Option(names = "--update-probability", paramLabel = "R", description = UPDATE_PROBABILITY)
    double updateProbability = options.updateProbability;

    @Option(
            names = "--shrinkage",
            paramLabel = "X|auto",
            description = "From 0 to below 1, or chosen from the data. For series with few time points.")
    String shrinkage = options.shrinkage;

    @Option(
            names = "--confounds",
            paramLabel = "auto|discount|ignore",
            description = "Drift, slow states and shared drive. auto discounts them under --method auto, and only warns"
                    + " under a named method.")
    Confounds confounds = options.confounds;

    @Option(names = "--max-q", paramLabel = "Q", description = "List only the edges with q at most this.")
    double maxQ = options.maxQ;

    @Mixin
    PatternFlags layout;

    @Override
    List<String> outputs() {
        return List.of("couplings.csv", "edges.csv", "units.csv", "fields.csv").subList(0, stimulusLocked ? 4 : 3);
    }

    @Override
    List<Content> run(Context context) {
        if (perTime) {
            refuse("with --per-time", "--stimulus-locked");
            options.timing = Infer.Timing.PER_TIME;
        } else if (stimulusLocked) {
            options.timing = Infer.Timing.STIMULUS_LOCKED;
        }
        options.method = method;
        options.variance = variance;
        options.sharedVariance = sharedVariance;
        options.updateProbability = updateProbability;
        options.shrinkage = shrinkage;
        options.confounds = confounds;
        options.maxQ = maxQ;
        options.patterns = layout.options();
        Infer.Result result = Infer.run(read(input), options, context);
        print(Summaries.significant(result.edges()));
        return Content.ofAll(result.couplings(), result.edges(), result.units(), result.fields());
    }
}
