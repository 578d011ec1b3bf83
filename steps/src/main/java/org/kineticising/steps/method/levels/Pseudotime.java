package org.kineticising.steps.method.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Joins cells' levels with a table that has a row per cell and a column of pseudotime per branch. */
public final class Pseudotime {
    private record Place(String cell, String branch, double time) {}

    /** The levels of each cell, in the order of the units. */
    private record Cells(List<String> units, Map<String, double[]> levels) {}

    private Pseudotime() {}

    /** How to read what {@link #join} gives. */
    public static PatternOptions layout() {
        PatternOptions options = new PatternOptions();
        options.unitsAs = PatternOptions.UnitsAs.COLUMNS;
        return options;
    }

    /** A series with a trial for each branch. The cells' names tell which way round the levels lie. */
    public static Table join(Table levels, Table pseudotime, List<String> ignored, Context context) {
        List<Place> places = places(pseudotime);
        Set<String> named = places.stream().map(Place::cell).collect(Collectors.toCollection(LinkedHashSet::new));
        Cells cells = cells(levels, named, ignored, context);
        List<String> absent =
                named.stream().filter(cell -> !cells.levels.containsKey(cell)).toList();
        if (absent.size() == named.size()) {
            throw new BadInputException(
                    "No cell of %s (%s) is a row or a column of %s. Make the names agree.",
                    pseudotime.name(), Words.list(absent), levels.name());
        }
        if (!absent.isEmpty()) {
            context.warn(
                    "Left out %s of %s that %s lacks: %s.",
                    Words.count(absent.size(), "cell"), pseudotime.name(), levels.name(), Words.list(absent));
        }
        int unplaced = cells.levels.size() - named.size() + absent.size();
        if (unplaced > 0) {
            context.warn("Left out %s of %s without a pseudotime.", Words.count(unplaced, "cell"), levels.name());
        }
        places.removeIf(place -> !cells.levels.containsKey(place.cell));
        List<Column> columns = new ArrayList<>(List.of(Column.text("trial"), Column.number("time")));
        cells.units.forEach(
                unit -> columns.add(Column.number(unit.matches("(?i)trial|time") ? unit + " (unit)" : unit)));
        return new ComputedTable(columns, places.size(), (row, filled) -> {
            Place place = places.get(row);
            double[] values = cells.levels.get(place.cell);
            filled.text(place.branch).number(place.time).numbers(values.length, unit -> values[unit]);
        });
    }

    /** The column of names: the first, unless that only holds the keys that a host gave to the rows. */
    static int nameColumn(Table table) {
        List<Column> columns = table.columns();
        return columns.size() > 1
                        && columns.get(0).name().isBlank()
                        && columns.get(1).type() == Column.Type.TEXT
                ? 1
                : 0;
    }

    private static List<Place> places(Table table) {
        int names = nameColumn(table);
        List<Place> places = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                String cell = rows.text(names).strip();
                if (!seen.add(cell)) {
                    throw twice(table, cell);
                }
                for (int branch = names + 1; branch < table.columns().size(); branch++) {
                    double time = number(table, rows, branch);
                    if (!Double.isNaN(time)) {
                        places.add(new Place(cell, "branch " + (branch - names), time));
                    }
                }
            }
        }
        if (places.isEmpty()) {
            throw new BadInputException(
                    "%s holds no pseudotime. It needs the cells' names in its first column, and then a column for each"
                            + " branch.",
                    table.name());
        }
        return places;
    }

    private static Cells cells(Table table, Set<String> named, List<String> ignored, Context context) {
        int names = nameColumn(table);
        List<Column> columns = table.columns();
        int[] numeric = IntStream.range(names + 1, columns.size())
                .filter(column -> !ignored.contains(columns.get(column).name().strip()))
                .toArray();
        List<String> headers = Arrays.stream(numeric)
                .mapToObj(column -> columns.get(column).name().strip())
                .toList();
        Map<String, double[]> lines = new LinkedHashMap<>();
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                context.work().checkCancelled();
                Limits.memory(30.0 * numeric.length * lines.size(), "Reading " + table.name(), "Keep fewer genes");
                double[] values = Arrays.stream(numeric)
                        .mapToDouble(column -> number(table, rows, column))
                        .toArray();
                if (lines.put(rows.text(names).strip(), values) != null) {
                    throw twice(table, rows.text(names));
                }
            }
        }
        if (headers.stream().noneMatch(named::contains)) {
            return new Cells(headers, lines);
        }
        Map<String, double[]> byCell = new HashMap<>();
        for (int index = 0; index < numeric.length; index++) {
            int cell = index;
            if (byCell.put(
                            headers.get(cell),
                            lines.values().stream()
                                    .mapToDouble(line -> line[cell])
                                    .toArray())
                    != null) {
                throw twice(table, headers.get(cell));
            }
        }
        return new Cells(List.copyOf(lines.keySet()), byCell);
    }

    private static double number(Table table, Rows rows, int column) {
        double value = rows.number(column);
        if (!Double.isFinite(value)
                && !rows.isMissing(column)
                && !rows.text(column).strip().matches("(?i)na|nan")) {
            throw new BadInputException(
                    "Column %s has %s in %s, which is no finite number. Correct it, or remove the column.",
                    Words.quote(table.columns().get(column).name()), Words.quote(rows.text(column)), rows.place());
        }
        return value;
    }

    private static BadInputException twice(Table table, String name) {
        return new BadInputException(
                "%s has the name %s twice. Give each cell and gene its own name.", table.name(), Words.quote(name));
    }
}
