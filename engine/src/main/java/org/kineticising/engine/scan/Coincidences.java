package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.spikes.SpikeTrains;

/** Searches in ascending spike times. */
final class Coincidences {
    private Coincidences() {}

    /** The index of the first time that is not before this one. */
    static int firstFrom(long[] times, long time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The train without the spikes that follow a mark by a lag from {@code from} to {@code to}. */
    static long[] without(long[] train, long[] marks, long from, long to) {
        long[] kept = new long[train.length];
        int count = 0;
        int mark = 0;
        for (long time : train) {
            while (mark < marks.length && marks[mark] < time - to) {
                mark++;
            }
            if (mark == marks.length || marks[mark] > time - from) {
                kept[count++] = time;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The correlogram of two units, in milliseconds. */
    static int[] count(SpikeTrains pair, Lags lags) {
        return count(pair, lags.bins(), Lags.BIN_NANOSECONDS);
    }

    /** The correlogram of two units, in an odd number of bins of this many nanoseconds. */
    static int[] count(SpikeTrains pair, int bins, long width) {
        int[] counts = new int[bins];
        for (int trial = 0; trial < pair.trials(); trial++) {
            count(pair.times(trial, 0), pair.times(trial, 1), width, counts);
        }
        return counts;
    }

    /** Adds to the counts. */
    static void count(long[] first, long[] second, long width, int[] counts) {
        long span = width * counts.length;
        int from = 0;
        for (int spike = 0; spike < first.length; spike++) {
            long start = Lags.start(first, spike, span);
            while (from < second.length && second[from] < start) {
                from++;
            }
            for (int index = from; index < second.length; index++) {
                long offset = second[index] - start;
                if (offset < 0 || offset >= span) {
                    break;
                }
                counts[(int) (offset / width)]++;
            }
        }
    }
}
