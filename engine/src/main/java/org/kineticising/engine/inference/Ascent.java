package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** Climbs one target's likelihood, under Gaussian priors on the slopes. */
final class Ascent {
    static final double LONGEST_STEP = 3;

    // The last step is still taken, which leaves an error of a few hundredths of this.
    private static final double CONVERGED_STEP = 4e-3;
    private static final double CONVERGED_DECREMENT = 0.05;
    // Quasi-Newton steps are many, so they stop once the slopes are within this share of their errors, on average.
    private static final double CONVERGED_SHARE = 0.07;
    private static final int QUASI_NEWTON_STEPS = 30;
    // Errors are measured anew once the weights have changed by this share.
    private static final double STALE_GAIN = 0.04;
    // The curvature costs more than a step, so it is kept until the slopes have moved this far.
    private static final double STALE_DISTANCE = 0.04;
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

    /** A move, and the fall of the gradient along it. */
    private record Secant(double[] move, double[] fall, double product) {
        static Optional<Secant> of(double[] move, double[] fall) {
            return Optional.of(new Secant(move, fall, Products.dot(move, fall))).filter(secant -> secant.product > 0);
        }
    }

    /** What is known of the curvature at one point, and the sum of the gains there. */
    private record Survey(Curvature curvature, Optional<Secant> probe, double gain) {}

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
    private double[] gradient(double[] at) {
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
        return common.isPresent() && quasiNewton(common) || newton(iterations);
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

    /** BFGS, from the approximate curvature. */
    private boolean quasiNewton(Optional<SourceCorrelations> common) {
        double[] gradient = gradient();
        Survey survey = survey(common, gradient);
        List<Secant> secants = new ArrayList<>(survey.probe.stream().toList());
        for (int iteration = 0; iteration < QUASI_NEWTON_STEPS && !survey.curvature.isSingular(); iteration++) {
            work.checkCancelled();
            double[] step = direction(survey.curvature, secants, gradient);
            boolean small = Products.dot(gradient, step) < CONVERGED_SHARE * CONVERGED_SHARE * precisions.length;
            if (small && longestSlope(step) < STALE_DISTANCE) {
                if (Math.abs(Math.log(likelihood.gainSum() / survey.gain)) > STALE_GAIN) {
                    survey = survey(common, gradient);
                }
                if (survey.curvature.isSingular()) {
                    return false;
                }
                variances = variances(survey);
                parameters = moved(parameters, step, 1);
                return true;
            }
            double[] before = parameters;
            if (climb(step) == 0) {
                return false;
            }
            double[] next = gradient();
            double[] move = difference(parameters, before);
            Secant.of(move, difference(gradient, next)).ifPresent(secants::add);
            gradient = next;
            if (longestSlope(move) > 1) {
                // The weights have changed too much for what was learnt so far.
                survey = survey(common, gradient);
                secants = new ArrayList<>(survey.probe.stream().toList());
            }
        }
        return false;
    }

    /**
     * The weights depend on the sources through the input alone, so the approximate curvature is wrong mainly along
     * the couplings themselves. That direction is measured, by a move too small to matter otherwise.
     */
    private Survey survey(Optional<SourceCorrelations> common, double[] gradient) {
        Curvature curvature = curvature(common);
        double[] here = parameters;
        double[] move = new double[here.length];
        for (int source = 0; source < regressors.sources(); source++) {
            move[source] = 1e-6 * here[source];
        }
        likelihood.evaluate(moved(here, move, 1));
        double[] fall = difference(gradient, gradient(moved(here, move, 1)));
        return new Survey(curvature, Secant.of(move, fall), likelihood.gainSum());
    }

    private static double[] direction(Curvature curvature, List<Secant> secants, double[] gradient) {
        double[] left = gradient.clone();
        double[] shares = new double[secants.size()];
        for (int index = shares.length - 1; index >= 0; index--) {
            Secant secant = secants.get(index);
            shares[index] = Products.dot(secant.move, left) / secant.product;
            Products.subtractOne(left, shares[index], secant.fall, 0, left.length);
        }
        double[] step = curvature.step(left);
        for (int index = 0; index < shares.length; index++) {
            Secant secant = secants.get(index);
            double excess = Products.dot(secant.fall, step) / secant.product - shares[index];
            Products.subtractOne(step, excess, secant.move, 0, step.length);
        }
        return step;
    }

    /** The approximate inverse, put right by one BFGS update and by how much the weights have changed since. */
    private double[] variances(Survey survey) {
        double[] diagonal = survey.curvature.inverse().diagonal(work);
        survey.probe.ifPresent(probe -> {
            double[] fall = survey.curvature.reduce(probe.fall);
            double[] solved = survey.curvature.inverse().times(fall);
            double product = Products.dot(fall, probe.move);
            double along = (Products.dot(fall, solved) / product + 1) / product;
            for (int source = 0; source < regressors.sources() && product > 0; source++) {
                diagonal[source] += probe.move[source] * (along * probe.move[source] - 2 * solved[source] / product);
            }
        });
        return Arrays.stream(diagonal)
                .map(variance -> variance * survey.gain / likelihood.gainSum())
                .toArray();
    }

    private static double[] difference(double[] first, double[] second) {
        double[] difference = first.clone();
        Products.subtractOne(difference, 1, second, 0, first.length);
        return difference;
    }

    private double longestSlope(double[] step) {
        return longest(step, 0, precisions.length);
    }

    static double longest(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(Math::abs).max().orElse(0);
    }

    /** Takes as much of the step as does not lower the objective, and returns that share. */
    private double climb(double[] step) {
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

    private static double[] moved(double[] values, double[] step, double scale) {
        double[] moved = new double[values.length];
        // Only offsets can reach this bound: one of a stratum with almost no information.
        double bound = 10 * LONGEST_STEP;
        Arrays.setAll(moved, index -> values[index] + Math.max(-bound, Math.min(bound, scale * step[index])));
        return moved;
    }
}
