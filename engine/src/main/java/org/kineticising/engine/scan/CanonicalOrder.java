package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * Orders units and trials by their spikes alone. Ties at bin edges, samples of pairs and the rounding of sums all
 * follow the order of the units, so the scan works in this one, and no order of rows or names can change its result.
 */
final class CanonicalOrder {
    private final int[] units;
    private final int[] places;
    private final int[] trials;
    private final SpikeTrains spikes;

    CanonicalOrder(SpikeTrains given) {
        // Units are compared by their trains in an order of their own, since that of the trials depends on theirs.
        long[][][] byUnit = new long[given.units()][given.trials()][];
        for (int unit = 0; unit < byUnit.length; unit++) {
            for (int trial = 0; trial < given.trials(); trial++) {
                byUnit[unit][trial] = given.times(trial, unit);
            }
            Arrays.sort(byUnit[unit], Arrays::compare);
        }
        units = order(byUnit);
        places = new int[units.length];
        long[][][] byTrial = new long[given.trials()][units.length][];
        for (int place = 0; place < units.length; place++) {
            places[units[place]] = place;
            for (int trial = 0; trial < byTrial.length; trial++) {
                byTrial[trial][place] = given.times(trial, units[place]);
            }
        }
        trials = order(byTrial);
        spikes = SpikeTrains.ofNanoseconds(
                Arrays.stream(trials).mapToObj(trial -> byTrial[trial]).toArray(long[][][]::new));
    }

    /** The units with the most spikes come first. */
    SpikeTrains spikes() {
        return spikes;
    }

    int placeOf(int givenUnit) {
        return places[givenUnit];
    }

    int givenUnit(int place) {
        return units[place];
    }

    int givenTrial(int place) {
        return trials[place];
    }

    private static int[] order(long[][][] groups) {
        long[] sizes = Arrays.stream(groups)
                .mapToLong(group ->
                        Arrays.stream(group).mapToLong(train -> train.length).sum())
                .toArray();
        Comparator<Integer> bySize = Comparator.comparingLong(group -> -sizes[group]);
        return IntStream.range(0, groups.length)
                .boxed()
                .sorted(bySize.thenComparing(
                        (one, other) -> Arrays.compare(groups[one], groups[other], Arrays::compare)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
