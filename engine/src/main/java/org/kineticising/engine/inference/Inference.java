package org.kineticising.engine.inference;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** The inverse problem: couplings and fields from observed transitions. It may throw {@link InferenceException}. */
public final class Inference {
    private Inference() {}

    public static InferredNetwork fit(Transitions transitions, InferenceOptions options, Work work) {
        Correlations correlations = Correlations.of(transitions, work.part(0, 0.2, "Counting coincidences"));
        return fit(Moments.of(correlations), List.of(), List.of(transitions), options, work.part(0.2, 1));
    }

    /** Correlations do not serve maximum likelihood, so {@link Method#AUTO} marks the units that would need it. */
    public static InferredNetwork fit(Correlations correlations, InferenceOptions options, Work work) {
        return fit(Moments.of(correlations), List.of(), List.of(), options, work);
    }

    /** One set of couplings and a field for each step, from each step's transitions in repeated trials. */
    public static InferredNetwork fitStimulusLocked(List<Transitions> steps, InferenceOptions options, Work work) {
        // Counted again on each use, since a matrix for every step can take far more room than the patterns.
        List<Correlations> correlations = new AbstractList<>() {
            @Override
            public Correlations get(int step) {
                return Correlations.of(steps.get(step), work.alone());
            }

            @Override
            public int size() {
                return steps.size();
            }
        };
        Moments moments = Moments.within(correlations, work.part(0, 0.1, "Counting coincidences"));
        return fit(moments, correlations, steps, options, work.part(0.1, 1));
    }

    public static InferredNetwork fitStimulusLockedCorrelations(
            List<Correlations> steps, InferenceOptions options, Work work) {
        return fit(Moments.within(steps, work.quiet()), steps, List.of(), options, work);
    }

    private static InferredNetwork fit(
            Moments all, List<Correlations> steps, List<Transitions> transitions, InferenceOptions options, Work work) {
        if (options.method() == Method.ML && transitions.isEmpty()) {
            throw new IllegalArgumentException("Maximum likelihood needs patterns, not correlations");
        }
        boolean shrunk = options.shrinkage().orElse(1) > 0;
        Screening screening = new Screening(all);
        int[] kept = screening.kept();
        // With too few transitions, units are constant or alike by chance. So the advice counts all of them.
        long varying = IntStream.range(0, all.units())
                .filter(unit -> screening.status(unit) != UnitStatus.CONSTANT)
                .count();
        if (all.freedom() < 2 || !shrunk && all.freedom() <= varying) {
            throw new InferenceException.TooFewTransitions(all.strata() + (shrunk ? 2 : all.units() + 1));
        }
        Moments moments = all.select(kept);
        double shrinkage = options.shrinkage().orElseGet(() -> Shrinkage.fromData(moments));
        Problem problem = new Problem(moments, kept, shrinkage / (1 - shrinkage), options);
        Fitting.Result result = kept.length == 0
                ? new Fitting.Result(List.of(), Diagnosis.untested(moments.within()))
                : new Fitting(problem, steps, transitions, work.part(0, 0.2, "Inverting correlations"))
                        .run(work.part(0.2, 1));
        return new InferredNetwork(all, screening, problem, result, shrinkage);
    }
}
