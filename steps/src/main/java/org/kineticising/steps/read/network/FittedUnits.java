package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.StoredColumn;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** Reads the units table of Infer Couplings. */
public final class FittedUnits {
    public static final String MEAN = "m";
    public static final String STATUS = "status";
    public static final String SELF_ERROR = "self_std_error";

    private FittedUnits() {}

    public static void check(Table table) {
        Header header = new Header(table);
        if (!header.has("unit") || !header.has(MEAN)) {
            throw new BadInputException(
                    "The units need the columns \"unit\" and \"m\", and %s has %s. Use the units table of Infer"
                            + " Couplings.",
                    table.name(), header.names());
        }
    }

    /** Without those that the fit left out. */
    public static Units read(Table table, Context context) {
        Header header = new Header(table);
        List<String> known = Stream.of(MEAN, Units.SELF_COUPLING, SELF_ERROR, STATUS, Graph.METHOD, Graph.DOUBT)
                .filter(header::has)
                .toList();
        int nameColumn = header.find("unit");
        int[] places = known.stream().mapToInt(header::find).toArray();
        List<StoredColumn> columns = Arrays.stream(places)
                .mapToObj(place -> new StoredColumn(table, place))
                .toList();
        List<String> names = new ArrayList<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                String name = reading.name(nameColumn);
                if (names.contains(name)) {
                    throw reading.fault(nameColumn, "That unit has an earlier row. Keep one.");
                }
                if (!(Math.abs(reading.optionalNumber(places[0])) <= 1)) {
                    throw reading.fault(places[0], "A magnetization lies between -1 (off) and 1 (on).");
                }
                names.add(name);
                columns.forEach(column -> column.add(reading.rows()));
            }
        }
        Attributes values = new Attributes(IntStream.range(0, known.size())
                .mapToObj(index -> columns.get(index).named(known.get(index)))
                .toList());
        return new Units(names, values)
                .select(IntStream.range(0, names.size())
                        .filter(unit -> Math.abs(values.number(MEAN, unit)) < 1
                                && !List.of("constant", "duplicate").contains(values.text(STATUS, unit)))
                        .toArray());
    }
}
