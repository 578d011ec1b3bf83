package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * The target's spikes that an excitatory response may have evoked: those that follow a spike of the source by so many
 * milliseconds.
 *
 * @param side as in {@link Response}
 */
record Evoked(int side, double from, double peak, double to) {
    /** The share of an echo that is left among the target's other spikes, and its deviation. */
    private static final double LEFT = 0.5;
    /** An echo's gaps keep this share of its mean, since the target has spikes of its own. */
    private static final double FLOOR = 0.1;

    /** From before the onset to as far past the peak as a decay takes. */
    static Evoked by(PairFit.Account account) {
        Timing timing = account.timing();
        double end = timing.peak() + Math.max(SharpPeak.REACH, timing.peak() - timing.onset());
        return new Evoked(
                account.side(), Math.max(0, timing.onset() - 0.5), timing.peak(), account.settled() ? end : end + 1);
    }

    /** The lags, in whole milliseconds and with the side's sign, that taking them out leaves a gap in. */
    int firstBin() {
        return side * (int) Math.round(from);
    }

    int lastBin() {
        return side * (int) Math.round(to);
    }

    /** Two units' trains: all spikes of the source, and those of the target's that these did not evoke. */
    SpikeTrains removed(SpikeTrains pair, SpikeTrains targets) {
        int source = side > 0 ? 0 : 1;
        long[][][] times = new long[pair.trials()][2][];
        for (int trial = 0; trial < times.length; trial++) {
            times[trial][source] = pair.times(trial, source);
            times[trial][1 - source] = Coincidences.without(
                    targets.times(trial, 1 - source),
                    pair.times(trial, source),
                    Math.round(from * Lags.BIN_NANOSECONDS),
                    Math.round(to * Lags.BIN_NANOSECONDS));
        }
        return SpikeTrains.ofNanoseconds(times);
    }

    /**
     * The correlogram with a target that relays every spike of the source, less the peak itself. Spikes that the sorter
     * missed leave this echo among the target's other spikes.
     */
    double[] echo(SpikeTrains pair, Lags lags) {
        int source = side > 0 ? 0 : 1;
        long lag = Math.round(peak * Lags.BIN_NANOSECONDS);
        int[] counts = new int[lags.bins()];
        for (int trial = 0; trial < pair.trials(); trial++) {
            long[] relayed = Arrays.stream(pair.times(trial, source))
                    .map(time -> time + lag)
                    .toArray();
            Coincidences.count(pair.times(trial, source), relayed, Lags.BIN_NANOSECONDS, counts);
        }
        // On a bin's edge, the peak falls to both sides.
        Arrays.fill(counts, lags.reach() + (int) Math.floor(peak), lags.reach() + (int) Math.ceil(peak) + 1, 0);
        double[] echo = Arrays.stream(counts).asDoubleStream().toArray();
        return side > 0 ? echo : Vectors.reversed(echo);
    }

    /** An {@link #echo} as a part of a correlogram's model. */
    static Term term(double[] echo, double[] exposure) {
        double mean = Math.max(1, Vectors.sum(echo) / echo.length);
        double[] logs = new double[echo.length];
        Arrays.setAll(logs, bin -> exposure[bin] > 0 ? Math.log(echo[bin] / exposure[bin] / mean + FLOOR) : 0);
        return new Term(logs, LEFT, LEFT);
    }
}
