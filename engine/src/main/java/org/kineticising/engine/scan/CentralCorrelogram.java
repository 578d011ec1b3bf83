package org.kineticising.engine.scan;

import java.util.Optional;

/** A pair's coincidences within 5 ms, in cells of 0.1 ms. Spike sorting leaves its marks there. */
final class CentralCorrelogram {
    static final int CELL_NANOSECONDS = 100_000;
    static final int CELLS_PER_BIN = (int) (Lags.BIN_NANOSECONDS / CELL_NANOSECONDS);
    static final int REACH = 50;
    static final int CELLS = 2 * REACH + 1;

    /** No synapse acts within this many cells. */
    static final int TOO_EARLY = 8;
    /** Beside a shadow, a needle counts up to here. */
    private static final int LATEST_NEEDLE = 15;
    /** A needle lies within this many cells of its centre, and stands this many times above both of its sides. */
    private static final int NEEDLE_REACH = 2;

    private static final double NEEDLE_HEIGHT = 3;
    private static final int NEEDLE_SIDE = 5;
    private static final int[] SHADOW_REACHES = {3, 5, 7, 10, 14, 19, 24};
    private static final int SHADOW_SIDE = 15;
    /** A shadow holds less than this share of what it should. */
    private static final double SHADOW_DEPTH = 0.4;

    /** Its lag is in cells, and its excess in spikes. */
    record Needle(int lag, double excess) {}

    private final int[] sums = new int[CELLS + 1];
    private final double chance;
    private final double neededEvidence;

    /**
     * @param chance the count of a cell if the units were independent
     * @param neededEvidence the log likelihood ratio that a mark must reach
     */
    CentralCorrelogram(int[] counts, double chance, double neededEvidence) {
        for (int cell = 0; cell < CELLS; cell++) {
            sums[cell + 1] = sums[cell] + counts[cell];
        }
        this.chance = chance;
        this.neededEvidence = neededEvidence;
    }

    /** The spikes, beyond the level of the outer lags, that the two have at all but the same time. */
    double shared() {
        double outer = (mean(-REACH, -REACH / 2) + mean(REACH / 2, REACH)) / 2;
        return (mean(-TOO_EARLY, TOO_EARLY) - outer) * (2 * TOO_EARLY + 1);
    }

    /** The tallest needle. */
    Optional<Needle> needle(boolean shadowed) {
        int latest = shadowed ? LATEST_NEEDLE : TOO_EARLY;
        int width = 2 * NEEDLE_REACH + 1;
        Needle best = null;
        for (int lag = -latest; lag <= latest; lag++) {
            int edge = NEEDLE_REACH + 1;
            double sides = Math.max(
                    mean(lag - edge - NEEDLE_SIDE + 1, lag - edge), mean(lag + edge, lag + edge + NEEDLE_SIDE - 1));
            double expected = width * Math.max(sides, Math.max(chance, mean(-REACH, REACH) / 2));
            double seen = width * mean(lag - NEEDLE_REACH, lag + NEEDLE_REACH);
            if (seen > NEEDLE_HEIGHT * expected
                    && Poisson.logRatio(seen, expected + 0.5) > neededEvidence
                    && Math.abs(centre(lag)) < latest + 0.5
                    && (best == null || seen - expected > best.excess)) {
                best = new Needle((int) Math.round(centre(lag)), seen - expected);
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * How many cells a gap reaches to either side of lag 0, or 0. It lies below both of its sides, and below chance,
     * which the valley between two responses does not. Some sorters put a needle in its middle.
     */
    int shadow() {
        int best = 0;
        double strongest = neededEvidence;
        for (int reach : SHADOW_REACHES) {
            double sides = Math.min(mean(-reach - SHADOW_SIDE, -reach - 1), mean(reach + 1, reach + SHADOW_SIDE));
            double level = Math.min(sides, 2 * chance);
            for (int from = 0; from < reach && from <= NEEDLE_REACH + 1; from += NEEDLE_REACH + 1) {
                double before = mean(-reach, -from);
                double after = mean(from, reach);
                int cells = 2 * (reach - from) + (from == 0 ? 1 : 2);
                if (before + after < 2 * SHADOW_DEPTH * level && Math.max(before, after) < 1.5 * SHADOW_DEPTH * level) {
                    double evidence = Poisson.logRatio(cells * (before + after) / 2, cells * level);
                    if (evidence > strongest) {
                        strongest = evidence;
                        best = reach;
                    }
                }
            }
        }
        return best > 0 && echoes() ? 0 : best;
    }

    /**
     * Whether the tallest peak is a synapse's, and stands in a gap that goes on beyond it, as the source's refractory
     * period leaves.
     */
    private boolean echoes() {
        int top = 0;
        for (int lag = SHADOW_SIDE - REACH; lag <= REACH - SHADOW_SIDE; lag++) {
            top = around(lag) > around(top) ? lag : top;
        }
        return Math.abs(top) > LATEST_NEEDLE
                && around(top) > NEEDLE_HEIGHT * Math.max(chance, mean(-REACH, REACH))
                && around(top + Integer.signum(top) * CELLS_PER_BIN) < SHADOW_DEPTH * 2 * chance;
    }

    private double around(int lag) {
        return mean(lag - NEEDLE_REACH, lag + NEEDLE_REACH);
    }

    private double centre(int lag) {
        double moment = 0;
        for (int cell = lag - NEEDLE_REACH; cell <= lag + NEEDLE_REACH; cell++) {
            moment += cell * mean(cell, cell);
        }
        return moment / (2 * NEEDLE_REACH + 1) / mean(lag - NEEDLE_REACH, lag + NEEDLE_REACH);
    }

    private double mean(int from, int to) {
        return (double) (sums[REACH + to + 1] - sums[REACH + from]) / (to - from + 1);
    }
}
