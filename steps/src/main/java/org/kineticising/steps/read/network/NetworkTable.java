package org.kineticising.steps.read.network;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/**
 * A network that came either as a list of edges or as a matrix.
 *
 * @param matrix the couplings, if it came as a matrix
 */
public record NetworkTable(String name, Edges edges, Optional<CouplingsTable> matrix) {

    /** Checks what the columns alone allow to check. */
    public static void check(Table table, NetworkOptions options) {
        if (EdgesTable.matches(table, options)) {
            new EdgesTable(table, options);
        } else {
            CouplingsTable.units(table, options);
        }
    }

    public static NetworkTable read(Table table, NetworkOptions options, Context context) {
        if (EdgesTable.matches(table, options)) {
            return new NetworkTable(table.name(), new EdgesTable(table, options).read(context), Optional.empty());
        }
        CouplingsTable couplings = CouplingsTable.read(table, options, context);
        couplings.warnOfLeftOut(context);
        return new NetworkTable(table.name(), Edges.of(couplings), Optional.of(couplings));
    }

    /** Whether it speaks of every pair of its units, so that a unit it does not name was not studied. */
    public boolean isComplete() {
        long units = edges.units().size();
        long pairs = IntStream.range(0, edges.units().size())
                .mapToObj(edges.wells()::of)
                .collect(Collectors.groupingBy(well -> well, Collectors.counting()))
                .values()
                .stream()
                .mapToLong(size -> size * (size - 1))
                .sum();
        return matrix.isPresent()
                || units > 2 && edges.count() == pairs * edges.times().count();
    }

    /** The slice to show of a network that may change: that of the time given, or else the first. */
    public int sliceAt(OptionalDouble time, Context context) {
        Times times = edges.times();
        int slice = time.isPresent() ? times.sliceAt(time.getAsDouble()) : 0;
        if (slice < 0 || time.isPresent() && !times.isTimed()) {
            throw new BadInputException(
                    "%s has no rows for %s. Choose one of its times.",
                    name, Keys.TIME.is(Numbers.format(time.getAsDouble())));
        }
        if (time.isEmpty() && times.count() > 1) {
            context.warn(
                    "The network changes in time, and was drawn%s. Choose another with %s.",
                    times.phrase(0), Keys.TIME);
        }
        return slice;
    }

    public boolean isLeftOut(int slice, int unit) {
        return matrix.isPresent() && matrix.get().isLeftOut(slice, unit);
    }
}
