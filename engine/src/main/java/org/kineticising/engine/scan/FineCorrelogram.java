package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/**
 * One direction of a pair in cells of 0.1 ms, or of one tick where the times lie on a coarser grid. A cell is named by
 * its lag in cells, which is positive where the target fires later.
 */
final class FineCorrelogram {
    private final double cellMilliseconds;
    private final int reach;
    private final int side;
    private final long[] sums;

    private FineCorrelogram(double cellMilliseconds, int reach, int side, long[] sums) {
        this.cellMilliseconds = cellMilliseconds;
        this.reach = reach;
        this.side = side;
        this.sums = sums;
    }

    /** From the first of two units to the second. */
    static FineCorrelogram of(SpikeTrains pair, Lags lags, double tick) {
        long width = Math.max(CentralCorrelogram.CELL_NANOSECONDS, Math.round(tick));
        int reach = (int) (lags.spanNanoseconds() / 2 / width);
        int[] counts = Coincidences.count(pair, 2 * reach + 1, width);
        long[] sums = new long[counts.length + 1];
        for (int cell = 0; cell < counts.length; cell++) {
            sums[cell + 1] = sums[cell] + counts[cell];
        }
        return new FineCorrelogram((double) width / Lags.BIN_NANOSECONDS, reach, 1, sums);
    }

    /** As seen from the source of a side. */
    FineCorrelogram from(int sourceSide) {
        return new FineCorrelogram(cellMilliseconds, reach, sourceSide, sums);
    }

    /** The nearest whole number of cells. */
    int cells(double milliseconds) {
        return (int) Math.round(milliseconds / cellMilliseconds);
    }

    double milliseconds(double cells) {
        return cells * cellMilliseconds;
    }

    /** Both ends count. */
    double sum(int from, int to) {
        return side > 0 ? sums[reach + to + 1] - sums[reach + from] : sums[reach - from + 1] - sums[reach - to];
    }

    double mean(int from, int to) {
        return sum(from, to) / (to - from + 1);
    }

    double mean() {
        return mean(-reach, reach);
    }

    /** The cell around which the counts are highest, or for a sign of −1 lowest, under a triangle of this reach. */
    int extreme(int from, int to, int smoothing, int sign) {
        double[] heights = new double[to - from + 1];
        for (int cell = from; cell <= to; cell++) {
            for (int half = 0; half <= smoothing; half++) {
                heights[cell - from] += sign * sum(cell - half, cell + half);
            }
        }
        return from + Vectors.largestAt(heights);
    }
}
