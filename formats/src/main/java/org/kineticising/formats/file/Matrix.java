package org.kineticising.formats.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Numbers in rows and columns, without names. */
public record Matrix(String name, int rows, int columns, double[] values, boolean byColumn) {
    /** A side this many times the other, and of this length, is time: few record that many units so briefly. */
    private static final int LONGER = 5;

    private static final int LONG = 100;

    /** The times of the frames, under a heading that may name their unit. */
    public record Clock(String heading, double[] times) {}

    public double get(int row, int column) {
        return values[byColumn ? column * rows + row : row * columns + column];
    }

    public Matrix transposed() {
        return new Matrix(name, columns, rows, values, !byColumn);
    }

    /** With its longer side as the rows, and columns called 1, 2 and so on. */
    public Table asTallTable() {
        Table cells = (rows >= columns ? this : transposed()).table(Optional.empty());
        return new Table() {
            @Override
            public List<Column> columns() {
                return cells.columns();
            }

            @Override
            public Rows rows() {
                return cells.rows();
            }

            @Override
            public String name() {
                return name;
            }

            @Override
            public boolean hasHeader() {
                return false;
            }
        };
    }

    private Table table(Optional<Clock> times) {
        if (values.length == 0) {
            throw new BadInputException("%s holds no numbers.", name);
        }
        SeriesTable.limit(columns);
        List<Column> names = new ArrayList<>();
        times.ifPresent(clock -> names.add(Column.number(clock.heading)));
        IntStream.rangeClosed(1, columns).forEach(column -> names.add(Column.number(Integer.toString(column))));
        return new ComputedTable(names, rows, (row, cells) -> {
                    times.ifPresent(known -> cells.number(known.times[row]));
                    cells.numbers(columns, column -> get(row, column));
                })
                .named(name);
    }

    /**
     * @param times as long as one side, if the file has them
     */
    public Levels asLevels(String format, Optional<Clock> times, PatternOptions options, Context context) {
        Matrix tall = unitsAreRows(times, options, context) ? transposed() : this;
        return Levels.inColumns(
                format, tall.table(times.filter(known -> known.times.length == tall.rows)), "unit", Optional.empty());
    }

    private boolean unitsAreRows(Optional<Clock> times, PatternOptions options, Context context) {
        if (options.unitsAs != PatternOptions.UnitsAs.AUTO) {
            return options.unitsAs == PatternOptions.UnitsAs.ROWS;
        }
        int known = times.map(found -> found.times.length).orElse(options.sampleNames.size());
        if (rows != columns && (known == rows || known == columns)) {
            return known == columns;
        }
        int longer = Math.max(rows, columns);
        int shorter = Math.min(rows, columns);
        if (shorter > 1 && (longer < LONG || longer < (long) LONGER * shorter)) {
            throw new BadInputException(
                    "%s has %s and %s, and either could be the units. Say which with %s or %s.",
                    name,
                    Words.count(rows, "row"),
                    Words.count(columns, "column"),
                    PatternOptions.UNITS_AS.is("rows"),
                    PatternOptions.UNITS_AS.is("columns"));
        }
        if (shorter > 1) {
            context.warn(
                    "%s does not say which way it lies, so its longer side (%,d) was taken for time. If those"
                            + " are the units, use %s.",
                    name, longer, PatternOptions.UNITS_AS.is(rows > columns ? "rows" : "columns"));
        }
        return columns > rows;
    }
}
