package org.kineticising.engine.scan;

/** Finds the gap around lag 0 that spike sorting leaves when it loses spikes that overlap on one electrode. */
final class DeadTime {
    private static final int LONGEST = 3;

    /** The gap holds less than this share of what it should. */
    private static final double DEPTH = 0.25;

    /** With fewer coincidences expected in it, a gap may be chance. */
    private static final double LEAST_EXPECTED = 4;

    private DeadTime() {}

    /**
     * The largest lag that the gap may touch, or −1. Spikes are lost whichever comes first, so the gap lies below both
     * of its sides. It also lies below the mean, which the valley between two reciprocal responses does not.
     */
    static int of(int[] counts, double[] exposure) {
        int centre = counts.length / 2;
        double mean = sum(counts, 0, counts.length) / counts.length;
        int dead = -1;
        double width = exposure[centre];
        for (int lag = 1; lag <= LONGEST; lag++) {
            double beside = Math.min(sum(counts, centre + lag + 1, 2), sum(counts, centre - lag - 2, 2)) / 2;
            double inside = sum(counts, centre - lag + 1, 2 * lag - 1);
            if (beside * width > LEAST_EXPECTED && inside < DEPTH * Math.min(beside, mean) * width) {
                dead = lag;
            }
            width += 2 * exposure[centre + lag];
        }
        return dead;
    }

    private static double sum(int[] counts, int from, int bins) {
        double sum = 0;
        for (int bin = from; bin < from + bins; bin++) {
            sum += counts[bin];
        }
        return sum;
    }
}
