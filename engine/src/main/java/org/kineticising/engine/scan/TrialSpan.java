package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** From the first spike of a trial to its last, in nanoseconds, over all units. */
record TrialSpan(long first, long length, int spikes) {
    static TrialSpan of(SpikeTrains trains, int trial) {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        int spikes = 0;
        for (int unit = 0; unit < trains.units(); unit++) {
            long[] times = trains.times(trial, unit);
            if (times.length > 0) {
                first = Math.min(first, times[0]);
                last = Math.max(last, times[times.length - 1]);
                spikes = Math.addExact(spikes, times.length);
            }
        }
        return spikes == 0 ? new TrialSpan(0, 0, 0) : new TrialSpan(first, last - first, spikes);
    }
}
