package org.kineticising.engine.regulators;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Samples, and those that they are compared with.
 *
 * @param paired whether samples at the same place in both lists come from one replicate
 */
public record Change(int[] samples, int[] reference, boolean paired) {
    double mean(double[] values) {
        return StatUtils.mean(of(samples, values)) - StatUtils.mean(of(reference, values));
    }

    /** The degrees of freedom that the replicates give. */
    public int freedom() {
        return paired ? samples.length - 1 : samples.length + reference.length - 2;
    }

    /** The squared standard error of the mean change. It needs some freedom. */
    double variance(double[] values) {
        double[] first = of(samples, values);
        double[] second = of(reference, values);
        if (paired) {
            return StatUtils.variance(MathArrays.ebeSubtract(first, second)) / first.length;
        }
        double squares =
                StatUtils.variance(first) * (first.length - 1) + StatUtils.variance(second) * (second.length - 1);
        return squares / freedom() * (1.0 / first.length + 1.0 / second.length);
    }

    private static double[] of(int[] samples, double[] values) {
        return Arrays.stream(samples).mapToDouble(sample -> values[sample]).toArray();
    }
}
