package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Gaussian prior on the log baseline of a correlogram, by the size of its second differences.
 *
 * <p>The baseline is even(|lag|) + sign(lag)·odd(|lag|), held as even(0), odd(0), even(1), odd(1) and so on. Both
 * parts may bend a little at any lag. Shared input lets the even part bend much more near zero, and the odd part as
 * much as a small shift of that peak would.
 */
final class Smoothness {
    /** The rough size of a central peak: half-width and shift in milliseconds, and log height. */
    private record Peak(double width, double height, double shift) {
        /** The standard deviation that it adds to the even part's second difference. */
        double bend(int lag) {
            return height / Math.pow(width + lag * lag / width, 1.5);
        }
    }

    /** Standard deviations of the second difference, from all but straight to a fast rhythm. Finer gains nothing. */
    private static final double[] ROUGHNESS = {2e-4, 2e-3, 0.02, 0.2};

    /**
     * None, broad, narrow and off centre, and tall synchrony. Without the last, a few units with shared input get false
     * calls.
     */
    private static final List<Peak> PEAKS =
            List.of(new Peak(1, 0, 0), new Peak(6, 0.5, 4), new Peak(2, 0.5, 1.5), new Peak(2, 1.5, 0.2));

    /** Of the log rate at lag 0, which is all but free, and of its slope by millisecond. */
    private static final double LEVEL_DEVIATION = 100;

    private static final double SLOPE_DEVIATION = 0.005;

    /** The precision matrix: entries (i, i), (i, i − 2) and (i, i − 4). */
    final double[] diagonal;

    final double[] secondBand;
    final double[] fourthBand;
    private double logDeterminant;

    private Smoothness(int reach, double roughness, Peak peak) {
        diagonal = new double[2 * reach + 2];
        secondBand = new double[diagonal.length];
        fourthBand = new double[diagonal.length];
        diagonal[0] = 1 / (LEVEL_DEVIATION * LEVEL_DEVIATION);
        // odd(0) does not exist. It stays at 0, tied to nothing.
        diagonal[1] = 1;
        for (int lag = 0; lag < reach; lag++) {
            double even = peak.bend(lag);
            double odd = even * peak.shift() / peak.width();
            double everywhere = roughness * roughness;
            penalise(2 * lag + 2, even * even + everywhere);
            penalise(
                    2 * lag + 3,
                    odd * odd + everywhere + (lag == 0 ? SLOPE_DEVIATION * SLOPE_DEVIATION + 4 * everywhere : 0));
        }
    }

    /** By level of roughness and then kind of peak. */
    static List<Smoothness> all(Lags lags) {
        List<Smoothness> all = new ArrayList<>();
        for (double roughness : ROUGHNESS) {
            for (Peak peak : PEAKS) {
                all.add(new Smoothness(lags.reach(), roughness, peak));
            }
        }
        return all;
    }

    /** Each level of roughness is half as likely as the one before, and half of all pairs have no central peak. */
    static double[] defaultWeights() {
        int kinds = PEAKS.size();
        double[] weights = new double[ROUGHNESS.length * kinds];
        Arrays.setAll(weights, index -> Math.pow(0.5, index / kinds) * (index % kinds == 0 ? kinds - 1 : 1));
        return Vectors.times(1 / Arrays.stream(weights).sum(), weights);
    }

    /** Whether the priors at two indices differ only in their peak, or only by one level of roughness. */
    static boolean neighbours(int one, int other) {
        return one / PEAKS.size() == other / PEAKS.size() || Math.abs(one - other) == PEAKS.size();
    }

    /** Up to a constant that all priors share. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** Subtracts the prior's pull on the baseline from a gradient, and returns the baseline's penalty. */
    double pull(double[] baseline, double[] gradient) {
        int size = baseline.length;
        double penalty = 0;
        for (int row = 0; row < size; row++) {
            double pull = diagonal[row] * baseline[row];
            pull += row >= 2 ? secondBand[row] * baseline[row - 2] : 0;
            pull += row >= 4 ? fourthBand[row] * baseline[row - 4] : 0;
            pull += row + 2 < size ? secondBand[row + 2] * baseline[row + 2] : 0;
            pull += row + 4 < size ? fourthBand[row + 4] * baseline[row + 4] : 0;
            gradient[row] -= pull;
            penalty += baseline[row] * pull / 2;
        }
        return penalty;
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
