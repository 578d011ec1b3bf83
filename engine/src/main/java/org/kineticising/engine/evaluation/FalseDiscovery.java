package org.kineticising.engine.evaluation;

/** The Benjamini–Hochberg procedure. */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** For each p-value, the smallest false discovery rate at which it is called. */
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
}
