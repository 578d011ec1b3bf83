package org.kineticising.engine.scan;

import org.apache.commons.math3.util.ArithmeticUtils;
import org.kineticising.engine.spikes.SpikeTrains;

/** How much chance the recording gives each lag, whatever the units do: trials end, and clocks tick. */
final class Exposure {
    /** A finer clock than this fills every bin alike, to a part in a thousand. */
    private static final long FINEST_TICK = 1000;

    private Exposure() {}

    /** About 1 for each bin of a long trial with continuous times, and 0 for a lag that cannot occur. */
    static double[] of(SpikeTrains spikes, Lags lags) {
        long tick = tick(spikes);
        double[] spans = spans(spikes, tick);
        double[] exposure = new double[lags.bins()];
        for (int lag = 0; lag <= lags.reach(); lag++) {
            long start = lag * Lags.BIN_NANOSECONDS - Lags.BIN_NANOSECONDS / 2;
            long last = start + Lags.BIN_NANOSECONDS - 1;
            long ticks = lag == 0 ? 2 * (last / tick) + 1 : last / tick - (start - 1) / tick;
            double overlap = 0;
            double total = 0;
            for (double span : spans) {
                overlap += Math.max(0, span - lag * Lags.BIN_NANOSECONDS);
                total += span;
            }
            double share = total > 0 ? overlap / total * ticks * tick / Lags.BIN_NANOSECONDS : 0;
            exposure[lags.reach() + lag] = share;
            exposure[lags.reach() - lag] = share;
        }
        return exposure;
    }

    /** The largest step that divides every difference of times within a trial. */
    private static long tick(SpikeTrains spikes) {
        long tick = 0;
        for (int trial = 0; trial < spikes.trials(); trial++) {
            long origin = Long.MIN_VALUE;
            for (int unit = 0; unit < spikes.units(); unit++) {
                for (long time : spikes.times(trial, unit)) {
                    if (origin == Long.MIN_VALUE) {
                        origin = time;
                    } else if (tick == 0 || (time - origin) % tick != 0) {
                        tick = ArithmeticUtils.gcd(tick, time - origin);
                        if (tick > 0 && tick < FINEST_TICK) {
                            return 1;
                        }
                    }
                }
            }
        }
        return Math.max(1, tick);
    }

    private static double[] spans(SpikeTrains spikes, long tick) {
        double[] spans = new double[spikes.trials()];
        for (int trial = 0; trial < spans.length; trial++) {
            spans[trial] = TrialSpan.of(spikes, trial).length() + (double) tick;
        }
        return spans;
    }
}
