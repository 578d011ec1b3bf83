package org.kineticising.engine.levels;

import java.util.stream.IntStream;

/**
 * Bayes factors to a power, from tables. Most of the time goes here, and their error of under 1% is far below that of
 * sampling.
 */
final class BayesFactors {
    /** The model is never exactly right, so its evidence counts for less than it claims. */
    static final double TRUST = 0.7;
    /** The largest exponent that {@link #of} takes. */
    static final double REACH = 30;

    private static final double FULLY_TRUSTED_STEPS = 200;
    private static final int STEPS = 64;
    private static final double[] EXPONENTIALS = IntStream.rangeClosed(0, (int) (2 * REACH * STEPS))
            .mapToDouble(index -> index == 0 ? 0 : Math.exp((index + 0.5) / STEPS - REACH))
            .toArray();

    /** A double's exponent and the first five bits of its fraction. */
    private static final int DROPPED_BITS = 47;

    private static final long TOP = Double.doubleToRawLongBits(1) >>> DROPPED_BITS;
    private static final double[] POWERS = IntStream.range(0, 64 * 32)
            .mapToDouble(index ->
                    Math.pow(Double.longBitsToDouble(TOP - index << DROPPED_BITS | 1L << DROPPED_BITS - 1), TRUST / 2))
            .toArray();

    private BayesFactors() {}

    /** The power for the fit's part of the evidence. It falls in long series, where any misfit would look sure. */
    static double trust(int steps) {
        return TRUST * Math.min(1, Math.sqrt(FULLY_TRUSTED_STEPS / steps));
    }

    /**
     * exp(exponent) · narrowing^(TRUST / 2).
     *
     * @param narrowing the coefficient's posterior variance over its prior variance
     */
    static double of(double exponent, double narrowing) {
        int power = (int) (TOP - (Double.doubleToRawLongBits(narrowing) >>> DROPPED_BITS));
        return EXPONENTIALS[Math.max(0, (int) ((exponent + REACH) * STEPS))]
                * POWERS[Math.max(0, Math.min(power, POWERS.length - 1))];
    }
}
