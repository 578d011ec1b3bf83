package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * Lets each burst count as one event, at its first spike. The later spikes are no new evidence, and they copy a
 * response to other lags, which blurs its onset and leaks it into the opposite direction.
 */
final class UnitBursts {
    /**
     * Spikes of one burst follow each other within this many nanoseconds. Counting them all nearly halved the score on
     * simulated bursting circuits.
     */
    private static final long GAP = 8_000_000;

    /** A unit bursts if it has this many times more such intervals than intervals of one to two gaps. */
    private static final double EXCESS = 2;

    private UnitBursts() {}

    static SpikeTrains firstSpikes(SpikeTrains spikes) {
        long[][][] times = new long[spikes.trials()][spikes.units()][];
        for (int unit = 0; unit < spikes.units(); unit++) {
            long[] intervals = new long[2];
            for (int trial = 0; trial < times.length; trial++) {
                tally(spikes.times(trial, unit), intervals);
            }
            for (int trial = 0; trial < times.length; trial++) {
                long[] train = spikes.times(trial, unit);
                times[trial][unit] = intervals[0] > EXCESS * intervals[1] ? firstSpikes(train) : train;
            }
        }
        return SpikeTrains.ofNanoseconds(times);
    }

    private static void tally(long[] train, long[] intervals) {
        for (int spike = 1; spike < train.length; spike++) {
            if (train[spike] < train[spike - 1] + 2 * GAP) {
                intervals[train[spike] < train[spike - 1] + GAP ? 0 : 1]++;
            }
        }
    }

    private static long[] firstSpikes(long[] train) {
        long[] kept = new long[train.length];
        int count = 0;
        for (int spike = 0; spike < train.length; spike++) {
            if (spike == 0 || train[spike] >= train[spike - 1] + GAP) {
                kept[count++] = train[spike];
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
