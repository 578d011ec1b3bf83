package org.kineticising.steps.table;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.kineticising.engine.patterns.Patterns;

/** An output whose rows are worked out as they are read, so that a large result is never held as cells. */
public final class ComputedTable implements Table {
    private final List<Column> columns;
    private final int size;
    private final Filler filler;
    private final Spins spins;
    private final String name;

    /** Writes one row, from left to right. */
    public interface Filler {
        void fill(int row, Cells cells);
    }

    /** The columns of type spin that end a row. */
    public interface Spins {
        /** Packs a row, and the mask of its missing cells. Both arrays arrive cleared. */
        void fill(int row, long[] up, long[] missing);
    }

    public ComputedTable(List<Column> columns, int size, Filler filler) {
        this(columns, size, filler, (row, up, missing) -> {});
    }

    public ComputedTable(List<Column> columns, int size, Filler filler, Spins spins) {
        this(columns, size, filler, spins, "the table");
    }

    private ComputedTable(List<Column> columns, int size, Filler filler, Spins spins, String name) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.size = size;
        this.filler = filler;
        this.spins = spins;
    }

    /** The same table, under the name of what it was made from. */
    public ComputedTable named(String newName) {
        return new ComputedTable(columns, size, filler, spins, newName);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    /** The cells of one row. NaN and empty text stand for a missing cell. */
    public static final class Cells {
        private final double[] numbers;
        private final String[] texts;
        private int filled;

        private Cells(int count) {
            numbers = new double[count];
            texts = new String[count];
        }

        public Cells number(double value) {
            texts[filled] = null;
            numbers[filled++] = value;
            return this;
        }

        public Cells number(OptionalDouble value) {
            return number(value.orElse(Double.NaN));
        }

        public Cells numbers(int count, IntToDoubleFunction values) {
            for (int index = 0; index < count; index++) {
                number(values.applyAsDouble(index));
            }
            return this;
        }

        public Cells text(String value) {
            texts[filled++] = value;
            return this;
        }
    }

    private final class Cursor implements Rows {
        private final int firstSpin = (int) columns.stream()
                .filter(column -> column.type() != Column.Type.SPIN)
                .count();
        private final Cells cells = new Cells(firstSpin);
        private final long[] up = new long[Patterns.words(columns.size() - firstSpin)];
        private final long[] missing = new long[up.length];
        private int row = -1;

        @Override
        public boolean next() {
            if (row + 1 >= size) {
                return false;
            }
            cells.filled = 0;
            filler.fill(++row, cells);
            Arrays.fill(up, 0);
            Arrays.fill(missing, 0);
            spins.fill(row, up, missing);
            return true;
        }

        @Override
        public boolean isMissing(int column) {
            return column < firstSpin && cells.texts[column] != null
                    ? cells.texts[column].isEmpty()
                    : Double.isNaN(number(column));
        }

        @Override
        public double number(int column) {
            if (column < firstSpin) {
                return cells.texts[column] == null ? cells.numbers[column] : Numbers.parse(cells.texts[column]);
            }
            int unit = column - firstSpin;
            return (missing[unit >>> 6] >>> unit & 1) != 0 ? Double.NaN : 2 * (up[unit >>> 6] >>> unit & 1) - 1;
        }

        @Override
        public String text(int column) {
            if (column < firstSpin && cells.texts[column] != null) {
                return cells.texts[column];
            }
            return isMissing(column) ? "" : Numbers.format(number(column));
        }

        @Override
        public boolean spins(int first, int count, long[] ones, long[] zeros) {
            if (first != firstSpin || first + count != columns.size()) {
                return Rows.super.spins(first, count, ones, zeros);
            }
            long anyMissing = 0;
            for (int word = 0; word < up.length; word++) {
                ones[word] = up[word];
                zeros[word] = 0;
                anyMissing |= missing[word];
            }
            return anyMissing == 0;
        }

        @Override
        public double progress() {
            return (row + 1.0) / size;
        }

        @Override
        public String place() {
            return "row " + (row + 1);
        }
    }
}
