package org.kineticising.steps.read.spikes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Spikes that have been read, as a table with a row each. A step takes them back without going through the rows. */
record SpikeRows(SpikesTable source, String name) implements Table {
    private static final double[] NO_TIME = {Double.NaN};

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(source.wells().isEmpty() ? List.of() : List.of(Column.text("well")));
        columns.addAll(List.of(Column.text("unit"), Column.number("time")));
        source.trialType().ifPresent(type -> columns.add(new Column("trial", type)));
        columns.addAll(source.hasDurations() ? List.of(Column.number(SpikesTable.DURATION)) : List.of());
        return columns;
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    private final class Cursor implements Rows {
        private final int timeColumn = source.wells().isEmpty() ? 1 : 2;
        private final double ticksPerSecond = source.ticksPerSecond();

        /** For each well, the trials that have a row so far. */
        private final Map<String, BitSet> listed = new HashMap<>();

        private double[] train = {};
        private boolean unitListed;
        private int unit;
        private int trial = -1;
        private int spike = -1;
        private long row;

        @Override
        public boolean next() {
            for (spike++; spike >= train.length; spike = 0) {
                if (++trial == source.trials()) {
                    trial = 0;
                    unit++;
                    unitListed = false;
                }
                if (unit >= source.units().size()) {
                    return false;
                }
                train = source.hasDurations() ? listedTrain() : source.times(trial, unit);
            }
            row++;
            return true;
        }

        /** In cut spikes, silent units and trials count too, so each gets a row without a time. */
        private double[] listedTrain() {
            double[] times = source.times(trial, unit);
            BitSet trials = listed.computeIfAbsent(source.wellOf(unit), added -> new BitSet());
            if (times.length == 0 && (duration() == 0 || unitListed && trials.get(trial))) {
                return times;
            }
            trials.set(trial);
            unitListed = true;
            return times.length == 0 ? NO_TIME : times;
        }

        private double duration() {
            return source.durations(source.wellOf(unit))
                    .map(durations -> durations[trial])
                    .orElse(0.0);
        }

        @Override
        public boolean isMissing(int column) {
            return column == timeColumn && train == NO_TIME;
        }

        @Override
        public double number(int column) {
            return column == timeColumn
                    ? Numbers.quotient(train[spike], ticksPerSecond)
                    : column == timeColumn + 2 ? duration() : Numbers.parse(text(column));
        }

        @Override
        public String text(int column) {
            return switch (column - timeColumn) {
                case -2 -> source.wellOf(unit);
                case -1 -> source.nameInWell(unit);
                case 1 -> source.trialNames().get(trial);
                default -> isMissing(column) ? "" : Numbers.format(number(column));
            };
        }

        @Override
        public double progress() {
            return Math.min(1, row / (source.spikes() + 1.0));
        }

        @Override
        public String place() {
            return "spike " + row + " of " + name;
        }
    }
}
