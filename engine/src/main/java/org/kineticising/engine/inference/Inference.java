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
        List<UnitFit> fits = kept.length == 0 ? List.of() : fitUnits(problem, steps, transitions, work);
        return new InferredNetwork(all, screening, problem, fits, shrinkage);
    }

    private static List<UnitFit> fitUnits(
            Problem problem, List<Correlations> steps, List<Transitions> transitions, Work work) {
        Work inversion = work.part(0, 0.25, "Inverting correlations");
        List<LinearResponse> responses = steps.isEmpty()
                ? PooledResponses.of(problem, inversion)
                : new LockedResponses(problem, steps).solve(inversion);
        List<double[]> sourceMeans = steps.isEmpty()
                ? List.of(problem.moments().within().mean())
                : steps.stream()
                        .map(step -> step.select(problem.units()).mean())
                        .toList();
        MeanFieldFits meanField = new MeanFieldFits(problem, responses, sourceMeans, work);
        List<UnitFit> fits = work.part(0.25, 0.3, "Solving for the gains")
                .map(responses.size(), target -> meanField.fit(responses.get(target), work));
        Method method = problem.options().method();
        int[] refitted = IntStream.range(0, fits.size())
                .filter(target -> method == Method.ML
                        || method == Method.AUTO && fits.get(target).status() != UnitStatus.OK)
                .toArray();
        if (refitted.length > 0 && !transitions.isEmpty()) {
            Work likelihood = work.part(0.3, 1, "Maximising the likelihood");
            DistinctStates states = new DistinctStates(transitions, problem, likelihood);
            likelihood.forEach(refitted.length, index -> {
                int target = refitted[index];
                fits.set(target, new LikelihoodFit(problem, states, target, likelihood.alone()).from(fits.get(target)));
            });
        }
        return fits;
    }
}
