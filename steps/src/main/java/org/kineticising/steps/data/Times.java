package org.kineticising.steps.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;

/** The ascending times of a table's slices. A table without a time column has one slice, which holds at all times. */
public final class Times {
    public static final Times NONE = new Times(false, new double[1]);

    private static final double GAP = 1.5;
    // Times such as 0.1 and 0.25 are not exact in binary.
    private static final double ROUNDING = 1 + 1e-6;

    private final boolean timed;
    private final double[] values;

    private Times(boolean timed, double[] values) {
        this.timed = timed;
        this.values = values;
    }

    public static Times of(Collection<Double> times) {
        return new Times(
                true,
                times.stream()
                        .mapToDouble(Double::doubleValue)
                        .sorted()
                        .distinct()
                        .toArray());
    }

    /** A time column if there is to be one, and then the others. */
    public static List<Column> columns(boolean timed, Column... others) {
        List<Column> columns = new ArrayList<>(timed ? List.of(Column.number("time")) : List.of());
        columns.addAll(List.of(others));
        return columns;
    }

    public boolean isTimed() {
        return timed;
    }

    public int count() {
        return values.length;
    }

    /** Empty if there are no times. */
    public OptionalDouble of(int slice) {
        return timed ? OptionalDouble.of(values[slice]) : OptionalDouble.empty();
    }

    public double at(int slice) {
        return values[slice];
    }

    public List<Double> list() {
        return timed ? Arrays.stream(values).boxed().toList() : List.of();
    }

    /** The slice that holds at a time, or −1. Times that differ by rounding alone are the same. */
    public int sliceAt(double time) {
        if (!timed) {
            return 0;
        }
        double tolerance = 1e-13 * Math.abs(time);
        int slice = Arrays.binarySearch(values, time - tolerance + 0.0);
        slice = slice < 0 ? -slice - 1 : slice;
        return slice < values.length && values[slice] <= time + tolerance ? slice : -1;
    }

    public ComputedTable.Cells write(int slice, ComputedTable.Cells cells) {
        return timed ? cells.number(values[slice]) : cells;
    }

    /** " at time 3", or nothing if there are no times. */
    public String phrase(int slice) {
        return timed ? " at time " + Numbers.format(values[slice]) : "";
    }

    public static boolean isGap(double difference, double step) {
        return difference > GAP * ROUNDING * step;
    }

    /** Refuses times that are not successive steps. Whole numbers count the steps themselves. */
    public void requireSuccessive(String tableName) {
        double step = Arrays.stream(values).allMatch(Numbers::isWhole)
                ? 1
                : IntStream.range(1, values.length)
                        .mapToDouble(slice -> values[slice] - values[slice - 1])
                        .min()
                        .orElse(1);
        for (int slice = 1; slice < values.length; slice++) {
            if (isGap(values[slice] - values[slice - 1], step)) {
                throw new BadInputException(
                        "%s has a gap in time between %s and %s. Give rows for every step, numbered 0, 1, 2 and so on.",
                        tableName, Numbers.format(values[slice - 1]), Numbers.format(values[slice]));
            }
        }
    }
}
