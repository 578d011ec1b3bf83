package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.spikes.SpikeTrains;

/** What follows from the {@link SortingMarks}: which spikes to take out, and which lags of a pair not to trust. */
final class Sorting {
    /** The lag, in bins, up to which two waveforms overlap. */
    private static final int OVERLAP = 3;
    /** With fewer of its spikes counted twice, a unit inherits no connection that shows. */
    private static final double LEAST_SHARE = 0.02;
    /** A longer chain of needles may run along a probe, from one electrode to another. */
    private static final int LONGEST_CHAIN = 3;
    /** Copies lie within this many cells of the needle's centre. */
    private static final int COPY_REACH = 4;

    private final Map<UnitPair, SortingMarks.Mark> marks = new HashMap<>();
    /** For each unit, itself or the unit that it copies. */
    private final int[] originals;
    /** For each unit, those with which it has spikes that were counted twice. */
    private final BitSet[] partners;

    /** For each unit, those that a short chain of partners leads to. They lie on the same electrode. */
    private final BitSet[] linked;

    private final SpikeTrains cleaned;

    /** The units must be in {@link CanonicalOrder}, so that a pair's first unit is its larger one. */
    Sorting(SpikeTrains spikes, List<SortingMarks.Mark> found) {
        originals = IntStream.range(0, spikes.units()).toArray();
        partners = Stream.generate(BitSet::new).limit(spikes.units()).toArray(BitSet[]::new);
        for (SortingMarks.Mark mark : found) {
            marks.put(mark.units(), mark);
            if (mark.kind() == Artefact.SAME_CELL && !isCopy(mark.units().second())) {
                originals[mark.units().second()] = originals[mark.units().first()];
            }
        }
        long[][][] times = new long[spikes.trials()][spikes.units()][];
        for (int trial = 0; trial < times.length; trial++) {
            for (int unit = 0; unit < spikes.units(); unit++) {
                times[trial][unit] = isCopy(unit) ? new long[0] : spikes.times(trial, unit);
            }
        }
        for (SortingMarks.Mark mark : found) {
            UnitPair units = mark.units();
            if (mark.kind() == Artefact.COUNTED_TWICE && !isCopy(units.first()) && !isCopy(units.second())) {
                partners[units.first()].set(units.second());
                partners[units.second()].set(units.first());
                takeOut(mark, spikes, times);
            }
        }
        linked = Arrays.stream(partners).map(this::withinChain).toArray(BitSet[]::new);
        cleaned = SpikeTrains.ofNanoseconds(times);
    }

    /** Without copies of units, which would explain the original's connections away, and without copies of spikes. */
    SpikeTrains cleaned() {
        return cleaned;
    }

    int original(int unit) {
        return originals[unit];
    }

    Artefact artefact(UnitPair units) {
        if (isCopy(units.first()) || isCopy(units.second())) {
            return originals[units.first()] == originals[units.second()] ? Artefact.SAME_CELL : Artefact.COPY;
        }
        SortingMarks.Mark mark = marks.get(units);
        Artefact kind = mark == null ? Artefact.NONE : mark.kind();
        if (kind == Artefact.COUNTED_TWICE) {
            return kind;
        }
        boolean overlap = linked[units.first()].get(units.second())
                || kind == Artefact.SHADOW && (tangled(units.first()) || tangled(units.second()));
        return overlap ? Artefact.OVERLAP : kind;
    }

    /** The largest lag to leave out, or −1. */
    int deadTime(UnitPair units) {
        return switch (artefact(units)) {
            case COUNTED_TWICE, OVERLAP -> OVERLAP;
            case SHADOW ->
                (marks.get(units).lag() + CentralCorrelogram.CELLS_PER_BIN / 2) / CentralCorrelogram.CELLS_PER_BIN;
            case NONE, SAME_CELL, COPY, AXON, SPLIT_CELL -> -1;
        };
    }

    private BitSet withinChain(BitSet nearest) {
        BitSet reached = nearest;
        for (int link = 1; link < LONGEST_CHAIN; link++) {
            BitSet further = (BitSet) reached.clone();
            reached.stream().forEach(unit -> further.or(partners[unit]));
            reached = further;
        }
        return reached;
    }

    private boolean isCopy(int unit) {
        return originals[unit] != unit;
    }

    /** One needle may be a slip. Two show a sorter that cannot part this unit's spikes from overlapping ones. */
    private boolean tangled(int unit) {
        return partners[unit].cardinality() > 1;
    }

    /** Nothing tells whose the spikes are, so both units lose them, unless they are most of the smaller one. */
    private static void takeOut(SortingMarks.Mark mark, SpikeTrains spikes, long[][][] times) {
        int first = mark.units().first();
        int second = mark.units().second();
        double share = mark.shared() / spikes.spikes(second);
        long reach =
                (long) (share > 0.5 ? CentralCorrelogram.TOO_EARLY : COPY_REACH) * CentralCorrelogram.CELL_NANOSECONDS;
        long lag = (long) mark.lag() * CentralCorrelogram.CELL_NANOSECONDS;
        for (int trial = 0; trial < times.length && share >= LEAST_SHARE; trial++) {
            long[][] trains = times[trial];
            trains[first] = Coincidences.without(trains[first], spikes.times(trial, second), -lag - reach, reach - lag);
            if (share <= 0.5) {
                trains[second] =
                        Coincidences.without(trains[second], spikes.times(trial, first), lag - reach, lag + reach);
            }
        }
    }
}
