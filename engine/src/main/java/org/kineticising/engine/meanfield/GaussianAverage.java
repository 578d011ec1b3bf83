package org.kineticising.engine.meanfield;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * The paper's two integrals over a Gaussian input: the mean ⟨tanh h⟩ and the gain ⟨1 − tanh² h⟩.
 *
 * <p>The trapezoid rule converges geometrically on both, provided its grid resolves the narrower of the Gaussian and
 * tanh. So a narrow Gaussian is sampled on its own scale and a wide one on that of tanh, and the error stays near
 * 1e-14 at every variance.
 */
record GaussianAverage(double mean, double gain) {
    private static final double NARROW = 0.5;
    private static final double X_STEP = 0.5;
    private static final int X_NODES = 19;
    private static final double H_STEP = 0.25;
    private static final int H_NODES = 80;
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final double[] X_WEIGHTS = table(X_NODES, X_STEP, x -> X_STEP * Math.exp(-x * x / 2) / ROOT_TWO_PI);
    private static final double[] SLOPES = table(H_NODES, H_STEP, h -> Math.pow(Math.cosh(h), -2));
    // Unlike tanh this difference decays, and the average of erf has a closed form.
    private static final double[] REMAINDERS = table(H_NODES, H_STEP, h -> Math.tanh(h) - Erf.value(h));

    private static double[] table(int nodes, double step, DoubleUnaryOperator function) {
        double[] values = new double[2 * nodes + 1];
        Arrays.setAll(values, node -> function.applyAsDouble((node - nodes) * step));
        return values;
    }

    static GaussianAverage at(double drive, double variance) {
        double deviation = Math.sqrt(variance);
        double mean = 0;
        double gain = 0;
        if (deviation < NARROW) {
            for (int node = 0; node < X_WEIGHTS.length; node++) {
                double input = drive + deviation * X_STEP * (node - X_NODES);
                double decay = Math.exp(-2 * Math.abs(input));
                mean += X_WEIGHTS[node] * Math.copySign((1 - decay) / (1 + decay), input);
                gain += X_WEIGHTS[node] * 4 * decay / ((1 + decay) * (1 + decay));
            }
            return new GaussianAverage(Math.max(-1, Math.min(1, mean)), gain);
        }
        for (int node = 0; node < SLOPES.length; node++) {
            double x = (H_STEP * (node - H_NODES) - drive) / deviation;
            double weight = Math.exp(-x * x / 2);
            mean += weight * REMAINDERS[node];
            gain += weight * SLOPES[node];
        }
        double scale = H_STEP / (deviation * ROOT_TWO_PI);
        mean = Erf.value(drive / Math.sqrt(1 + 2 * variance)) + scale * mean;
        return new GaussianAverage(Math.max(-1, Math.min(1, mean)), scale * gain);
    }

    /** The drive at which the mean has the given value, which lies strictly between −1 and 1. */
    static double driveFor(double mean, double variance) {
        double size = Math.abs(mean);
        // Both starts lie below the root of a concave function, from where Newton's method cannot overshoot.
        double drive = Math.max(atanh(size), Math.sqrt(2 * variance) * InverseErf.value(size));
        for (int iteration = 0; iteration < 100; iteration++) {
            GaussianAverage average = at(drive, variance);
            double step = (size - average.mean) / average.gain;
            drive += step;
            if (step < 1e-9 * (1 + drive)) {
                break;
            }
        }
        return Math.copySign(drive, mean);
    }

    static double atanh(double value) {
        return (Math.log1p(value) - Math.log1p(-value)) / 2;
    }
}
