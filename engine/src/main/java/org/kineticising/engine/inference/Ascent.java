package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.Optional;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** Climbs one target's likelihood, under Gaussian priors on the slopes. */
final class Ascent {
    static final double LONGEST_STEP = 3;

    // The last step is still taken, which leaves an error of a few hundredths of this.
    private static final double CONVERGED_STEP = 4e-3;
    private static final double CONVERGED_DECREMENT = 0.05;
    // The curvature costs more than a step, so it is kept until the slopes have moved this far.
    static final double STALE_DISTANCE = 0.04;
    // The first steps only have to come close, so their curvature is taken from a share of the states.
    private static final int SKETCH_SHARE = 8;
    private static final int SKETCH_STEPS = 3;
    private static final int SKETCH_STATES_PER_UNIT = 50;

    private final Likelihood likelihood;
    private final Regressors regressors;
    private final double[] precisions;
    private final Work work;
    private double[] parameters;
    private double objective;
    private double[] variances;

    Ascent(Likelihood likelihood, double[] precisions, Work work) {
        this.likelihood = likelihood;
        regressors = likelihood.regressors();
        this.precisions = precisions;
        this.work = work;
    }

    double[] parameters() {
        return parameters;
    }

    /** Those of the sources' slopes come first. */
    double[] variances() {
        return variances;
    }

    /** Returns the objective there. */
    double moveTo(double[] newParameters) {
        parameters = newParameters;
        objective = likelihood.evaluate(parameters);
        for (int slope = 0; slope < precisions.length; slope++) {
            objective -= precisions[slope] * parameters[slope] * parameters[slope] / 2;
        }
        return objective;
    }

    double[] gradient() {
        return gradient(parameters);
    }

    /** Where the likelihood was last evaluated. */
    double[] gradient(double[] at) {
        double[] gradient = likelihood.gradient();
        for (int slope = 0; slope < precisions.length; slope++) {
            gradient[slope] -= precisions[slope] * at[slope];
        }
        return gradient;
    }

    Curvature curvature(Optional<SourceCorrelations> common) {
        return common.map(correlations ->
                        Curvature.approximate(regressors, likelihood.weights(), precisions, correlations))
                .orElseGet(() -> Curvature.exact(regressors, likelihood.weights(), precisions, true, work));
    }

    /** Returns whether it reached a maximum. */
    boolean maximise(int iterations, Optional<SourceCorrelations> common) {
        return common.flatMap(shared -> new QuasiNewton(this, likelihood, shared, work).maximise())
                .map(this::settle)
                .orElseGet(() -> newton(iterations));
    }

    private boolean settle(QuasiNewton.Maximum maximum) {
        parameters = maximum.parameters();
        variances = maximum.variances();
        return true;
    }

    private boolean newton(int iterations) {
        approach();
        Optional<Curvature> curvature = Optional.empty();
        boolean converged = false;
        double moved = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < iterations; iteration++) {
            work.checkCancelled();
            if (moved > STALE_DISTANCE) {
                Curvature fresh = curvature(Optional.empty());
                if (fresh.isSingular()) {
                    break;
                }
                curvature = Optional.of(fresh);
                moved = 0;
            }
            double[] gradient = gradient();
            double[] step = curvature.orElseThrow().step(gradient);
            double longest = longestSlope(step);
            double decrement = Products.dot(gradient, step);
            if (longest < CONVERGED_STEP && decrement < CONVERGED_DECREMENT) {
                parameters = moved(parameters, step, 1);
                converged = true;
                break;
            }
            // Long steps that gain nothing run along a ridge that rises for ever.
            double scale = decrement < 1e-6 && longest > 0.1 ? 0 : climb(step);
            if (scale == 0) {
                break;
            }
            double[] slopes = Arrays.copyOf(step, precisions.length);
            double length = Math.sqrt(Products.dot(slopes, slopes)) + longest(step, slopes.length, step.length) / 4;
            moved += scale * Math.max(longest, length / 6);
        }
        curvature.ifPresent(last -> variances = last.inverse().diagonal(work));
        return converged;
    }

    private void approach() {
        DistinctStates states = regressors.states();
        boolean plenty = states.size() >= SKETCH_SHARE * SKETCH_STATES_PER_UNIT * Math.max(20, states.units());
        if (plenty && states.strata() == 1 && !states.isSparse()) {
            double[] weights = new double[states.size()];
            for (int state = 0; state < weights.length; state += SKETCH_SHARE) {
                weights[state] = SKETCH_SHARE * likelihood.weights()[state];
            }
            Curvature sketch = Curvature.exact(regressors, weights, precisions, false, work);
            double longest = Double.POSITIVE_INFINITY;
            for (int round = 0; round < SKETCH_STEPS && longest > 2 * STALE_DISTANCE && !sketch.isSingular(); round++) {
                double[] step = sketch.step(gradient());
                longest = longestSlope(step);
                climb(step);
            }
        }
    }

    double longestSlope(double[] step) {
        return longest(step, 0, precisions.length);
    }

    static double longest(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(Math::abs).max().orElse(0);
    }

    /** Takes as much of the step as does not lower the objective, and returns that share. */
    double climb(double[] step) {
        double[] before = parameters;
        double old = objective;
        for (double scale = Math.min(1, LONGEST_STEP / longestSlope(step)); scale > 1e-12; scale /= 2) {
            if (moveTo(moved(before, step, scale)) >= old - 1e-12 * Math.abs(old)) {
                return scale;
            }
        }
        moveTo(before);
        return 0;
    }

    static double[] moved(double[] values, double[] step, double scale) {
        double[] moved = new double[values.length];
        // Only offsets can reach this bound: one of a stratum with almost no information.
        double bound = 10 * LONGEST_STEP;
        Arrays.setAll(moved, index -> values[index] + Math.max(-bound, Math.min(bound, scale * step[index])));
        return moved;
    }
}
