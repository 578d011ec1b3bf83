package org.kineticising.engine.inference;

import java.util.Arrays;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** Maximises one target's likelihood by Newton's method, starting from its mean-field fit. */
final class LikelihoodFit {
    /** Where the likelihood has no maximum, a Gaussian prior of this width on each coupling keeps it finite. */
    private static final double PRIOR_DEVIATION = 0.5;

    private static final int ITERATIONS = 60;
    private static final double LONGEST_STEP = 3;
    // The last step is still taken, which leaves an error of a few hundredths of this.
    private static final double CONVERGED_STEP = 4e-3;
    private static final double CONVERGED_DECREMENT = 0.05;
    // The curvature costs more than a step, so it is kept until the slopes have moved this far.
    private static final double STALE_DISTANCE = 0.04;
    // The first steps only have to come close, so their curvature is taken from a share of the states.
    private static final int SKETCH_SHARE = 8;
    private static final int SKETCH_STEPS = 3;
    private static final int SKETCH_STATES_PER_UNIT = 50;

    private final Problem problem;
    private final DistinctStates states;
    private final int target;
    private final Work work;
    private final Likelihood likelihood;
    private final double[] precisions;
    private double[] slopes;
    private double[] offsets;
    private double objective;
    private Curvature curvature;

    LikelihoodFit(Problem problem, DistinctStates states, int target, Work work) {
        this.problem = problem;
        this.states = states;
        this.target = target;
        this.work = work;
        likelihood = new Likelihood(states, target, problem.options().updateProbability());
        precisions = new double[states.units()];
    }

    UnitFit from(UnitFit start) {
        // The same penalty that shrinkage puts on the mean-field fit.
        double shrinkage = problem.ridge() * problem.moments().within().transitions() * start.naiveGain() / 16;
        Arrays.setAll(precisions, source -> shrinkage * problem.moments().variance(source));
        boolean solved = (shrinkage > 0 || !likelihood.hasEmptyCell()) && maximise(start, ITERATIONS);
        if (!solved) {
            Arrays.setAll(precisions, source -> precisions[source] + Math.pow(4 * PRIOR_DEVIATION, -2));
            maximise(start, 4 * ITERATIONS);
        }
        return result(start, solved ? UnitStatus.OK : UnitStatus.NO_SOLUTION);
    }

    private boolean maximise(UnitFit start, int iterations) {
        startFrom(start);
        approach();
        double moved = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < iterations; iteration++) {
            work.checkCancelled();
            if (moved > STALE_DISTANCE) {
                Curvature fresh = new Curvature(states, likelihood.weights(), precisions, true, work);
                if (fresh.isSingular()) {
                    return false;
                }
                curvature = fresh;
                moved = 0;
            }
            Curvature.Step step = step(curvature);
            double longest = longest(step.slopes());
            if (longest < CONVERGED_STEP && step.decrement() < CONVERGED_DECREMENT) {
                slopes = moved(slopes, step.slopes(), 1);
                offsets = moved(offsets, step.offsets(), 1);
                return true;
            }
            // Long steps that gain nothing run along a ridge that rises for ever.
            double scale = step.decrement() < 1e-6 && longest > 0.1 ? 0 : climb(step, longest);
            if (scale == 0) {
                return false;
            }
            double length = Math.sqrt(Products.dot(step.slopes(), step.slopes())) + longest(step.offsets()) / 4;
            moved += scale * Math.max(longest, length / 6);
        }
        return false;
    }

    private void approach() {
        boolean plenty = states.size() >= SKETCH_SHARE * SKETCH_STATES_PER_UNIT * Math.max(20, states.units());
        if (plenty && offsets.length == 1 && !states.isSparse()) {
            double[] weights = new double[states.size()];
            for (int state = 0; state < weights.length; state += SKETCH_SHARE) {
                weights[state] = SKETCH_SHARE * likelihood.weights()[state];
            }
            Curvature sketch = new Curvature(states, weights, precisions, false, work);
            double longest = Double.POSITIVE_INFINITY;
            for (int round = 0; round < SKETCH_STEPS && longest > 2 * STALE_DISTANCE && !sketch.isSingular(); round++) {
                Curvature.Step step = step(sketch);
                longest = longest(step.slopes());
                climb(step, longest);
            }
        }
    }

    private Curvature.Step step(Curvature from) {
        double[] pull = new double[slopes.length];
        Arrays.setAll(pull, source -> -precisions[source] * slopes[source]);
        return from.step(likelihood.residuals(), pull);
    }

    private static double longest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** Takes as much of the step as does not lower the objective, and returns that share. */
    private double climb(Curvature.Step step, double longest) {
        double[] oldSlopes = slopes;
        double[] oldOffsets = offsets;
        double old = objective;
        for (double scale = Math.min(1, LONGEST_STEP / longest); scale > 1e-12; scale /= 2) {
            moveTo(moved(oldSlopes, step.slopes(), scale), moved(oldOffsets, step.offsets(), scale));
            if (objective >= old - 1e-12 * Math.abs(old)) {
                return scale;
            }
        }
        moveTo(oldSlopes, oldOffsets);
        return 0;
    }

    private static double[] moved(double[] values, double[] step, double scale) {
        double[] moved = new double[values.length];
        // Only offsets can reach this bound: one of a stratum with almost no information.
        double bound = 10 * LONGEST_STEP;
        Arrays.setAll(
                moved, index -> values[index] + scale * Math.max(-bound / scale, Math.min(bound / scale, step[index])));
        return moved;
    }

    private void moveTo(double[] newSlopes, double[] newOffsets) {
        slopes = newSlopes;
        offsets = newOffsets;
        objective = likelihood.evaluate(slopes, offsets);
        for (int source = 0; source < slopes.length; source++) {
            objective -= precisions[source] * slopes[source] * slopes[source] / 2;
        }
    }

    /** Starts from the mean-field fit, unless that is wild or worse than no couplings at all. */
    private void startFrom(UnitFit start) {
        double[] guess = new double[states.units()];
        Arrays.setAll(guess, source -> 4 * start.couplings()[source] * states.rareSpin(source));
        double entropy = problem.moments().within().transitions()
                * entropy(problem.moments().within().nextMean()[target]);
        if (longest(guess) < 4 * LONGEST_STEP) {
            double shift = Arrays.stream(guess).sum() / 2;
            moveTo(
                    guess,
                    Arrays.stream(start.fields())
                            .map(field -> 2 * field - shift)
                            .toArray());
            if (objective > -entropy) {
                return;
            }
        }
        double[] none = new double[guess.length];
        moveTo(none, likelihood.smoothedOffsets(none));
    }

    private static double entropy(double mean) {
        return Math.log(2) - ((1 + mean) * Math.log1p(mean) + (1 - mean) * Math.log1p(-mean)) / 2;
    }

    private UnitFit result(UnitFit start, UnitStatus status) {
        long transitions = problem.moments().within().transitions();
        // An offset fitted to each few trials inflates the slopes by the freedom that it takes away.
        boolean locked = offsets.length > 1;
        double deflation = locked ? (double) problem.moments().freedom() / transitions : 1;
        double[] deflated =
                Arrays.stream(slopes).map(slope -> slope * deflation).toArray();
        double[] couplings = new double[slopes.length];
        Arrays.setAll(couplings, source -> deflated[source] / 4 * states.rareSpin(source));
        double[] errors = Arrays.stream(curvature.slopeVariances(work))
                .map(variance -> Math.sqrt(variance * deflation) / 4)
                .toArray();
        double shift = Arrays.stream(deflated).sum() / 4;
        double[] fields = Arrays.stream(locked ? likelihood.smoothedOffsets(deflated) : offsets)
                .map(offset -> offset / 2 + shift)
                .toArray();
        double variance =
                problem.moments().inputVariance(couplings, problem.options().variance()) / deflation;
        double gain = likelihood.gainSum() / transitions / deflation;
        return new UnitFit(couplings, errors, fields, gain, start.naiveGain(), variance, Method.ML, status);
    }
}
