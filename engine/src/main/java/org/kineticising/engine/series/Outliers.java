package org.kineticising.engine.series;

import java.util.Arrays;

/** The rare value that lies far from all others, as when a frame is corrupt. */
public final class Outliers {
    /** In a shorter series, a lone peak may be all that there is to see. */
    private static final int SHORTEST = 30;

    private static final int ONE_IN = 1000;
    /** The gap that sets outliers apart, in ranges of the other values. */
    private static final double GAP = 2;

    private Outliers() {}

    /** Ascending values without those outliers. At most one in 1,000 is taken from each end, or one. */
    public static double[] removed(double[] sorted) {
        if (sorted.length < SHORTEST) {
            return sorted;
        }
        int most = Math.max(1, sorted.length / ONE_IN);
        double gap = GAP * (sorted[sorted.length - 1 - most] - sorted[most]);
        int from = 0;
        int to = sorted.length;
        for (int count = 1; count <= most && gap > 0; count++) {
            from = sorted[count] - sorted[count - 1] > gap ? count : from;
            int high = sorted.length - count;
            to = sorted[high] - sorted[high - 1] > gap ? high : to;
        }
        return to - from == sorted.length ? sorted : Arrays.copyOfRange(sorted, from, to);
    }

    /** A series in which each outlier or missing value is replaced by the last sound one, or else by the median. */
    static double[] bridged(double[] values) {
        double[] sound = removed(Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray());
        double[] bridged = new double[values.length];
        double last = sound.length == 0 ? 0 : Thresholds.median(sound);
        for (int index = 0; index < values.length && sound.length > 0; index++) {
            last = values[index] >= sound[0] && values[index] <= sound[sound.length - 1] ? values[index] : last;
            bridged[index] = last;
        }
        return bridged;
    }
}
