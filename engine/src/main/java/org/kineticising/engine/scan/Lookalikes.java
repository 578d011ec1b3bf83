package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.kineticising.engine.spikes.SpikeTrains;

/** Tells the marks of spike sorting that look like a connection. Lags and intervals are in milliseconds. */
final class Lookalikes {
    /** A weaker response is not named. */
    static final double LARGEST_P = 0.01;

    /** A gap holds less than this share of what it should, and should have held at least this many coincidences. */
    private static final double DEPTH = 0.15;

    private static final double LEAST_EXPECTED = 2;
    /** A shadow is followed in stretches of this length, and ends by this lag. */
    private static final double STRETCH = 0.5;

    private static final double LONGEST_SHADOW = 6;
    /** No cell fires twice within this, and a sorter's dead time is mostly shorter. */
    private static final double REFRACTORY = 2;
    /** The spikes of a burst follow each other within this. */
    private static final double BURST_INTERVAL = 12;

    /** An axon's copy has this share of its peak in the core, and follows at least this share of the spikes. */
    private static final double EXACT = 0.8;

    private static final double LEAST_TRANSMISSION = 0.1;
    /** A target that has this share of its spikes from the source is its relay. */
    private static final double RELAY = 0.9;
    /** A spike's history is the interval before it, in classes that end at 4, 8, 16, 32 and 64 ms. */
    private static final int HISTORIES = 6;

    private static final long SHORTEST_HISTORY = 4 * Lags.BIN_NANOSECONDS;
    private static final double DEPENDENCE_P = 1e-3;

    private Lookalikes() {}

    /**
     * The last bin of a gap that is all but empty from lag 0 on, which is too early for inhibition, or 0.
     *
     * @param chance the coincidences in a millisecond if the units were independent
     */
    static int shadow(FineCorrelogram counts, double chance) {
        double level = Math.max(counts.milliseconds(chance), counts.mean());
        int end = counts.cells(SharpPeak.EARLIEST) - 1;
        if (end < 1 || end * level < LEAST_EXPECTED || counts.mean(1, end) > DEPTH * level) {
            return 0;
        }
        int stretch = Math.max(1, counts.cells(STRETCH));
        while (end < counts.cells(LONGEST_SHADOW) && counts.mean(end + 1, end + stretch) <= DEPTH * level) {
            end++;
        }
        return (int) Math.round(counts.milliseconds(end + stretch));
    }

    /** Whether two units never fire within one cell's refractory period, though one follows the other as in a burst. */
    static boolean splitCell(FineCorrelogram counts, double chance, Timing response) {
        int gap = counts.cells(REFRACTORY) - 1;
        double level = Math.max(counts.milliseconds(chance), counts.mean(-counts.cells(BURST_INTERVAL), -gap - 1));
        return response.onset() <= BURST_INTERVAL
                && counts.mean(-gap, gap) < DEPTH * level
                && Poisson.logRatio(counts.sum(-gap, gap), (2 * gap + 1) * level) > -Math.log(LARGEST_P);
    }

    /**
     * Whether the target's spikes are the source's own, seen further along its axon. Such a copy is exact, and as
     * likely after any interval, while a synapse facilitates or depresses. A relay's synapse can be too strong for that
     * to show, so there the latency must not depend on the interval either.
     */
    static boolean axon(SharpPeak peak, SpikeTrains pair, int side) {
        int source = side > 0 ? 0 : 1;
        if (peak.coreShare() < EXACT || peak.excess() < LEAST_TRANSMISSION * pair.spikes(source)) {
            return false;
        }
        List<DoubleStream.Builder> successes =
                Stream.generate(DoubleStream::builder).limit(HISTORIES).toList();
        List<DoubleStream.Builder> latencies =
                Stream.generate(DoubleStream::builder).limit(HISTORIES).toList();
        long lag = Math.round(peak.lag() * Lags.BIN_NANOSECONDS);
        long reach = 3L * CentralCorrelogram.CELL_NANOSECONDS;
        for (int trial = 0; trial < pair.trials(); trial++) {
            long[] train = pair.times(trial, source);
            long[] target = pair.times(trial, 1 - source);
            for (int spike = 1; spike < train.length; spike++) {
                long intervals = (train[spike] - train[spike - 1]) / SHORTEST_HISTORY;
                int history = Math.min(HISTORIES - 1, Long.SIZE - Long.numberOfLeadingZeros(intervals));
                int next = Coincidences.firstFrom(target, train[spike] + lag - reach);
                boolean followed = next < target.length && target[next] <= train[spike] + lag + reach;
                successes.get(history).add(followed ? 1 : 0);
                if (followed) {
                    latencies.get(history).add(target[next] - train[spike] - lag);
                }
            }
        }
        boolean relay = peak.excess() > RELAY * pair.spikes(1 - source);
        return !differ(successes) && !(relay && differ(latencies));
    }

    private static boolean differ(List<DoubleStream.Builder> classes) {
        List<double[]> groups = new ArrayList<>();
        classes.stream()
                .map(values -> values.build().toArray())
                .filter(values -> values.length > 1)
                .forEach(groups::add);
        // Where nothing varies, the ratio is NaN.
        return groups.size() > 1
                && new OneWayAnova().anovaFValue(groups) > 1
                && new OneWayAnova().anovaPValue(groups) < DEPENDENCE_P;
    }
}
