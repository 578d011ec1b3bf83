package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** All spikes of a trial in buckets of time. That finds a spike's neighbours without the cost of a full sort. */
final class SpikeBuckets {
    private static final int SPIKES_BETWEEN_CHECKS = 1024;

    /** Units are counted in groups of at least this many, and in no more groups than the second. */
    private static final int SMALLEST_GROUP = 32;

    private static final int MOST_GROUPS = 16;

    /** Buckets span 2 to this power nanoseconds, about 2 ms, unless they would outnumber the spikes. */
    private static final int FINEST_SHIFT = 21;

    private final int shift;
    private final long firstBucket;
    private final int[] starts;
    private final long[] times;
    private final int[] units;

    /** What is kept of one unit's counts, which are complete for itself and the later units. */
    interface Reader<T> {
        T read(int first, int[][] counts);
    }

    private SpikeBuckets(SpikeTrains spikes, int trial) {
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

    /**
     * For each unit, counts the spikes of the others in bins around its own.
     *
     * @param width of a bin, in nanoseconds
     */
    static <T> List<T> around(SpikeTrains spikes, int bins, int width, Reader<T> reader, Work work) {
        int units = spikes.units();
        List<SpikeBuckets> buckets = work.quiet().map(spikes.trials(), trial -> new SpikeBuckets(spikes, trial));
        int size = Math.max(SMALLEST_GROUP, units / MOST_GROUPS + 1);
        List<T> results = new ArrayList<>();
        for (int start = 0; start < units; start += size) {
            int from = start;
            int to = Math.min(units, from + size);
            if (from > 0) {
                work.quiet().forEach(buckets.size(), trial -> buckets.get(trial).dropBefore(from));
            }
            Work part = work.part(shareDone(from, units), shareDone(to, units));
            results.addAll(part.map(to - from, index -> {
                int[][] counts = new int[units][bins];
                for (int trial = 0; trial < spikes.trials(); trial++) {
                    buckets.get(trial).countAround(spikes.times(trial, from + index), width, counts, work);
                }
                return reader.read(from + index, counts);
            }));
        }
        return results;
    }

    private static double shareDone(double done, int units) {
        return 1 - Math.pow(1 - done / units, 2);
    }

    /** Skipping the units that are done while counting would take a branch that the processor cannot predict. */
    private void dropBefore(int unit) {
        int kept = 0;
        int index = 0;
        for (int bucket = 1; bucket < starts.length; bucket++) {
            for (; index < starts[bucket]; index++) {
                times[kept] = times[index];
                units[kept] = units[index];
                kept += units[kept] >= unit ? 1 : 0;
            }
            starts[bucket] = kept;
        }
    }

    private void countAround(long[] train, int width, int[][] counts, Work work) {
        for (int spike = 0; spike < train.length; spike++) {
            if (spike % SPIKES_BETWEEN_CHECKS == 0) {
                work.checkCancelled();
            }
            count(Lags.start(train, spike, (long) width * counts[0].length), width, counts);
        }
    }

    /** Adds the spikes from a time on to the bins of their units, which have this width in nanoseconds. */
    private void count(long start, int width, int[][] counts) {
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
