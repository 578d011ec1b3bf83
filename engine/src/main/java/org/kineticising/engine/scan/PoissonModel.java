package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/**
 * One correlogram as Poisson counts with mean exposure · exp(baseline + Σ height · term), fitted by Newton's method.
 * Bins up to the dead lag are left out. Not thread-safe.
 */
final class PoissonModel {
    /** In twice the log posterior. The evidence includes the last step's gain, so it is much closer than this. */
    private static final double TOLERANCE = 0.05;

    /** The share of its promise by which a step may do better than promised. */
    private static final double SURPRISE = 0.25;

    private static final int MOST_ITERATIONS = 100;

    /** Newton's method overshoots where the exponential rises, so no log rate may rise further in one step. */
    private static final double LARGEST_RISE = 2;

    private final double[] counts;
    private final double[] exposure;
    private final double level;
    private final BandedHessian hessian;

    PoissonModel(int[] correlogram, double[] clockExposure, int dead) {
        this(
                Arrays.stream(correlogram).asDoubleStream().toArray(),
                clockExposure,
                correlogram.length / 2 - dead,
                correlogram.length / 2 + dead + 1);
    }

    /** Leaves out the bins from one to before the other. */
    private PoissonModel(double[] correlogram, double[] clockExposure, int from, int to) {
        counts = new double[correlogram.length];
        exposure = new double[counts.length];
        double total = 0;
        double totalExposure = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            if ((bin < from || bin >= to) && clockExposure[bin] > 0) {
                counts[bin] = correlogram[bin];
                exposure[bin] = clockExposure[bin];
                total += counts[bin];
                totalExposure += exposure[bin];
            }
        }
        level = total > 0 ? total / totalExposure : 0;
        hessian = new BandedHessian(counts.length / 2);
    }

    /** The same, less the bins from one to before the other. */
    PoissonModel without(int from, int to) {
        return new PoissonModel(counts, exposure, from, to);
    }

    /** The counts that a baseline and its terms give, whichever bins they were fitted to. */
    double[] expected(Fit fit) {
        return point(fit, fit.baseline(), fit.heights()).expected();
    }

    /** An empty correlogram cannot be fitted. */
    boolean empty() {
        return level == 0;
    }

    double[] counts() {
        return counts;
    }

    double[] exposure() {
        return exposure;
    }

    /** A start with a flat baseline and no terms. */
    Fit flat(Smoothness prior) {
        double[] baseline = new double[counts.length + 1];
        double logLevel = Math.log(level);
        for (int row = 0; row < baseline.length; row += 2) {
            baseline[row] = logLevel;
        }
        return Fit.start(prior, List.of(), baseline, new double[0], null);
    }

    /** The start must have at least one term. */
    Fit fit(Fit start) {
        return fit(start, Double.NEGATIVE_INFINITY);
    }

    /** Stops early, with a rough fit, once it is plain that the log evidence will not beat the given one. */
    Fit fit(Fit start, double toBeat) {
        Fit at = start.expected() != null ? start : point(start, start.baseline(), start.heights());
        for (int iteration = 1; ; iteration++) {
            hessian.factor(at.prior(), at.expected());
            NewtonStep step = new NewtonStep(hessian, at, counts);
            boolean hopeless = step.logEvidence() + SURPRISE * step.decrement() < toBeat;
            if (step.decrement() < TOLERANCE || hopeless || iteration == MOST_ITERATIONS) {
                return at.finished(step.variances(), step.logEvidence());
            }
            at = advance(at, step.baselineChange(), step.heightChange());
        }
    }

    private Fit advance(Fit at, double[] baselineChange, double[] heightChange) {
        double[] changes = logRates(baselineChange, at.terms(), heightChange);
        double rise = LARGEST_RISE;
        for (int bin = 0; bin < changes.length; bin++) {
            rise = changes[bin] > rise && exposure[bin] > 0 ? changes[bin] : rise;
        }
        return point(
                at,
                Vectors.add(at.baseline().clone(), LARGEST_RISE / rise, baselineChange),
                Vectors.add(at.heights().clone(), LARGEST_RISE / rise, heightChange));
    }

    private Fit point(Fit like, double[] baseline, double[] heights) {
        double[] expected = logRates(baseline, like.terms(), heights);
        for (int bin = 0; bin < expected.length; bin++) {
            expected[bin] = exposure[bin] > 0 ? exposure[bin] * Math.exp(expected[bin]) : 0;
        }
        return Fit.start(like.prior(), like.terms(), baseline, heights, expected);
    }

    private static double[] logRates(double[] baseline, List<Term> terms, double[] heights) {
        double[] logs = BandedHessian.unfold(baseline);
        for (int index = 0; index < heights.length; index++) {
            Vectors.add(logs, heights[index], terms.get(index).values());
        }
        return logs;
    }
}
