package org.kineticising.steps.read.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * Couplings as a table: a row per target and a column per source, for each time. NaN stands for a missing cell: the
 * row and column of a unit that was left out, or a field that is not known.
 */
public record CouplingsTable(List<String> units, Times times, List<Network> networks) {
    static final List<String> OWN_COLUMNS = List.of("time", "target", "field");

    /** The units, if the columns alone tell them. */
    public static Optional<List<String>> units(Table table, NetworkOptions options) {
        return new CouplingsReader(table, options, Context.silent()).namedUnits();
    }

    public static boolean isTimed(Table table, NetworkOptions options) {
        return new Header(table).find("time", options.timeColumn, NetworkOptions.TIME_COLUMN) >= 0;
    }

    public static CouplingsTable read(Table table, NetworkOptions options, Context context) {
        return new CouplingsReader(table, options, context).read();
    }

    public static List<Column> columns(List<String> units, boolean timed) {
        List<Column> columns = Times.columns(timed, Column.text("target"), Column.number("field"));
        columns.addAll(Header.unitColumns(units, OWN_COLUMNS, Column.Type.NUMBER));
        return columns;
    }

    /** Builds the table from one row at a time, so that its matrices need not exist. */
    public static Table table(List<String> units, Times times, RowSource source) {
        int count = units.size();
        return new ComputedTable(columns(units, times.isTimed()), count * times.count(), (row, cells) -> {
            int slice = row / count;
            int target = row % count;
            times.write(slice, cells).text(units.get(target)).number(source.field(slice, target));
            cells.numbers(count, source.row(slice, target));
        });
    }

    /** The cells of a table of couplings. */
    public interface RowSource {
        double field(int slice, int target);

        double coupling(int slice, int target, int source);

        /** A target's couplings by source, for those who can find them faster together. */
        default IntToDoubleFunction row(int slice, int target) {
            return source -> coupling(slice, target, source);
        }
    }

    public Table toTable() {
        return table(units, times, new RowSource() {
            @Override
            public double field(int slice, int target) {
                return networks.get(slice).fields()[target];
            }

            @Override
            public double coupling(int slice, int target, int source) {
                return networks.get(slice).coupling(target, source);
            }
        });
    }

    public boolean isLeftOut(int slice, int unit) {
        return Double.isNaN(networks.get(slice).coupling(unit, unit));
    }

    /** The units that are left out at any time. */
    public List<String> leftOut() {
        return IntStream.range(0, units.size())
                .filter(unit -> IntStream.range(0, times.count()).anyMatch(slice -> isLeftOut(slice, unit)))
                .mapToObj(units::get)
                .toList();
    }

    public void warnOfLeftOut(Context context) {
        List<String> leftOut = leftOut();
        if (!leftOut.isEmpty()) {
            context.warn(
                    "Left out %s whose couplings are missing: %s.",
                    Words.count(leftOut.size(), "unit"), Words.list(leftOut));
        }
    }
}
