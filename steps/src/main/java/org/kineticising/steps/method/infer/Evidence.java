package org.kineticising.steps.method.infer;

import java.util.List;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.Inference;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * Patterns or correlations, grouped as an inference needs them.
 *
 * @param transitions how many there are at each of the times
 * @param pooledTrials how many unbroken runs of patterns are pooled, or 0
 */
public record Evidence(Recording recording, Times times, long[] transitions, int pooledTrials, Fitter fitter) {

    /** Fits one time of an inference per time. Any other inference has slice 0 alone. */
    public interface Fitter {
        InferredNetwork fit(int slice, InferenceOptions options, Work work);
    }

    public List<String> units() {
        return recording.units();
    }

    public static Evidence of(PatternsTable patterns, InferSettings.Timing timing) {
        if (timing == InferSettings.Timing.POOLED) {
            Transitions all = patterns.transitions();
            return new Evidence(
                    patterns,
                    Times.NONE,
                    new long[] {all.count()},
                    all.runStarts().length - 1,
                    (slice, options, work) -> Inference.fit(all, options, work));
        }
        List<PatternsTable.Step> steps = patterns.steps();
        List<Transitions> groups =
                steps.stream().map(PatternsTable.Step::transitions).toList();
        if (timing == InferSettings.Timing.STIMULUS_LOCKED) {
            Limits.memory(
                    60.0 * steps.size() * patterns.units().size(),
                    "A field for each unit and time step",
                    "Use wider bins or fewer units");
        }
        return new Evidence(
                patterns,
                Times.of(steps.stream().map(PatternsTable.Step::time).toList()),
                groups.stream().mapToLong(Transitions::count).toArray(),
                0,
                (slice, options, work) -> timing == InferSettings.Timing.PER_TIME
                        ? Inference.fit(groups.get(slice), options, work)
                        : Inference.fitStimulusLocked(groups, options, work));
    }

    public static Evidence of(CorrelationsTable table, InferSettings.Timing timing, Context context) {
        List<Correlations> parts = table.correlations();
        if (timing == InferSettings.Timing.POOLED && table.times().isTimed()) {
            context.warn(
                    "Pooled the correlations of %s into one network. To keep the times apart, use %s or %s.",
                    Words.count(parts.size(), "time"), Keys.PER_TIME, Keys.STIMULUS_LOCKED);
            return of(
                    new CorrelationsTable(table.units(), Times.NONE, List.of(Correlations.pool(parts))),
                    timing,
                    context);
        }
        return new Evidence(
                table,
                table.times(),
                parts.stream().mapToLong(Correlations::transitions).toArray(),
                0,
                (slice, options, work) -> timing == InferSettings.Timing.STIMULUS_LOCKED
                        ? Inference.fitStimulusLockedCorrelations(parts, options, work)
                        : Inference.fit(
                                parts.get(slice),
                                timing == InferSettings.Timing.PER_TIME ? untested(options) : options,
                                work));
    }

    /** One time's moments say nothing of how the units are correlated at the next, which the tests need. */
    private static InferenceOptions untested(InferenceOptions options) {
        return options.withConfounds(Confounds.IGNORE);
    }
}
