package org.kineticising.engine.inference;

import java.util.List;
import org.kineticising.engine.meanfield.Approximation;

/**
 * Whether a target's input is Gaussian enough for the mean-field relation.
 *
 * <p>A source is a spin and not a Gaussian, which biases its coupling by the share 2mᵢmⱼJ + ⅔(1 − 3mᵢ²)(1 − 3mⱼ²)J²
 * to third order. And solving for the gain multiplies the noise in the row's scale by about 1 + πΔ/2. Both matter only
 * where they stand out from the sampling noise and from the couplings' own size.
 */
final class Reliability {
    /** Past this Δ the unit is all but a threshold, and the expansion says nothing. */
    private static final double LARGEST_VARIANCE = 4;
    /** A mode shared by the sources need not be Gaussian, and second moments cannot tell whether it is. */
    private static final double LARGEST_COLLECTIVE_VARIANCE = 0.1;

    private static final double ROW_SHARE_OF_NOISE = 0.7;
    private static final double ROW_SHARE_OF_SIZE = 0.04;
    private static final double SINGLE_SHARE_OF_NOISE = 2;
    private static final double SINGLE_SHARE_OF_SIZE = 0.15;

    private Reliability() {}

    static boolean holds(LinearResponse response, double variance, List<double[]> sourceMeans) {
        double scale = 1 / response.relativeGain(Approximation.MF, variance);
        double collective = scale * scale * response.collectiveVariance();
        if (variance > LARGEST_VARIANCE || collective > Math.max(LARGEST_COLLECTIVE_VARIANCE, variance / 2)) {
            return false;
        }
        int sources = response.couplings().length;
        double biases = 0;
        double noises = 0;
        double sizes = 0;
        for (int source = 0; source < sources; source++) {
            double coupling = scale * response.couplings()[source];
            double error = scale * response.errors()[source];
            double share = biasShare(coupling, response.means(), sourceMeans, source);
            double bias = share * Math.abs(coupling);
            // The terms of the third order can cancel, but those beyond it then remain.
            double worst = Math.max(share, 2.0 / 3 * coupling * coupling);
            if (worst > SINGLE_SHARE_OF_SIZE && worst * Math.abs(coupling) > SINGLE_SHARE_OF_NOISE * error) {
                return false;
            }
            biases += bias * bias;
            noises += error * error;
            sizes += coupling * coupling;
        }
        double scaleNoise = (Math.pow(1 + Math.PI / 2 * variance, 2) - 1) * noises / sources;
        return Math.sqrt(biases + scaleNoise)
                <= Math.max(ROW_SHARE_OF_NOISE * Math.sqrt(noises), ROW_SHARE_OF_SIZE * Math.sqrt(sizes));
    }

    /** Averaged over the strata by their information, since a stimulus moves both means together. */
    private static double biasShare(double coupling, double[] targetMeans, List<double[]> sourceMeans, int source) {
        double sum = 0;
        double weights = Double.MIN_NORMAL;
        for (int stratum = 0; stratum < targetMeans.length; stratum++) {
            double mi = targetMeans[stratum];
            double mj = sourceMeans.get(stratum)[source];
            double weight = (1 - mi * mi) * (1 - mj * mj);
            sum += weight * coupling * (2 * mi * mj + 2.0 / 3 * (1 - 3 * mi * mi) * (1 - 3 * mj * mj) * coupling);
            weights += weight;
        }
        return Math.abs(sum / weights);
    }
}
