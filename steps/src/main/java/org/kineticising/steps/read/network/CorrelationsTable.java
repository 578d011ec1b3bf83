package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Correlations as a table: rows m and m_next, then a C row and a D row per unit, for each recording and time. */
public record CorrelationsTable(List<String> units, Times times, List<Correlations> correlations) implements Recording {
    static final List<String> OWN_COLUMNS = List.of("recording", "time", "statistic", "unit", "transitions");

    public static boolean matches(Table table) {
        Header header = new Header(table);
        // Patterns may have units of these names, but then as numbers.
        int statistic = header.find("statistic");
        return statistic >= 0
                && header.has("unit")
                && header.has("transitions")
                && (header.type(statistic) == Column.Type.TEXT || header.free().length > 3);
    }

    /** Here "recording" names what is pooled, so it is no key. */
    public static Split split(Table table, PatternOptions options) {
        List<Scope.Key> keys = options.noSplit ? List.of() : List.of(Scope.Key.WELL, Scope.Key.EPOCH);
        return Split.of(
                table, keys, PatternOptions.OPTIONS, options, column -> column < new Header(table).find("statistic"));
    }

    @Override
    public Fingerprint fingerprint() {
        double[] means = correlations.get(0).mean();
        return Fingerprint.of("correlations", units, unit -> Fingerprint.rounded(new double[] {means[unit]}));
    }

    public static List<String> units(Table table) {
        Header header = new Header(table);
        OWN_COLUMNS.forEach(header::find);
        return header.units(OWN_COLUMNS, Context.silent()).names();
    }

    public static boolean isTimed(Table table) {
        return new Header(table).has("time");
    }

    /** Reads a table, pooling all its recordings time by time. */
    public static CorrelationsTable read(Table table, double bytesPerPair, Context context) {
        return new CorrelationsReader(table, bytesPerPair, context).read();
    }

    public static List<Column> columns(List<String> units, String recording, boolean timed) {
        List<Column> columns = new ArrayList<>();
        if (!recording.isBlank()) {
            columns.add(Column.text("recording"));
        }
        columns.addAll(
                Times.columns(timed, Column.text("statistic"), Column.text("unit"), Column.integer("transitions")));
        columns.addAll(Header.unitColumns(units, OWN_COLUMNS, Column.Type.NUMBER));
        return columns;
    }

    public Table toTable(String recording) {
        int count = units.size();
        int block = 2 + 2 * count;
        return new ComputedTable(columns(units, recording, times.isTimed()), block * times.count(), (row, cells) -> {
            Correlations part = correlations.get(row / block);
            int index = row % block - 2;
            if (!recording.isBlank()) {
                cells.text(recording);
            }
            times.write(row / block, cells);
            double[] values;
            if (index < 0) {
                cells.text(index == -2 ? "m" : "m_next").text("");
                values = index == -2 ? part.mean() : part.nextMean();
            } else {
                cells.text(index < count ? "C" : "D").text(units.get(index % count));
                values = (index < count ? part.covariance() : part.delayedCovariance())[index % count];
            }
            cells.number(part.transitions()).numbers(count, unit -> values[unit]);
        });
    }
}
