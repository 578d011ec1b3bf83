package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Counts of pairs of spikes by lag, positive where the second unit fires later. No pair spans two trials. */
final class Correlograms {
    /** By first unit, then by how much later in the order the second unit is. */
    private final List<int[][]> counts;

    Correlograms(SpikeTrains spikes, Lags lags, Work work) {
        counts = SpikeBuckets.around(
                spikes,
                lags.bins(),
                (int) Lags.BIN_NANOSECONDS,
                (first, row) -> Arrays.copyOfRange(row, first, row.length),
                work);
    }

    /** The first unit must not come after the second. The array is shared: do not change it. */
    int[] between(int first, int second) {
        return counts.get(first)[second - first];
    }

    int[] between(UnitPair units) {
        return between(units.first(), units.second());
    }

    double mean(UnitPair units) {
        int[] bins = between(units);
        double sum = 0;
        for (int count : bins) {
            sum += count;
        }
        return sum / bins.length;
    }
}
