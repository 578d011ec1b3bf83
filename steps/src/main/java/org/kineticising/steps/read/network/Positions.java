package org.kineticising.steps.read.network;

import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Where units lie, such as their electrodes or their cells. */
public final class Positions {
    public static final Key KEY =
            new Key("positions", "Where the units lie: a table of unit, x and y, such as unit_info.csv.");

    private final Map<Place, Point2D> points = new HashMap<>();
    private final boolean byWell;
    private final Edges network;

    private record Place(String well, String unit) {}

    private record Columns(int well, int unit, int x, int y) {
        static Columns of(Table table) {
            Header header = new Header(table);
            Columns columns =
                    new Columns(header.find(Wells.COLUMN), header.find("unit"), header.find("x"), header.find("y"));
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

    public Positions(Table table, Edges network, Context context) {
        this.network = network;
        Columns columns = Columns.of(table);
        byWell = columns.well >= 0 && network.form().wells();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                Place key = new Place(
                        byWell ? reading.name(columns.well) : "",
                        reading.name(columns.unit).replaceFirst("^(\\d+)\\.0+$", "$1"));
                Point2D point =
                        new Point2D.Double(reading.optionalNumber(columns.x), reading.optionalNumber(columns.y));
                if (!Double.isNaN(point.getX() + point.getY())
                        && !points.computeIfAbsent(key, added -> point).equals(point)) {
                    throw reading.fault(columns.unit, "That unit has another position in an earlier row. Keep one.");
                }
            }
        }
        List<String> unplaced = IntStream.range(0, network.units().size())
                .filter(unit -> of(unit).isEmpty())
                .mapToObj(network.units()::get)
                .toList();
        if (!unplaced.isEmpty() && unplaced.size() == network.units().size()) {
            context.warn(
                    "%s gives no position for any unit of the network (%s), so the layout follows the edges. Units are"
                            + " matched by name.",
                    table.name(), Words.list(unplaced));
        } else if (!unplaced.isEmpty()) {
            context.warn(
                    "%s gives no position for %s, drawn below the others: %s.",
                    table.name(), Words.count(unplaced.size(), "unit"), Words.list(unplaced));
        }
    }

    public Optional<Point2D> of(int unit) {
        return Optional.ofNullable(points.get(new Place(byWell ? network.wells().of(unit) : "", network.label(unit))));
    }
}
