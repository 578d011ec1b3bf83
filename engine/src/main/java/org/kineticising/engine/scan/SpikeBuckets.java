package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** All spikes of a trial in buckets of time. That finds a spike's neighbours without the cost of a full sort. */
final class SpikeBuckets {
    static final int SPIKES_BETWEEN_CHECKS = 1024;

    /** Buckets span 2 to this power nanoseconds, about 2 ms, unless they would outnumber the spikes. */
    private static final int FINEST_SHIFT = 21;

    private final int shift;
    private final long firstBucket;
    private final int[] starts;
    private final long[] times;
    private final int[] units;

    SpikeBuckets(SpikeTrains spikes, int trial) {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        int count = 0;
        for (int unit = 0; unit < spikes.units(); unit++) {
            long[] train = spikes.times(trial, unit);
            if (train.length > 0) {
                first = Math.min(first, train[0]);
                last = Math.max(last, train[train.length - 1]);
                count = Math.addExact(count, train.length);
            }
        }
        int bits = FINEST_SHIFT;
        while ((last >> bits) - (first >> bits) > count) {
            bits++;
        }
        shift = bits;
        firstBucket = first >> shift;
        starts = new int[count + 2];
        times = new long[count];
        units = new int[count];
        for (int unit = 0; unit < spikes.units(); unit++) {
            tally(spikes.times(trial, unit));
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int unit = 0; unit < spikes.units(); unit++) {
            place(spikes.times(trial, unit), unit);
        }
    }

    /** Adds the spikes from a time on to the bins of their units, which have this width in nanoseconds. */
    void count(long start, int width, int[][] counts) {
        long span = (long) width * counts[0].length;
        // A product is quicker than a quotient. With the half, rounding cannot move a time across an edge.
        double scale = 1.0 / width;
        int end = starts[bucket(start + span) + 1];
        for (int index = starts[bucket(start)]; index < end; index++) {
            long offset = times[index] - start;
            if (offset >= 0 && offset < span) {
                counts[units[index]][(int) (((int) offset + 0.5) * scale)]++;
            }
        }
    }

    private int bucket(long time) {
        return (int) Math.max(0, Math.min(times.length, (time >> shift) - firstBucket));
    }

    private void tally(long[] train) {
        for (long time : train) {
            starts[bucket(time)]++;
        }
    }

    /** Fills buckets from their ends, which leaves each entry of {@code starts} at its bucket's start. */
    private void place(long[] train, int unit) {
        for (long time : train) {
            int index = --starts[bucket(time)];
            times[index] = time;
            units[index] = unit;
        }
    }
}
