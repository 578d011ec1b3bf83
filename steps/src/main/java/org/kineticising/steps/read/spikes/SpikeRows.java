package org.kineticising.steps.read.spikes;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Spikes that have been read, as a table with a row each. A step takes them back without going through the rows. */
record SpikeRows(SpikesTable source, String name) implements Table {
    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(source.wells().isEmpty() ? List.of() : List.of(Column.text("well")));
        columns.addAll(List.of(Column.text("unit"), Column.number("time")));
        source.trialType().ifPresent(type -> columns.add(new Column("trial", type)));
        return columns;
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    private final class Cursor implements Rows {
        private final int timeColumn = source.wells().isEmpty() ? 1 : 2;
        private final double ticksPerSecond = source.ticksPerSecond();
        private double[] train = source.times(0, 0);
        private int unit;
        private int trial;
        private int spike = -1;
        private long row;

        @Override
        public boolean next() {
            if (row == source.spikes()) {
                return false;
            }
            for (spike++; spike == train.length; spike = 0) {
                if (++trial == source.trials()) {
                    trial = 0;
                    unit++;
                }
                train = source.times(trial, unit);
            }
            row++;
            return true;
        }

        @Override
        public boolean isMissing(int column) {
            return false;
        }

        @Override
        public double number(int column) {
            return column == timeColumn ? Numbers.quotient(train[spike], ticksPerSecond) : Numbers.parse(text(column));
        }

        @Override
        public String text(int column) {
            return switch (column - timeColumn) {
                case -2 -> source.wellOf(unit);
                case -1 -> source.nameInWell(unit);
                case 0 -> Numbers.format(number(column));
                default -> source.trialNames().get(trial);
            };
        }

        @Override
        public double progress() {
            return (double) row / source.spikes();
        }

        @Override
        public String place() {
            return "spike " + row + " of " + name;
        }
    }
}
