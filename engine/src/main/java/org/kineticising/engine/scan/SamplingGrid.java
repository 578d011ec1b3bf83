package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.kineticising.engine.spikes.SpikeTrains;

/** Finds a coarse grid under the spike times. It gives some lags more chances than others, and some none. */
final class SamplingGrid {
    /** A finer grid, in nanoseconds, fills the bins about evenly. */
    private static final double FINEST_TICK = 110_000;

    private static final int SAMPLED_SPIKES = 20_000;

    /** Gaps up to this many ticks must be whole numbers of ticks. Longer ones would magnify the tick's error. */
    private static final int CHECKED_TICKS = 50;

    /** In ticks. It allows for times that were rounded when they were written. */
    private static final double SLACK = 0.2;

    private static final double ON_EDGE = 1e-3;

    private SamplingGrid() {}

    /** The ticks in each bin over their average, which is 1 throughout for continuous times. */
    static double[] exposure(double tickNanoseconds, Lags lags) {
        double[] exposure = new double[lags.bins()];
        double tick = tickNanoseconds / Lags.BIN_NANOSECONDS;
        for (int bin = 0; bin < exposure.length; bin++) {
            double lag = bin - lags.reach();
            exposure[bin] = tick == 0 ? 1 : tick * (ticksBefore(lag + 0.5, tick) - ticksBefore(lag - 0.5, tick));
        }
        return exposure;
    }

    /** A tick on the edge counts half, as it does in {@link Lags#start}. */
    private static double ticksBefore(double edge, double tick) {
        return (Math.floor((edge - ON_EDGE) / tick) + Math.floor((edge + ON_EDGE) / tick)) / 2;
    }

    /** The step of the grid in nanoseconds, or 0 if there is no coarse one. */
    static double tick(SpikeTrains spikes) {
        long[] gaps = gaps(spikes);
        long shortest = Arrays.stream(gaps).min().orElse(0);
        if (shortest < FINEST_TICK) {
            return 0;
        }
        double tick = Arrays.stream(gaps)
                .filter(gap -> gap < 1.5 * shortest)
                .average()
                .orElseThrow();
        boolean fits = Arrays.stream(gaps)
                .mapToDouble(gap -> gap / tick)
                .allMatch(ticks -> ticks > CHECKED_TICKS || Math.abs(ticks - Math.rint(ticks)) < SLACK);
        return fits ? tick : 0;
    }

    /** The gaps between successive distinct times, among the early spikes of all units in the first trials. */
    private static long[] gaps(SpikeTrains spikes) {
        LongStream.Builder gaps = LongStream.builder();
        int sampled = 0;
        for (int trial = 0; trial < spikes.trials() && sampled < SAMPLED_SPIKES; trial++) {
            long[] times = new long[SAMPLED_SPIKES + spikes.units()];
            int count = 0;
            for (int unit = 0; unit < spikes.units(); unit++) {
                long[] train = spikes.times(trial, unit);
                int taken = Math.min(train.length, times.length / spikes.units());
                System.arraycopy(train, 0, times, count, taken);
                count += taken;
            }
            Arrays.sort(times, 0, count);
            for (int index = 1; index < count; index++) {
                if (times[index] - times[index - 1] > 0) {
                    gaps.add(times[index] - times[index - 1]);
                }
            }
            sampled += Math.max(1, count);
        }
        return gaps.build().toArray();
    }
}
