package org.kineticising.engine.scan;

import java.util.Arrays;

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
}
