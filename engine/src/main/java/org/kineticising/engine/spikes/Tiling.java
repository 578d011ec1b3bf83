package org.kineticising.engine.spikes;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;

/**
 * The spike time tiling coefficient of Cutts and Eglen (2014): how far two units fire together beyond what their rates
 * give. It is 1 for identical trains, and 0 on average for independent ones.
 *
 * @since 0.3.0
 */
public final class Tiling {
    private static final int UNIT_BITS = 15;

    private Tiling() {}

    /**
     * The mean over all pairs, or NaN for fewer than two units. Times are nanoseconds.
     *
     * @param units those to take, each with a spike, and at most 32,768
     * @param bounds for each trial its start and its end, at which the windows around the spikes are cut
     * @param recorded the time that was recorded in all
     */
    public static double mean(
            SpikeTrains spikes, int[] units, long window, long[][] bounds, double recorded, Work work) {
        int[][] near = new int[units.length][units.length];
        double[] covered = new double[units.length];
        for (int trial = 0; trial < spikes.trials(); trial++) {
            long[][] trains = new long[units.length][];
            for (int unit = 0; unit < units.length; unit++) {
                trains[unit] = spikes.times(trial, units[unit]);
                covered[unit] += covered(trains[unit], window, bounds[trial]) / recorded;
            }
            countNear(trains, window, near, work);
        }
        double sum = 0;
        for (int a = 0; a < units.length; a++) {
            double count = spikes.spikes(units[a]);
            for (int b = 0; b < units.length; b++) {
                double share = near[a][b] / count;
                double chance = Math.min(1, covered[b]);
                // Where b's windows cover everything, nothing can be told.
                sum += a == b || share * chance == 1 ? 0 : (share - chance) / (1 - share * chance);
            }
        }
        return sum / (units.length * (units.length - 1.0));
    }

    private static double covered(long[] train, long window, long[] bounds) {
        double sum = 0;
        long reached = bounds[0];
        for (long time : train) {
            long end = Math.min(bounds[1], time + window);
            sum += Math.max(0, end - Math.max(reached, time - window));
            reached = Math.max(reached, end);
        }
        return sum;
    }

    /** Adds, for each pair, the first unit's spikes that have one of the second's within the window. */
    private static void countNear(long[][] trains, long window, int[][] near, Work work) {
        LongSummaryStatistics range =
                Arrays.stream(trains).flatMapToLong(Arrays::stream).summaryStatistics();
        // A time and its unit share one long, which holds nanoseconds for 78 hours. Longer trials lose the last bits.
        int shift = Math.max(0, UNIT_BITS + 1 - Long.numberOfLeadingZeros(range.getMax() - range.getMin()));
        long[] all = IntStream.range(0, trains.length)
                .boxed()
                .flatMapToLong(unit ->
                        Arrays.stream(trains[unit]).map(time -> time - range.getMin() >> shift << UNIT_BITS | unit))
                .sorted()
                .toArray();
        long reach = window >> shift;
        int mask = (1 << UNIT_BITS) - 1;
        // The units with a spike in the window, and each one's place among them.
        int[] present = new int[trains.length];
        int[] places = new int[trains.length];
        int[] counts = new int[trains.length];
        int size = 0;
        for (int spike = 0, first = 0, next = 0; spike < all.length; spike++) {
            long time = all[spike] >> UNIT_BITS;
            for (; next < all.length && all[next] >> UNIT_BITS <= time + reach; next++) {
                int unit = (int) all[next] & mask;
                if (counts[unit]++ == 0) {
                    places[unit] = size;
                    present[size++] = unit;
                }
            }
            for (; all[first] >> UNIT_BITS < time - reach; first++) {
                int unit = (int) all[first] & mask;
                if (--counts[unit] == 0) {
                    present[places[unit]] = present[--size];
                    places[present[size]] = places[unit];
                }
            }
            int[] row = near[(int) all[spike] & mask];
            for (int place = 0; place < size; place++) {
                row[present[place]]++;
            }
            if (spike % 65_536 == 0) {
                work.checkCancelled();
            }
        }
    }
}
