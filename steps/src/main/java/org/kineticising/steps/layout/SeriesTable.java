package org.kineticising.steps.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A table of levels over time, such as gene expression, in the order of its input. */
public final class SeriesTable {
    private final String name;
    private final List<String> units;
    private final Optional<Column.Type> trialType;
    private final Timeline timeline;
    private final double[][] values;

    private SeriesTable(
            String name, List<String> units, Optional<Column.Type> trialType, Timeline timeline, double[][] values) {
        this.name = name;
        this.units = units;
        this.trialType = trialType;
        this.timeline = timeline;
        this.values = values;
    }

    /** The columns of {@link #asPatterns}, if those of the series tell them. */
    public static Optional<List<Column>> patternColumns(Table table, PatternOptions options) {
        return PatternsTable.units(table, options).map(units -> {
            Header header = new Header(table);
            return PatternsTable.columns(
                    trialType(header, new Timeline(header, options).trialColumn()), Column.Type.NUMBER, units);
        });
    }

    /** Trials stay whole numbers if they came as such. Any other label is text. */
    static Optional<Column.Type> trialType(Header header, int column) {
        return column < 0
                ? Optional.empty()
                : Optional.of(header.type(column) == Column.Type.INTEGER ? Column.Type.INTEGER : Column.Type.TEXT);
    }

    public static SeriesTable read(Table input, PatternOptions options, Context context) {
        Table table = Orientation.withUnitsAsColumns(input, options, context);
        Header header = new Header(table);
        Timeline timeline = new Timeline(header, options);
        if (header.has("unit") && header.free().length == 1 && timeline.isTimed()) {
            throw new BadInputException("%s holds no series.%s", table.name(), header.spikeHint());
        }
        Header.Units units = header.units(PatternsTable.OWN_COLUMNS, context);
        List<Doubles> values =
                Stream.generate(Doubles::new).limit(units.columns().length).toList();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(60 + 13.0 * values.size());
                if (timeline.add(reading)) {
                    for (int unit = 0; unit < values.size(); unit++) {
                        values.get(unit).add(reading.optionalNumber(units.columns()[unit]));
                    }
                }
            }
            reading.requireRows();
        }
        timeline.finish(input, context);
        return new SeriesTable(
                input.name(),
                units.names(),
                trialType(header, timeline.trialColumn()),
                timeline,
                values.stream().map(Doubles::trimmed).toArray(double[][]::new));
    }

    public List<String> units() {
        return units;
    }

    public int rows() {
        return timeline.size();
    }

    /** A row's trial, numbered from 0 in the order of appearance. */
    public int trial(int row) {
        return timeline.trial(row);
    }

    public double time(int row) {
        return timeline.time(row);
    }

    /** False if the times are only the rows' places in their trials. */
    public boolean isTimed() {
        return timeline.isTimed();
    }

    /** A unit's level in each row, or NaN. */
    public double[] values(int unit) {
        return values[unit];
    }

    /** For each row, the row one step earlier in its trial, or −1. */
    public int[] predecessors() {
        int[] order = timeline.order()
                .orElseGet(() -> IntStream.range(0, timeline.size()).toArray());
        Timeline sorted = timeline.reordered(order);
        Spacing spacing = new Spacing(sorted, name);
        int[] predecessors = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            boolean follows = row > 0
                    && sorted.trial(row) == sorted.trial(row - 1)
                    && !spacing.isGap(sorted.time(row) - sorted.time(row - 1));
            predecessors[order[row]] = follows ? order[row - 1] : -1;
        }
        return predecessors;
    }

    /** The same trials and times, with these spins. */
    public Table asPatterns(ComputedTable.Spins spins) {
        List<String> trials = timeline.trialNames();
        ComputedTable.Filler filler = (row, cells) -> {
            trialType.ifPresent(type -> cells.text(trials.get(timeline.trial(row))));
            cells.number(timeline.time(row));
        };
        return new ComputedTable(
                PatternsTable.columns(trialType, Column.Type.NUMBER, units), timeline.size(), filler, spins);
    }
}
