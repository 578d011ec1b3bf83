package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Finds the pairs on which spike sorting has left a mark. */
final class SortingMarks {
    /** Beyond the log of the number of pairs. It pays for the search over widths and lags. */
    private static final double SURE = 5;
    /** On a coarser grid, in nanoseconds, every filled cell would be a needle. */
    private static final double COARSEST_TICK = 210_000;

    /**
     * @param lag in cells: where the needle is, or how far the shadow reaches
     * @param shared the number of spikes that went to both units
     */
    record Mark(UnitPair units, Artefact kind, int lag, double shared) {}

    private final SpikeTrains spikes;
    private final boolean fine;
    private final double[] sizes;
    private final double span;

    private SortingMarks(SpikeTrains spikes, double tick) {
        this.spikes = spikes;
        fine = tick < COARSEST_TICK;
        sizes = IntStream.range(0, spikes.units()).mapToDouble(spikes::spikes).toArray();
        span = spikes.spanNanoseconds();
    }

    /** By first unit and then second. */
    static List<Mark> find(SpikeTrains spikes, double tick, Work work) {
        SortingMarks marks = new SortingMarks(spikes, tick);
        return SpikeBuckets.around(
                        spikes, CentralCorrelogram.CELLS, CentralCorrelogram.CELL_NANOSECONDS, marks::ofUnit, work)
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Mark> ofUnit(int first, int[][] row) {
        List<Mark> marks = new ArrayList<>();
        for (int second = first + 1; second < row.length; second++) {
            mark(new UnitPair(first, second), row[second]).ifPresent(marks::add);
        }
        return marks;
    }

    private Optional<Mark> mark(UnitPair units, int[] counts) {
        double one = sizes[units.first()];
        double other = sizes[units.second()];
        double chance = one * other * CentralCorrelogram.CELL_NANOSECONDS / span;
        double needed = SURE + 2 * Math.log(sizes.length);
        CentralCorrelogram central = new CentralCorrelogram(counts, chance, needed);
        double shared = central.shared();
        if (shared > Math.min(one, other) / 2 && shared > needed) {
            Artefact kind = shared > Math.max(one, other) / 2 ? Artefact.SAME_CELL : Artefact.COUNTED_TWICE;
            return Optional.of(new Mark(units, kind, 0, shared));
        }
        if (!fine) {
            return Optional.empty();
        }
        int shadow = central.shadow();
        return central.needle(shadow > 0)
                .map(needle -> new Mark(units, Artefact.COUNTED_TWICE, needle.lag(), needle.excess()))
                .or(() -> shadow > 0 ? Optional.of(new Mark(units, Artefact.SHADOW, shadow, 0)) : Optional.empty());
    }
}
