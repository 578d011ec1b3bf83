package org.kineticising.engine.confounds;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.kineticising.engine.kernels.Products;

/** How a series' variance is spread over the frequencies, by Welch's method. */
public final class Spectrum {
    private static final int LONGEST_SEGMENT = 4096;
    private static final int MOST_SEGMENTS = 64;

    /** Its mean is 1. */
    private final double[] power;

    public Spectrum(float[] series) {
        int length = Math.max(2, Math.min(LONGEST_SEGMENT, Integer.highestOneBit(series.length / 4)));
        int segments = Math.min(MOST_SEGMENTS, series.length / length);
        power = new double[length / 2 + 1];
        // Two real segments make one complex transform.
        for (int segment = 0; segment < segments; segment += 2) {
            double[][] pair = new double[2][length];
            for (int half = 0; half < 2 && segment + half < segments; half++) {
                int from = (int) ((long) (series.length - length) * (segment + half) / Math.max(1, segments - 1));
                Arrays.setAll(pair[half], at -> series[from + at]);
            }
            FastFourierTransformer.transformInPlace(pair, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int index = 0; index < length; index++) {
                power[Math.min(index, length - index)] +=
                        pair[0][index] * pair[0][index] + pair[1][index] * pair[1][index];
            }
        }
        power[0] *= 2;
        power[length / 2] *= 2;
        double mean = Arrays.stream(power).average().orElseThrow();
        Arrays.setAll(power, index -> mean > 0 ? power[index] / mean : 1);
    }

    /**
     * Bartlett's factor: how much more the correlation of two unrelated series varies, since each remembers its past.
     * It is never below 1.
     */
    public double inflation(Spectrum other) {
        int last = power.length - 1;
        double ends = (power[0] * other.power[0] + power[last] * other.power[last]) / 2;
        return Math.max(1, (Products.dot(power, other.power) - ends) / last);
    }
}
