package org.kineticising.engine.levels;

import java.util.function.DoubleUnaryOperator;

/**
 * Lowers the posterior odds as far as the surrogates demand. A false source is as likely as a surrogate to reach any
 * odds. So where the true log odds are f(s), a share of 1 / (2 + exp f(s)) of all that score s are surrogates. That
 * gives a fit of f(s) = a + b s, which may lower the model's own odds but never raise them.
 */
final class Calibration implements DoubleUnaryOperator {
    /** Lower scores say nothing about the pairs that might be called. */
    private static final double LOWEST = -2;
    /** Beyond this, odds depend on the model's tails more than on the data, and grow only slowly. */
    private static final double KNEE = 5;

    private static final int BINS_A_UNIT = 4;
    private static final int BINS = 128;
    private static final double OFFSET_DEVIATION = 1;
    private static final double SLOPE_DEVIATION = 0.5;

    private final int[] sources = new int[BINS];
    private final int[] surrogates = new int[BINS];
    private double offset;
    private double slope;

    void add(double logOdds, boolean surrogate) {
        if (Double.isNaN(logOdds)) {
            throw new IllegalStateException("The sampler gave a pair no odds.");
        }
        if (logOdds >= LOWEST) {
            (surrogate ? surrogates : sources)[Math.min(BINS - 1, (int) ((score(logOdds) - LOWEST) * BINS_A_UNIT))]++;
        }
    }

    /** Finds the most probable a and b, once all are added. */
    void fit() {
        double best = Double.NEGATIVE_INFINITY;
        for (double a = -6; a <= 3; a += 0.1) {
            for (double b = 0.02; b < 1.01; b += 0.02) {
                double logPosterior =
                        -Math.pow(a / OFFSET_DEVIATION, 2) / 2 - Math.pow((b - 1) / SLOPE_DEVIATION, 2) / 2;
                for (int bin = 0; bin < BINS; bin++) {
                    if (sources[bin] + surrogates[bin] > 0) {
                        double share = 1 / (2 + Math.exp(a + b * (LOWEST + (bin + 0.5) / BINS_A_UNIT)));
                        logPosterior += surrogates[bin] * Math.log(share) + sources[bin] * Math.log1p(-share);
                    }
                }
                if (logPosterior > best) {
                    best = logPosterior;
                    offset = a;
                    slope = b;
                }
            }
        }
    }

    private static double score(double logOdds) {
        return logOdds < KNEE ? logOdds : KNEE + Math.log1p(logOdds - KNEE);
    }

    /** The probability of a pair with these posterior log odds. */
    @Override
    public double applyAsDouble(double logOdds) {
        double score = score(logOdds);
        return 1 / (1 + Math.exp(-Math.min(score, offset + slope * score)));
    }
}
