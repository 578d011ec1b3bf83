package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kineticising.engine.kernels.BitSums;

/**
 * What a target's log odds are linear in: the bits of the sources, then any covariates, then an offset per stratum.
 * Vectors of parameters have that order.
 *
 * @param sources all of the states' units, or 0
 * @param covariates as {@code [covariate][state]}
 */
record Regressors(DistinctStates states, int sources, List<float[]> covariates) {
    static Regressors of(DistinctStates states) {
        return new Regressors(states, states.units(), List.of());
    }

    int slopes() {
        return sources + covariates.size();
    }

    int parameters() {
        return slopes() + states.strata();
    }

    void fillOdds(double[] parameters, double[] odds) {
        if (covariates.isEmpty()) {
            fillOffsets(parameters, Math::exp, odds);
        } else {
            fillOffsets(parameters, offset -> offset, odds);
            for (int index = 0; index < covariates.size(); index++) {
                float[] covariate = covariates.get(index);
                double slope = parameters[sources + index];
                for (int state = 0; state < odds.length; state++) {
                    odds[state] += slope * covariate[state];
                }
            }
            Arrays.setAll(odds, state -> Math.exp(Math.max(-200, Math.min(200, odds[state]))));
        }
        BitSums.multiply(
                states.words(),
                Arrays.stream(parameters, 0, sources).map(Math::exp).toArray(),
                odds);
    }

    private void fillOffsets(double[] parameters, DoubleUnaryOperator scale, double[] values) {
        for (int stratum = 0; stratum < states.strata(); stratum++) {
            double value = scale.applyAsDouble(parameters[slopes() + stratum]);
            Arrays.fill(values, states.start(stratum), states.start(stratum + 1), value);
        }
    }

    /** For each slope, the sum of its regressor times the values, over the states in [from, to). */
    double[] sum(double[] values, int from, int to) {
        double[] sums = sources == 0
                ? new double[slopes()]
                : Arrays.copyOf(BitSums.sum(states.words(), sources, values, from, to), slopes());
        for (int index = 0; index < covariates.size(); index++) {
            float[] covariate = covariates.get(index);
            double sum = 0;
            for (int state = from; state < to; state++) {
                sum += covariate[state] * values[state];
            }
            sums[sources + index] = sum;
        }
        return sums;
    }

    double total(double[] values, int stratum) {
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int end = states.start(stratum + 1);
        int state = states.start(stratum);
        for (; state + 1 < end; state += 2) {
            even += values[state];
            odd += values[state + 1];
        }
        return even + odd + (state < end ? values[state] : 0);
    }

    /** For each covariate, the weighted sums of its products with every slope's regressor. */
    double[][] covariateProducts(double[] weights) {
        double[][] products = new double[covariates.size()][];
        double[] weighted = new double[products.length == 0 ? 0 : weights.length];
        for (int index = 0; index < products.length; index++) {
            float[] covariate = covariates.get(index);
            for (int state = 0; state < weights.length; state++) {
                weighted[state] = weights[state] * covariate[state];
            }
            products[index] = sum(weighted, 0, weights.length);
        }
        return products;
    }
}
