package org.kineticising.engine.inference;

import org.kineticising.engine.meanfield.Approximation;

/**
 * Whether a target's input is Gaussian enough for the mean-field relation.
 *
 * <p>A source is a spin and not a Gaussian, which biases its coupling by the share 2mᵢmⱼJ + ⅔(1 − 3mᵢ²)(1 − 3mⱼ²)J²
 * to third order. That matters only where it stands out from the sampling noise and from the coupling's own size.
 */
final class Reliability {
    /** Above this Δ, solving for the gain multiplies every error in γ by more than two. */
    private static final double LARGEST_VARIANCE = 0.75;

    private static final double ROW_SHARE_OF_NOISE = 0.5;
    private static final double ROW_SHARE_OF_SIZE = 0.03;
    private static final double SINGLE_SHARE_OF_NOISE = 2;
    private static final double SINGLE_SHARE_OF_SIZE = 0.15;

    private Reliability() {}

    static boolean holds(LinearResponse response, double variance, double[] sourceMeans) {
        if (variance > LARGEST_VARIANCE) {
            return false;
        }
        double scale = 1 / response.relativeGain(Approximation.MF, variance);
        double skew = 2 * response.average(mean -> mean);
        double curvature = 2.0 / 3 * response.average(mean -> 1 - 3 * mean * mean);
        double biases = 0;
        double noises = 0;
        double sizes = 0;
        for (int source = 0; source < sourceMeans.length; source++) {
            double coupling = scale * response.couplings()[source];
            double error = scale * response.errors()[source];
            double mean = sourceMeans[source];
            double share = Math.abs(coupling * (skew * mean + curvature * (1 - 3 * mean * mean) * coupling));
            double bias = (1 + variance) * share * Math.abs(coupling);
            if (share > SINGLE_SHARE_OF_SIZE && bias > SINGLE_SHARE_OF_NOISE * error) {
                return false;
            }
            biases += bias * bias;
            noises += error * error;
            sizes += coupling * coupling;
        }
        return Math.sqrt(biases)
                <= Math.max(ROW_SHARE_OF_NOISE * Math.sqrt(noises), ROW_SHARE_OF_SIZE * Math.sqrt(sizes));
    }
}
