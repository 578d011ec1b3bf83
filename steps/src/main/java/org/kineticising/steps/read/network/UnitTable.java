package org.kineticising.steps.read.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** A table with a row for each unit, such as their positions or their areas. */
public final class UnitTable {
    public static final Key POSITIONS =
            new Key("positions", "Where the units lie: a table of unit, x and y, such as unit_info.csv.");
    public static final String X = "x";
    public static final String Y = "y";

    private UnitTable() {}

    private record Place(Scope scope, String unit) {}

    public static void checkPositions(Table table) {
        require(table, "Positions", List.of("unit", X, Y));
    }

    public static void require(Table table, String what, List<String> columns) {
        Header header = new Header(table);
        if (!columns.stream().allMatch(header::has)) {
            throw new BadInputException(
                    "%s need the columns %s, and %s has %s. Rename its columns.",
                    what, Words.list(columns).replaceFirst(", (?!.*,)", " and "), table.name(), header.names());
        }
    }

    /** Gives the units their x and y. */
    public static NetworkTable addPositions(Table table, NetworkTable networks, Context context) {
        checkPositions(table);
        return placed(table, Sheet.read(table, context), networks, context);
    }

    /** Gives the units every column in which each has one value. x and y are checked as positions. */
    public static NetworkTable addAll(Table table, NetworkTable networks, Context context) {
        require(table, "The units' attributes", List.of("unit"));
        Sheet sheet = Sheet.read(table, context);
        boolean positions = sheet.has(X) && sheet.has(Y);
        List<String> keys = Stream.concat(
                        Stream.of("unit"),
                        Scope.Key.NAMED.stream()
                                .filter(networks.keys()::contains)
                                .map(Scope.Key::column))
                .toList();
        List<String> taken = List.of("unit", "recording", "well", "epoch");
        Collection<List<Integer>> units = sheet.rows()
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> keys.stream().map(key -> sheet.text(key, row)).toList()))
                .values();
        List<String> columns = sheet.names().stream()
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
                .filter(name -> units.stream()
                        .allMatch(rows -> rows.stream()
                                .allMatch(row -> sheet.text(name, row).equals(sheet.text(name, rows.get(0))))))
                .toList();
        NetworkTable described = add(sheet, columns, networks);
        if (positions) {
            return placed(table, sheet, described, context);
        }
        if (described.graphs().stream()
                .allMatch(graph -> IntStream.range(0, graph.units().size())
                        .allMatch(unit -> columns.stream()
                                .allMatch(column -> graph.units()
                                        .attributes()
                                        .text(column.toLowerCase(Locale.ROOT), unit)
                                        .isEmpty())))) {
            context.warn(
                    "%s tells nothing of the network's units. It needs their names under \"unit\", and one value"
                            + " for each in another column.",
                    table.name());
        }
        return described;
    }

    private static NetworkTable placed(Table table, Sheet sheet, NetworkTable networks, Context context) {
        for (String axis : List.of(X, Y)) {
            sheet.rows()
                    .filter(row -> !Double.isFinite(sheet.columns().number(axis, row))
                            && !sheet.text(axis, row).isEmpty())
                    .findFirst()
                    .ifPresent(row -> {
                        throw new BadInputException(
                                "In %s, the %s of %s is %s. It must be a finite number.",
                                table.name(),
                                axis,
                                Words.quote(sheet.text("unit", row)),
                                Words.quote(sheet.text(axis, row)));
                    });
        }
        NetworkTable placed = add(sheet, List.of(X, Y), networks);
        List<String> unplaced = lacking(placed, List.of(X, Y));
        if (!unplaced.isEmpty()
                && unplaced.size()
                        == networks.graphs().stream()
                                .mapToInt(graph -> graph.units().size())
                                .sum()) {
            context.warn(
                    "%s gives no position for any unit of the network (%s), so the layout follows the edges. Units are"
                            + " matched by name.",
                    table.name(), Words.list(unplaced));
        } else if (!unplaced.isEmpty()) {
            context.warn(
                    "%s gives no position for %s, drawn below the others: %s.",
                    table.name(), Words.count(unplaced.size(), "unit"), Words.list(unplaced));
        }
        return placed;
    }

    /** The units that have an empty cell under any of these columns. */
    public static List<String> lacking(NetworkTable networks, List<String> columns) {
        return networks.graphs().stream()
                .flatMap(graph -> IntStream.range(0, graph.units().size())
                        .filter(unit -> columns.stream()
                                .anyMatch(column -> graph.units()
                                        .attributes()
                                        .text(column.toLowerCase(Locale.ROOT), unit)
                                        .isEmpty()))
                        .mapToObj(unit -> graph.scope().label(graph.units().name(unit))))
                .toList();
    }

    /** Gives the units these columns. They are matched by name, and by the keys that both tables have. */
    public static NetworkTable add(Sheet sheet, List<String> columns, NetworkTable networks) {
        List<Scope.Key> keys = Scope.Key.NAMED.stream()
                .filter(key -> networks.keys().contains(key) && sheet.has(key.column()))
                .toList();
        Map<Place, Integer> rows = new HashMap<>();
        sheet.rows()
                .filter(row -> columns.stream()
                        .anyMatch(column -> !sheet.text(column, row).isEmpty()))
                .forEach(row -> {
                    Scope scope = new Scope(
                            sheet.text("recording", row),
                            sheet.text("well", row),
                            sheet.text("epoch", row),
                            OptionalDouble.empty());
                    int first = rows.computeIfAbsent(
                            new Place(scope.only(keys), Labels.whole(sheet.text("unit", row))), added -> row);
                    if (columns.stream()
                            .anyMatch(column -> !sheet.text(column, row).equals(sheet.text(column, first)))) {
                        throw new BadInputException(
                                "%s has two rows for the unit %s, which differ under %s. Keep one.",
                                sheet.name(), Words.quote(sheet.text("unit", row)), Words.list(columns));
                    }
                });
        List<Attribute> wanted = sheet.columns().list().stream()
                .filter(column -> columns.stream().anyMatch(column.name()::equalsIgnoreCase))
                .toList();
        return networks.map(graph -> {
            int[] own = graph.units().names().stream()
                    .mapToInt(name -> rows.getOrDefault(new Place(graph.scope().only(keys), name), -1))
                    .toArray();
            return graph.with(wanted.stream()
                    .map(column -> new Attribute(
                            column.column(),
                            unit -> own[unit] < 0
                                    ? Double.NaN
                                    : column.numbers().applyAsDouble(own[unit]),
                            unit -> own[unit] < 0
                                    ? ""
                                    : column.texts().apply(own[unit]).strip()))
                    .toArray(Attribute[]::new));
        });
    }
}
