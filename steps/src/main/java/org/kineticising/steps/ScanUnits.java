package org.kineticising.steps;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** The scan's table of units. */
final class ScanUnits {
    /** No cell fires twice within this many nanoseconds. */
    private static final long REFRACTORY = 1_500_000;
    /** A unit with a larger share of such intervals is flagged. */
    private static final double MOST_VIOLATIONS = 0.01;

    /** A unit's row, as it is gathered. */
    private static final class Unit {
        private final ScanWell well;
        private final int index;
        private final long spikes;
        private final double violations;
        private final Set<String> flags = new TreeSet<>();
        private int excited;
        private int inhibited;
        private int inputs;

        Unit(ScanWell well, int index) {
            this.well = well;
            this.index = index;
            spikes = well.trains().spikes(index);
            violations = violations(well.trains(), index);
            if (violations > MOST_VIOLATIONS) {
                flags.add("refractory violations");
            }
            if (spikes == 0) {
                flags.add("silent");
            }
        }

        String type() {
            if (excited > 0) {
                return inhibited > 0 ? "mixed" : "excitatory";
            }
            return inhibited > 0 ? "inhibitory" : "unknown";
        }
    }

    private ScanUnits() {}

    static Table table(boolean hasWells, List<ScannedWell> wells) {
        List<Unit> units = wells.stream().flatMap(well -> units(well).stream()).toList();
        List<Column> columns = ScanTables.columns(
                hasWells,
                Column.text("unit"),
                Column.integer("spikes"),
                Column.number("rate"),
                Column.number("refractory_violations"),
                Column.text("type"),
                Column.integer("outputs"),
                Column.integer("inputs"),
                Column.text("flags"));
        return new ComputedTable(columns, units.size(), (row, cells) -> {
            Unit unit = units.get(row);
            ScanTables.name(unit.well, unit.index, cells)
                    .number(unit.spikes)
                    .number(unit.well.seconds() > 0 ? unit.spikes / unit.well.seconds() : Double.NaN)
                    .number(unit.violations)
                    .text(unit.type())
                    .number(unit.excited + unit.inhibited)
                    .number(unit.inputs)
                    .text(String.join("; ", unit.flags));
        });
    }

    private static List<Unit> units(ScannedWell scanned) {
        List<String> names = scanned.well().units();
        List<Unit> units = IntStream.range(0, names.size())
                .mapToObj(unit -> new Unit(scanned.well(), unit))
                .toList();
        for (DelayedCoupling pair : scanned.result().couplings()) {
            Unit source = units.get(pair.source());
            if (pair.called()) {
                source.excited += pair.coupling() > 0 ? 1 : 0;
                source.inhibited += pair.coupling() > 0 ? 0 : 1;
                units.get(pair.target()).inputs++;
            }
            if (pair.artefact() != Artefact.NONE && pair.artefact() != Artefact.COPY) {
                boolean named = pair.artefact() == Artefact.SAME_CELL || pair.artefact() == Artefact.COUNTED_TWICE;
                String word = ScannedWell.word(pair.artefact());
                source.flags.add(named ? word + " (" + names.get(pair.target()) + ")" : word);
            }
        }
        scanned.result().copies().forEach(copy -> units.get(copy.unit()).flags.add("left out"));
        scanned.result().bursting().forEach(unit -> units.get(unit).flags.add("bursts"));
        return units;
    }

    /** The share of a unit's intervals that are too short, or NaN if it has none. */
    private static double violations(SpikeTrains trains, int unit) {
        double intervals = 0;
        double violations = 0;
        for (int trial = 0; trial < trains.trials(); trial++) {
            long[] train = trains.times(trial, unit);
            for (int spike = 1; spike < train.length; spike++) {
                intervals++;
                violations += train[spike] - train[spike - 1] < REFRACTORY ? 1 : 0;
            }
        }
        return violations / intervals;
    }
}
