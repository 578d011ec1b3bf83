package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * Finds the moments at which most units fire at once and out of nowhere, as at a stimulus artefact, and takes their
 * spikes out. Each unit crosses its threshold at its own point of the artefact, which looks like a chain of
 * connections.
 *
 * @param onsets by trial, in nanoseconds
 * @param others the spikes outside the events
 */
record SharedEvents(long[][] onsets, SpikeTrains others) {
    private static final long WIDTH = 5 * Lags.BIN_NANOSECONDS;
    /** An event has more spikes than this many widths before it and after it, which a network burst has not. */
    private static final int FLANK_WIDTHS = 4;

    private static final int FEWEST_UNITS = 4;
    private static final int FEWEST_EVENTS = 3;
    /** Events are this many times more common than crowds of independent units. */
    private static final double EXCESS = 20;

    /** Crowds of two thirds the size are at most this many times as common as the events. */
    private static final double MOST_LESSER = 2.5;

    static SharedEvents of(SpikeTrains spikes, Work work) {
        int active = (int) IntStream.range(0, spikes.units())
                .filter(unit -> spikes.spikes(unit) > 0)
                .count();
        SharedEvents none = new SharedEvents(new long[spikes.trials()][0], spikes);
        if (active < FEWEST_UNITS) {
            return none;
        }
        List<long[]> merged = work.map(spikes.trials(), trial -> merged(spikes, trial));
        // Most of a few units, or a quarter of many.
        int crowd = Math.max(Math.min(active, 5), Math.min((7 * active + 9) / 10, Math.max(14, active / 4)));
        long found = count(merged, crowd);
        double total = merged.stream().mapToDouble(times -> times.length).sum();
        double mean = total * WIDTH / spikes.spanNanoseconds();
        if (found < FEWEST_EVENTS || found < EXCESS * total * atLeast(crowd - 1, mean)) {
            return none;
        }
        // A network's own volleys grow rarer with their size. An artefact's do not.
        int lesser = Math.max(FEWEST_UNITS, 2 * crowd / 3);
        if (count(merged, lesser) - total * atLeast(lesser - 1, mean) > MOST_LESSER * found) {
            return none;
        }
        // The same cause will at times have reached fewer units.
        int smaller = crowd;
        while (smaller > Math.max(FEWEST_UNITS, crowd / 2) && found > EXCESS * total * atLeast(smaller - 2, mean)) {
            smaller--;
        }
        long[][] onsets = new long[spikes.trials()][];
        long[][][] others = new long[spikes.trials()][spikes.units()][];
        for (int trial = 0; trial < onsets.length; trial++) {
            onsets[trial] = find(merged.get(trial), smaller).stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            for (int unit = 0; unit < spikes.units(); unit++) {
                others[trial][unit] = Coincidences.without(spikes.times(trial, unit), onsets[trial], 0, WIDTH);
            }
        }
        boolean enough = Arrays.stream(onsets).mapToInt(times -> times.length).sum() >= FEWEST_EVENTS;
        return !enough ? none : new SharedEvents(onsets, SpikeTrains.ofNanoseconds(others));
    }

    private static long count(List<long[]> merged, int crowd) {
        return merged.stream().mapToLong(times -> find(times, crowd).size()).sum();
    }

    /** The Poisson tail. */
    private static double atLeast(int count, double mean) {
        return RegularizedGamma.P.value(count, mean);
    }

    /** A unit counts once in a width, so that its own burst makes no crowd. */
    private static long[] merged(SpikeTrains spikes, int trial) {
        long[] times = new long
                [IntStream.range(0, spikes.units())
                        .map(unit -> spikes.times(trial, unit).length)
                        .reduce(0, Math::addExact)];
        int count = 0;
        for (int unit = 0; unit < spikes.units(); unit++) {
            int first = count;
            for (long time : spikes.times(trial, unit)) {
                if (count == first || time - times[count - 1] > WIDTH) {
                    times[count++] = time;
                }
            }
        }
        Arrays.sort(times, 0, count);
        return Arrays.copyOf(times, count);
    }

    private static List<Long> find(long[] times, int crowd) {
        List<Long> onsets = new ArrayList<>();
        for (int first = 0; first + crowd <= times.length; first++) {
            if (times[first + crowd - 1] - times[first] <= WIDTH) {
                int best = fullest(times, first);
                int size = within(times, times[best], times[best] + WIDTH);
                int before = within(times, times[best] - FLANK_WIDTHS * WIDTH, times[best] - 1);
                int after = within(times, times[best] + WIDTH + 1, times[best] + (FLANK_WIDTHS + 1) * WIDTH);
                if (size > Math.max(before, after)) {
                    onsets.add(times[best]);
                }
                first = Math.max(first, best + size - 1);
            }
        }
        return onsets;
    }

    /** The spike, within a width of this one, that starts the fullest window. */
    private static int fullest(long[] times, int first) {
        int best = first;
        int most = 0;
        int end = first;
        for (int start = first; start < times.length && times[start] - times[first] <= WIDTH; start++) {
            while (end < times.length && times[end] - times[start] <= WIDTH) {
                end++;
            }
            if (end - start > most) {
                most = end - start;
                best = start;
            }
        }
        return best;
    }

    private static int within(long[] times, long from, long to) {
        return Coincidences.firstFrom(times, to + 1) - Coincidences.firstFrom(times, from);
    }
}
