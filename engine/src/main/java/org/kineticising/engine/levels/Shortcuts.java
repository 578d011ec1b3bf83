package org.kineticising.engine.levels;

/**
 * Where A drives M and M drives B, the noise in M's levels lets A help to predict B without any edge. The surrogates
 * cannot show that, so such a shortcut needs more evidence than other edges.
 */
final class Shortcuts {
    /** The odds of a shortcut beside a sure path fall by one more than this. */
    private static final double SUSPICION = 10;

    private static final double NEGLIGIBLE = 0.02;

    private Shortcuts() {}

    /**
     * @param probabilities by target and then by source, with 0 for a unit and itself
     * @param sources the unit that each source is
     */
    static double[][] discounted(double[][] probabilities, int[] sources) {
        double[][] discounted = new double[probabilities.length][sources.length];
        for (int target = 0; target < probabilities.length; target++) {
            double[] direct = probabilities[target];
            double[] paths = new double[sources.length];
            for (int middle = 0; middle < sources.length; middle++) {
                for (int source = 0; direct[middle] > NEGLIGIBLE && source < sources.length; source++) {
                    paths[source] = Math.max(paths[source], probabilities[sources[middle]][source] * direct[middle]);
                }
            }
            for (int source = 0; source < sources.length; source++) {
                discounted[target][source] =
                        direct[source] / (direct[source] + (1 - direct[source]) * (1 + SUSPICION * paths[source]));
            }
        }
        return discounted;
    }
}
