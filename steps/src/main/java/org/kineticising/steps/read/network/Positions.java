package org.kineticising.steps.read.network;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Where units lie, such as their electrodes or their cells. */
public final class Positions {
    public static final Key KEY =
            new Key("positions", "Where the units lie: a table of unit, x and y, such as unit_info.csv.");

    public static final String X = "x";
    public static final String Y = "y";

    private Positions() {}

    private record Place(Scope scope, String unit) {}

    private record Columns(int unit, int x, int y) {
        static Columns of(Table table) {
            Header header = new Header(table);
            Columns columns = new Columns(header.find("unit"), header.find(X), header.find(Y));
            if (columns.unit < 0 || columns.x < 0 || columns.y < 0) {
                throw new BadInputException(
                        "Positions need the columns \"unit\", \"x\" and \"y\", and %s has %s. Rename its columns.",
                        table.name(), header.names());
            }
            return columns;
        }
    }

    public static void check(Table table) {
        Columns.of(table);
    }

    /** Gives the units their x and y. They are matched by name, and by the keys that both tables have. */
    public static NetworkTable add(Table table, NetworkTable networks, Context context) {
        Columns columns = Columns.of(table);
        List<Scope.Key> shared =
                Scope.Key.NAMED.stream().filter(networks.keys()::contains).toList();
        Split split = Split.of(table, shared, NetworkOptions.OPTIONS, new NetworkOptions(), column -> true);
        Map<Place, Point2D> points = new HashMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                Place key = new Place(
                        split.scopeOf(reading.rows()),
                        reading.name(columns.unit).replaceFirst("^(\\d+)\\.0+$", "$1"));
                Point2D point =
                        new Point2D.Double(reading.optionalNumber(columns.x), reading.optionalNumber(columns.y));
                if (!Double.isNaN(point.getX() + point.getY())
                        && !points.computeIfAbsent(key, added -> point).equals(point)) {
                    throw reading.fault(columns.unit, "That unit has another position in an earlier row. Keep one.");
                }
            }
        }
        List<String> unplaced = new ArrayList<>();
        Point2D nowhere = new Point2D.Double(Double.NaN, Double.NaN);
        NetworkTable placed = networks.map(graph -> {
            Scope scope = graph.scope().only(split.columns().keySet());
            List<String> names = graph.units().names();
            names.stream()
                    .filter(unit -> !points.containsKey(new Place(scope, unit)))
                    .map(graph.scope()::label)
                    .forEach(unplaced::add);
            IntFunction<Point2D> point = unit -> points.getOrDefault(new Place(scope, names.get(unit)), nowhere);
            return graph.with(
                    Attribute.number(X, unit -> point.apply(unit).getX()),
                    Attribute.number(Y, unit -> point.apply(unit).getY()));
        });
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
}
