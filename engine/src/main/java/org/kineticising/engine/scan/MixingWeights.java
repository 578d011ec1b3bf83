package org.kineticising.engine.scan;

import java.util.List;
import org.kineticising.engine.kernels.Products;

/** The weights of a mixture whose components are given. */
final class MixingWeights {
    /** The default weights count as this many cases. */
    private static final double DEFAULT_CASES = 4;

    private static final int ROUNDS = 40;

    private MixingWeights() {}

    /** By expectation–maximisation, from each case's likelihood under each component. */
    static double[] learn(List<double[]> likelihoods, double[] defaults) {
        double[] weights = defaults;
        for (int round = 0; round < ROUNDS; round++) {
            double[] members = Vectors.times(DEFAULT_CASES, defaults);
            for (double[] likelihood : likelihoods) {
                double total = Products.dot(weights, likelihood);
                for (int index = 0; index < weights.length; index++) {
                    members[index] += weights[index] * likelihood[index] / total;
                }
            }
            weights = Vectors.shares(members);
        }
        return weights;
    }
}
