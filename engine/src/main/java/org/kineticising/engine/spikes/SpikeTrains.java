package org.kineticising.engine.spikes;

import java.util.Arrays;

/** Spike times by trial and unit, in whole nanoseconds, so that bins and lags are exact integer arithmetic. */
public final class SpikeTrains {
    public static final long NANOSECONDS_PER_SECOND = 1_000_000_000L;

    private final long[][][] times;

    private SpikeTrains(long[][][] times) {
        this.times = times;
    }

    /** Takes over {@code times[trial][unit]} and sorts each train in place. */
    public static SpikeTrains ofNanoseconds(long[][][] times) {
        if (times.length == 0) {
            throw new IllegalArgumentException("At least one trial is needed");
        }
        for (long[][] trial : times) {
            if (trial.length != times[0].length) {
                throw new IllegalArgumentException("Every trial needs a train for each unit");
            }
            for (long[] train : trial) {
                Arrays.sort(train);
            }
        }
        return new SpikeTrains(times);
    }

    public int trials() {
        return times.length;
    }

    public int units() {
        return times[0].length;
    }

    /** The ascending spike times. The array is shared: do not change it. */
    public long[] times(int trial, int unit) {
        return times[trial][unit];
    }

    /** From the first spike of a trial to its last, summed over trials. It is at least 1. */
    public double spanNanoseconds() {
        double span = 0;
        for (long[][] trial : times) {
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            for (long[] train : trial) {
                if (train.length > 0) {
                    first = Math.min(first, train[0]);
                    last = Math.max(last, train[train.length - 1]);
                }
            }
            span += Math.max(0, last - first);
        }
        return Math.max(1, span);
    }

    public long spikes(int unit) {
        long count = 0;
        for (long[][] trial : times) {
            count += trial[unit].length;
        }
        return count;
    }

    /** How many of a unit's spikes in a trial come before a time. */
    int before(int trial, int unit, long time) {
        return before(times(trial, unit), time);
    }

    static int before(long[] sorted, long time) {
        int place = Arrays.binarySearch(sorted, time);
        while (place > 0 && sorted[place - 1] == time) {
            place--;
        }
        return place < 0 ? -place - 1 : place;
    }

    /**
     * The share of a unit's intervals that are shorter than so many nanoseconds, or NaN if it has none.
     *
     * @since 0.3.0
     */
    public double shareOfIntervalsUnder(int unit, long limit) {
        double intervals = 0;
        double shorter = 0;
        for (long[][] trial : times) {
            for (int spike = 1; spike < trial[unit].length; spike++) {
                intervals++;
                shorter += trial[unit][spike] - trial[unit][spike - 1] < limit ? 1 : 0;
            }
        }
        return shorter / intervals;
    }
}
