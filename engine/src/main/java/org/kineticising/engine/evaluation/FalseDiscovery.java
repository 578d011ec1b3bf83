package org.kineticising.engine.evaluation;

import java.util.Arrays;

/** False discovery rates, from p-values or from probabilities. */
public final class FalseDiscovery {
    /** The false discovery rate at which an edge counts as found, unless the user chooses another. */
    public static final double LEVEL = 0.05;

    private FalseDiscovery() {}

    /** For each p-value, the smallest rate at which Benjamini and Hochberg call it. */
    public static double[] qValues(double[] pValues) {
        int[] order = Ranking.ascending(pValues);
        double[] qValues = new double[pValues.length];
        double smallest = 1;
        for (int rank = order.length; rank >= 1; rank--) {
            double p = pValues[order[rank - 1]];
            smallest = Math.min(smallest, Math.max(p, p * order.length / rank));
            qValues[order[rank - 1]] = smallest;
        }
        return qValues;
    }

    /** For each probability, the mean of 1 − probability over all that are at least as high. */
    public static double[] qValuesOfProbabilities(double[] probabilities) {
        int[] order = Ranking.ascending(
                Arrays.stream(probabilities).map(value -> -value).toArray());
        double[] qValues = new double[order.length];
        double sum = 0;
        int tied = 0;
        for (int rank = 1; rank <= order.length; rank++) {
            sum += 1 - probabilities[order[rank - 1]];
            if (rank == order.length || probabilities[order[rank]] != probabilities[order[rank - 1]]) {
                for (; tied < rank; tied++) {
                    qValues[order[tied]] = sum / rank;
                }
            }
        }
        return qValues;
    }
}
