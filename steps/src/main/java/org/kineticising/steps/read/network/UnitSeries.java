package org.kineticising.steps.read.network;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * A table with a row per time and a column per unit: magnetizations or fields.
 *
 * @param values as {@code [time][unit]}, with NaN for a missing cell
 */
public record UnitSeries(List<String> units, Times times, double[][] values) {
    private static final List<String> OWN_COLUMNS = List.of("time");

    public static List<Column> columns(List<String> units) {
        List<Column> columns = Times.columns(true);
        columns.addAll(Header.unitColumns(units, OWN_COLUMNS, Column.Type.NUMBER));
        return columns;
    }

    /** Gives the rows that go with each scope of a table of couplings. */
    public static Function<Scope, Table> matching(Table table, Context context) {
        return Split.of(
                        table,
                        Scope.Key.NAMED,
                        NetworkOptions.OPTIONS,
                        new NetworkOptions(),
                        column -> column < new Header(table).find("time"))
                .matching(context);
    }

    /** Reads the given units, whose cells must not be missing. A table without times must have one row. */
    public static UnitSeries read(Table table, List<String> wanted, Context context) {
        Header header = new Header(table);
        int timeColumn = header.find("time");
        Header.Units units = header.units(OWN_COLUMNS, context);
        int[] positions = Names.positions(wanted, units.names(), table.name());
        TreeMap<Double, double[]> rows = new TreeMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(200 + 16.0 * positions.length);
                double[] row = new double[positions.length];
                for (int unit = 0; unit < row.length; unit++) {
                    reading.number(units.columns()[positions[unit]]);
                    row[unit] = CouplingsReader.value(reading, units.columns()[positions[unit]]);
                }
                if (rows.put(timeColumn < 0 ? 0 : reading.number(timeColumn) + 0.0, row) != null) {
                    throw timeColumn < 0
                            ? new BadInputException(
                                    "%s has several rows but no column \"time\". Add one.", table.name())
                            : reading.fault(timeColumn, "That time has a row already.");
                }
            }
            reading.requireRows();
        }
        return new UnitSeries(
                wanted,
                timeColumn < 0 ? Times.NONE : Times.of(rows.keySet()),
                rows.values().toArray(double[][]::new));
    }

    public Table toTable() {
        return new ComputedTable(
                columns(units),
                values.length,
                (row, cells) -> cells.number(times.at(row)).numbers(units.size(), unit -> values[row][unit]));
    }
}
