package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** All spikes of a trial in buckets of time. That finds a spike's neighbours without the cost of a full sort. */
final class Timeline {
    /** Buckets span 2 to this power nanoseconds, about 2 ms, unless they would outnumber the spikes. */
    private static final int FINEST_SHIFT = 21;

    private final long origin;
    private final int shift;
    private final int[] starts;
    private final long[] times;
    private final int[] units;

    Timeline(SpikeTrains spikes, int trial) {
        TrialSpan span = TrialSpan.of(spikes, trial);
        origin = span.first();
        shift = Math.max(FINEST_SHIFT, Long.SIZE - Long.numberOfLeadingZeros(span.length() / (span.spikes() + 1)));
        starts = new int[(int) (span.length() >> shift) + 2];
        times = new long[span.spikes()];
        units = new int[span.spikes()];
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

    /** Adds each spike near the time to its unit's correlogram in {@code counts}. */
    void countAround(long time, Lags lags, int[][] counts) {
        long limit = lags.limitNanoseconds();
        int reach = lags.reach();
        int from = starts[(int) Math.max(0, time - limit - origin >> shift)];
        int to = starts[(int) Math.min(starts.length - 1, (time + limit - origin >> shift) + 1)];
        for (int index = from; index < to; index++) {
            long difference = times[index] - time;
            if (Math.abs(difference) < limit) {
                counts[units[index]][reach + Lags.lagOf(difference)]++;
            }
        }
    }

    private void tally(long[] train) {
        for (long time : train) {
            starts[(int) (time - origin >> shift)]++;
        }
    }

    /** Fills buckets from their ends, which leaves each entry of {@code starts} at its bucket's start. */
    private void place(long[] train, int unit) {
        for (long time : train) {
            int index = --starts[(int) (time - origin >> shift)];
            times[index] = time;
            units[index] = unit;
        }
    }
}
