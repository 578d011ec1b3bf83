package org.kineticising.engine.evaluation;

/** The Benjamini–Hochberg procedure. */
public final class FalseDiscovery {
    /** The false discovery rate at which an edge counts as found, unless the user chooses another. */
    public static final double LEVEL = 0.05;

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
