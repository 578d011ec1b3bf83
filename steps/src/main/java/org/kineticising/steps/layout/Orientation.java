package org.kineticising.steps.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Turns a table whose rows are units into one whose columns are. */
final class Orientation {
    private static final Pattern UNIT_HEADING = Pattern.compile(
            "(unit|gene|neuron|channel|electrode|roi|probe|symbol)s?([ _.]?(id|name|symbol))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNTER = Pattern.compile("Row\\d+.*|\\d+");

    private Orientation() {}

    /** Whether the options or the header say that rows are units. Then the units are known only from the rows. */
    static boolean unitsAreRows(Table table, PatternOptions options) {
        if (options.unitsAs != PatternOptions.UnitsAs.AUTO) {
            return options.unitsAs == PatternOptions.UnitsAs.ROWS;
        }
        Header header = new Header(table);
        int[] free = header.free();
        return !hasTimeline(header, options)
                && free.length > 2
                && header.type(free[0]) == Column.Type.TEXT
                && UNIT_HEADING.matcher(header.name(free[0])).matches();
    }

    private static boolean hasTimeline(Header header, PatternOptions options) {
        return header.has("time")
                || header.has("trial")
                || !options.timeColumn.isBlank()
                || !options.trialColumn.isBlank();
    }

    static Table withUnitsAsColumns(Table table, PatternOptions options, Context context) {
        if (unitsAreRows(table, options)) {
            return transposed(table, options, context);
        }
        if (options.unitsAs == PatternOptions.UnitsAs.AUTO && !hasTimeline(new Header(table), options)) {
            refuseIfAmbiguous(table);
        }
        return table;
    }

    private static int nameColumn(Header header) {
        int[] free = header.free();
        return free.length > 0 && header.type(free[0]) == Column.Type.TEXT ? free[0] : header.rowNames();
    }

    private static void refuseIfAmbiguous(Table table) {
        Header header = new Header(table);
        int names = nameColumn(header);
        int[] free = header.free();
        Set<String> seen = new HashSet<>();
        int count = 0;
        try (Rows rows = table.rows()) {
            for (; count < free.length && rows.next(); count++) {
                if (names >= 0 && !COUNTER.matcher(rows.text(names)).matches()) {
                    seen.add(rows.text(names));
                }
            }
        }
        boolean numbered = Arrays.stream(free).allMatch(column -> !Double.isNaN(Numbers.parse(header.name(column))));
        if (count > 0 && count < free.length && (seen.size() == count || numbered)) {
            throw new BadInputException(
                    "%s has %s and %s, so its units may be the rows. Say which with --units-as rows or"
                            + " --units-as columns.",
                    table.name(), Words.count(count, "row"), Words.count(free.length, "column"));
        }
    }

    private static Table transposed(Table table, PatternOptions options, Context context) {
        if (!options.trialColumn.isBlank() || !options.timeColumn.isBlank()) {
            throw new BadInputException(
                    "With units as rows there is no time or trial column to name. Call those rows \"time\""
                            + " and \"trial\".");
        }
        Header header = new Header(table);
        options.ignoreColumns.forEach(name -> header.named(name, "--ignore-columns"));
        int[] free = header.free();
        int names =
                free.length > 0 && UNIT_HEADING.matcher(header.name(free[0])).matches() ? free[0] : nameColumn(header);
        int[] steps = Arrays.stream(free)
                .filter(column -> column != names && header.type(column) != Column.Type.TEXT)
                .toArray();
        List<Column> columns = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                Limits.units(values.size() + 1L, "If each column is a unit, say so with --units-as columns.");
                reading.budget(20.0 * steps.length);
                columns.add(Column.number(names < 0 ? Integer.toString(values.size() + 1) : reading.name(names)));
                values.add(Arrays.stream(steps)
                        .mapToDouble(reading::optionalNumber)
                        .toArray());
            }
            reading.requireRows();
        }
        double[] times = Arrays.stream(steps)
                .mapToDouble(column -> Numbers.parse(header.name(column)))
                .toArray();
        if (columns.stream().noneMatch(column -> column.name().equalsIgnoreCase("time"))) {
            if (Arrays.stream(times).allMatch(Double::isFinite)) {
                columns.add(Column.number("time"));
                values.add(times);
            } else {
                context.warn(
                        "Took the rows of %s as units and its %s as successive time steps, from left to right.",
                        table.name(), Words.count(steps.length, "column"));
            }
        }
        return new ComputedTable(
                columns, steps.length, (step, cells) -> cells.numbers(values.size(), unit -> values.get(unit)[step]));
    }
}
