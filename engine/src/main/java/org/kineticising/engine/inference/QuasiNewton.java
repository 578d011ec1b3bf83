package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** Leads an {@link Ascent} by BFGS, from the curvature that all targets share. */
final class QuasiNewton {
    // It stops once the slopes are within this share of their errors, on average.
    private static final double CONVERGED_SHARE = 0.025;
    private static final int STEPS = 30;
    // Errors are measured anew once the weights have changed by this share.
    private static final double STALE_GAIN = 0.04;

    private final Ascent ascent;
    private final Likelihood likelihood;
    private final Regressors regressors;
    private final SourceCorrelations common;
    private final Work work;

    record Maximum(double[] parameters, double[] variances) {}

    /** A move, and the fall of the gradient along it. */
    private record Secant(double[] move, double[] fall, double product) {
        static Optional<Secant> of(double[] move, double[] fall) {
            return Optional.of(new Secant(move, fall, Products.dot(move, fall))).filter(secant -> secant.product > 0);
        }
    }

    /** What is known of the curvature at one point, and the sum of the gains there. */
    private record Survey(Curvature curvature, Optional<Secant> probe, double gain) {}

    QuasiNewton(Ascent ascent, Likelihood likelihood, SourceCorrelations common, Work work) {
        this.ascent = ascent;
        this.likelihood = likelihood;
        regressors = likelihood.regressors();
        this.common = common;
        this.work = work;
    }

    /** Empty if it did not get there. */
    Optional<Maximum> maximise() {
        double[] gradient = ascent.gradient();
        Survey survey = survey(gradient);
        List<Secant> secants = new ArrayList<>(survey.probe.stream().toList());
        for (int iteration = 0; iteration < STEPS && !survey.curvature.isSingular(); iteration++) {
            work.checkCancelled();
            double[] step = direction(survey.curvature, secants, gradient);
            boolean small = Products.dot(gradient, step) < CONVERGED_SHARE * CONVERGED_SHARE * regressors.slopes();
            if (small && ascent.longestSlope(step) < Ascent.STALE_DISTANCE) {
                if (Math.abs(Math.log(likelihood.gainSum() / survey.gain)) > STALE_GAIN) {
                    survey = survey(gradient);
                }
                if (survey.curvature.isSingular()) {
                    return Optional.empty();
                }
                return Optional.of(new Maximum(Ascent.moved(ascent.parameters(), step, 1), variances(survey)));
            }
            double[] before = ascent.parameters();
            if (ascent.climb(step) == 0) {
                return Optional.empty();
            }
            double[] next = ascent.gradient();
            double[] move = difference(ascent.parameters(), before);
            Secant.of(move, difference(gradient, next)).ifPresent(secants::add);
            gradient = next;
            if (ascent.longestSlope(move) > 1) {
                // The weights have changed too much for what was learnt so far.
                survey = survey(gradient);
                secants = new ArrayList<>(survey.probe.stream().toList());
            }
        }
        return Optional.empty();
    }

    /**
     * The weights depend on the sources through the input alone, so the approximate curvature is wrong mainly along
     * the couplings themselves. That direction is measured, by a move too small to matter otherwise.
     */
    private Survey survey(double[] gradient) {
        Curvature curvature = ascent.curvature(Optional.of(common));
        double[] here = ascent.parameters();
        double[] move = new double[here.length];
        for (int source = 0; source < regressors.sources(); source++) {
            move[source] = 1e-6 * here[source];
        }
        likelihood.evaluate(Ascent.moved(here, move, 1));
        double[] fall = difference(gradient, ascent.gradient(Ascent.moved(here, move, 1)));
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
}
