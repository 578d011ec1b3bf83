package org.kineticising.engine.confounds;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.kineticising.engine.kernels.BitSums;

/** Tests a target's residuals against every source 2 to 4 steps earlier, where the model allows no effect. */
public final class LateSources {
    static final int LAGS = 3;
    // How many of all pairs and lags pass by chance.
    private static final double CHANCE_PASSES = 0.2;

    private final int[] units;
    private final int width;
    private final long[][] words;
    private final double[] shares;
    /** For each transition, how many more follow it without a break. */
    private final int[] ahead;

    private final double limit;
    private final double scale;

    /**
     * One target's effects, as z for the whole recording.
     *
     * @param scores as {@code [lag − 2][source]}
     * @param peaks for each source, the lag − 2 of its largest significant score, or −1
     * @param noise of a score, which is above 1 where only a sample was tested
     */
    public record Effects(float[][] scores, byte[] peaks, double noise) {}

    /**
     * @param units the fitted ones, among the patterns' units
     * @param transitions of the whole recording, of which the chronology may be a sample
     */
    public LateSources(Chronology chronology, int[] units, long transitions) {
        this.units = units;
        width = chronology.patterns().units();
        words = chronology.words();
        int count = chronology.count();
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        shares = BitSums.sum(words, width, weights, 0, count);
        ahead = new int[count];
        for (int at = count - 2; at >= 0; at--) {
            ahead[at] = chronology.continues(at + 1) ? ahead[at + 1] + 1 : 0;
        }
        double tests = Math.max(1, LAGS * units.length * (units.length - 1.0));
        limit = Math.sqrt(2) * InverseErfc.value(CHANCE_PASSES / tests);
        scale = Math.sqrt((double) transitions / count);
    }

    /**
     * @param slack as in {@link Residuals}
     */
    public Effects on(int target, float[] residuals, double slack) {
        Effects effects = new Effects(new float[LAGS][units.length], new byte[units.length], scale);
        Arrays.fill(effects.peaks, (byte) -1);
        double[] later = new double[residuals.length];
        for (int lag = 0; lag < LAGS; lag++) {
            double total = 0;
            double squares = 0;
            for (int at = 0; at < later.length; at++) {
                later[at] = ahead[at] > lag ? residuals[at + lag + 1] : 0;
                total += later[at];
                squares += later[at] * later[at];
            }
            if (squares > 0) {
                test(target, lag, later, total, squares, limit + slack * Math.sqrt(later.length) / 8, effects);
            }
        }
        return effects;
    }

    private void test(int target, int lag, double[] later, double total, double squares, double least, Effects into) {
        double[] sums = BitSums.sum(words, width, later, 0, later.length);
        double[] squaresWhenUp = {};
        for (int source = 0; source < units.length; source++) {
            double share = shares[units[source]];
            double plain = squares * share * (1 - share);
            if (source == target || !(plain > 1e-9)) {
                continue;
            }
            double product = sums[units[source]] - share * total;
            into.scores[lag][source] = (float) (scale * product / Math.sqrt(plain));
            if (Math.abs(product) > least * Math.sqrt(plain)) {
                if (squaresWhenUp.length == 0) {
                    double[] squared =
                            Arrays.stream(later).map(value -> value * value).toArray();
                    squaresWhenUp = BitSums.sum(words, width, squared, 0, later.length);
                }
                // It must pass by the sandwich estimate too, so that a few coincidences prove nothing.
                double sandwich = squaresWhenUp[units[source]] * (1 - 2 * share) + squares * share * share;
                int peak = into.peaks[source];
                if (Math.abs(product) > least * Math.sqrt(sandwich)
                        && (peak < 0 || Math.abs(into.scores[lag][source]) > Math.abs(into.scores[peak][source]))) {
                    into.peaks[source] = (byte) lag;
                }
            }
        }
    }
}
