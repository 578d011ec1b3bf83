package org.kineticising.engine.scan;

/**
 * A Gaussian prior on the log baseline of a correlogram, by the size of its second differences.
 *
 * <p>The baseline is even(|lag|) + sign(lag)·odd(|lag|), held as even(0), odd(0), even(1), odd(1) and so on. Both
 * parts may bend a little at any lag. Shared input lets the even part bend much more near zero, and the odd part as
 * much as a small shift of that peak would.
 */
final class Smoothness {
    /** Standard deviations of the second difference, from all but straight to a fast rhythm. */
    private static final double[] ROUGHNESS = {1.5e-4, 9e-4, 5e-3, 0.03, 0.18};

    /** Half-width in milliseconds, log height and shift in milliseconds of the peak that shared input makes. */
    private static final double[][] PEAKS = {
        {1, 0, 0}, {8, 0.3, 1}, {8, 1.5, 1}, {3, 0.3, 0.3}, {3, 1.5, 0.3}, {4, 1.5, 4}, {1.5, 1.5, 0.2}, {1.5, 1, 1.5}
    };

    static final int LEVELS = ROUGHNESS.length;
    static final int KINDS = PEAKS.length;

    /** The prior with no peak and only slow bends. */
    static final int PLAIN = KINDS;

    private static final double LEVEL_DEVIATION = 100;
    private static final double SLOPE_DEVIATION = 0.005;

    /** The precision matrix: entries (i, i), (i, i − 2) and (i, i − 4). */
    final double[] diagonal;

    final double[] secondBand;
    final double[] fourthBand;
    private double logDeterminant;

    private Smoothness(int reach, double roughness, double width, double height, double shift) {
        diagonal = new double[2 * reach + 2];
        secondBand = new double[diagonal.length];
        fourthBand = new double[diagonal.length];
        diagonal[0] = 1 / (LEVEL_DEVIATION * LEVEL_DEVIATION);
        // odd(0) does not exist. It stays at 0, tied to nothing.
        diagonal[1] = 1;
        for (int lag = 0; lag < reach; lag++) {
            double even = height / Math.pow(width, 1.5) / Math.pow(1 + lag * lag / (width * width), 1.5);
            double odd = even * shift / width;
            double everywhere = roughness * roughness;
            penalise(2 * lag + 2, even * even + everywhere);
            penalise(
                    2 * lag + 3,
                    odd * odd + everywhere + (lag == 0 ? SLOPE_DEVIATION * SLOPE_DEVIATION + 4 * everywhere : 0));
        }
    }

    /** Every kind of peak at every level of roughness, at index level · KINDS + kind. */
    static Smoothness[] all(Lags lags) {
        Smoothness[] all = new Smoothness[LEVELS * KINDS];
        for (int index = 0; index < all.length; index++) {
            double[] peak = PEAKS[index % KINDS];
            all[index] = new Smoothness(lags.reach(), ROUGHNESS[index / KINDS], peak[0], peak[1], peak[2]);
        }
        return all;
    }

    /** Up to a constant that all priors share. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** Adds the second difference that ends at the index, or the first difference at lag 1. */
    private void penalise(int index, double variance) {
        double precision = 1 / variance;
        logDeterminant += Math.log(precision);
        diagonal[index] += precision;
        if (index == 2) {
            diagonal[0] += precision;
            secondBand[2] -= precision;
        } else if (index > 3) {
            diagonal[index - 2] += 4 * precision;
            secondBand[index] -= 2 * precision;
            if (index != 5) {
                diagonal[index - 4] += precision;
                secondBand[index - 2] -= 2 * precision;
                fourthBand[index] += precision;
            }
        }
    }
}
