package org.kineticising.steps.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

    private static final Pattern TIME_POINT = Pattern.compile(
            "(t|tp|time|day|hour|week|frame|bin|step|row)?[ _.]?[-+]?\\d[-\\d.:/ TZ+]*(h|hr|hpf|min|d|s|ms)?",
            Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 200;

    private Orientation() {}

    /** Whether the options or the header say that rows are units. Then the units are known only from the rows. */
    static boolean unitsAreRows(Table table, PatternOptions options) {
        if (options.unitsAs != PatternOptions.UnitsAs.AUTO) {
            return options.unitsAs == PatternOptions.UnitsAs.ROWS;
        }
        Header header = new Header(table);
        int[] free = header.free();
        if (hasTimeline(header, options)
                || free.length < 3
                || !UNIT_HEADING.matcher(header.name(free[0])).matches()) {
            return false;
        }
        // Over numbers, the heading may be the name of one unit among others.
        return header.type(free[0]) == Column.Type.TEXT
                || header.name(free[0]).toLowerCase(Locale.ROOT).endsWith("id")
                || Arrays.stream(free).skip(1).allMatch(column -> isTimePoint(header.name(column)));
    }

    private static boolean isTimePoint(String name) {
        return TIME_POINT.matcher(name).matches();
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
        refuseIfLong(table, options);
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
        List<String> labels = new ArrayList<>();
        try (Rows rows = table.rows()) {
            while (labels.size() < Math.max(SAMPLE, free.length) && rows.next()) {
                labels.add(names < 0 ? "" : rows.text(names));
            }
        }
        List<String> headings = Arrays.stream(free)
                .filter(column -> column != names)
                .mapToObj(header::name)
                .toList();
        boolean wide = labels.size() < headings.size();
        boolean named = Set.copyOf(labels).size() == labels.size()
                && labels.stream()
                        .noneMatch(label ->
                                label.isEmpty() || COUNTER.matcher(label).matches() || isTimePoint(label));
        // Labels such as sample1, sample2 count the rows, unless what they count is units.
        List<String> stems = labels.stream()
                .map(label -> label.replaceAll("[\\d _.-]", ""))
                .distinct()
                .toList();
        boolean serial =
                stems.size() == 1 && !UNIT_HEADING.matcher(stems.get(0)).matches();
        boolean timed = headings.stream().allMatch(Orientation::isTimePoint);
        if (!labels.isEmpty() && (named ? wide || timed || !serial : wide && timed)) {
            throw new BadInputException(
                    "%s has no column \"time\" and %s, so its units may be the rows. Say which with --units-as rows or"
                            + " --units-as columns.",
                    table.name(),
                    named
                            ? "names its rows (" + Words.list(labels.subList(0, Math.min(3, labels.size()))) + ")"
                            : "more columns than rows");
        }
    }

    /** A column that names the unit in each row would be skipped as text, and all units would become one. */
    private static void refuseIfLong(Table table, PatternOptions options) {
        Header header = new Header(table);
        new Timeline(header, options);
        int[] free = header.free();
        for (int column : free) {
            if (free.length == 2
                    && header.type(column) == Column.Type.TEXT
                    && UNIT_HEADING.matcher(header.name(column)).matches()) {
                throw new BadInputException(
                        "%s has a row for each %s and time. Pivot it, to a column for each unit.%s",
                        table.name(), Words.quote(header.name(column)), header.spikeHint());
            }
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
                if (IntStream.range(1, times.length).anyMatch(step -> times[step] < times[step - 1])) {
                    context.warn(
                            "The times in the header of %s do not rise, and the steps will be taken in order"
                                    + " of time. If"
                                    + " they are replicates, add rows called \"trial\" and \"time\".",
                            table.name());
                }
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
