package org.kineticising.steps.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Where a table keeps its spikes.
 *
 * @param unit −1 if the table is wide, with a column of times per unit
 * @param trial −1 if there is none
 */
record SpikeColumns(int unit, int time, int trial) {
    private static final int SAMPLE = 1000;
    private static final double TIES_IN_A_TRAIN = 0.01;

    /** What the names of the columns tell, or empty if the cells must be looked at. */
    static Optional<SpikeColumns> named(Header header, SpikeOptions options) {
        int trial = header.find("trial", options.trialColumn);
        if (options.layout == SpikeOptions.Layout.WIDE) {
            return Optional.of(new SpikeColumns(-1, -1, trial));
        }
        boolean isLong = options.layout == SpikeOptions.Layout.LONG
                || header.has("unit")
                || header.has("time")
                || !options.unitColumn.isBlank()
                || !options.timeColumn.isBlank();
        return isLong
                ? Optional.of(new SpikeColumns(
                        header.require("unit", options.unitColumn), header.require("time", options.timeColumn), trial))
                : Optional.empty();
    }

    static SpikeColumns of(Table table, SpikeOptions options, Context context) {
        return named(new Header(table), options).orElseGet(() -> guessed(table, options, context));
    }

    private static SpikeColumns guessed(Table table, SpikeOptions options, Context context) {
        Header header = new Header(table);
        int trial = header.find("trial", options.trialColumn);
        int[] free = header.free();
        if (free.length > 0 && allRise(table, free, trial)) {
            context.warn(
                    "%s has no \"unit\" or \"time\" column, so each column was read as one unit's spike times.",
                    table.name());
            return new SpikeColumns(-1, -1, trial);
        }
        if (!table.hasHeader()
                && free.length == 2
                && holdsFractions(table, free[0]) != holdsFractions(table, free[1])) {
            int time = holdsFractions(table, free[0]) ? 0 : 1;
            context.warn(
                    "Took column %d of %s for the unit and column %d for the time.",
                    free[1 - time] + 1, table.name(), free[time] + 1);
            return new SpikeColumns(free[1 - time], free[time], trial);
        }
        throw new BadInputException(
                "%s has no column \"unit\" and no column \"time\". Its columns are %s. Name the right ones with"
                        + " --unit-column and --time-column, or use --layout wide if each holds one unit's"
                        + " spike times.",
                table.name(), header.names());
    }

    // Columns of unit or trial numbers, and patterns, repeat their values. A unit's spike times hardly ever do.
    private static boolean allRise(Table table, int[] columns, int trial) {
        double[] last = new double[columns.length];
        long[] rises = new long[columns.length];
        long[] others = new long[columns.length];
        String lastTrial = null;
        try (Rows rows = table.allowingShortRows().rows()) {
            while (rows.next()) {
                String label = trial < 0 ? "" : rows.text(trial);
                if (!label.equals(lastTrial)) {
                    Arrays.fill(last, Double.NaN);
                    lastTrial = label;
                }
                for (int index = 0; index < columns.length; index++) {
                    double time = rows.number(columns[index]);
                    if (!rows.isMissing(columns[index])) {
                        rises[index] += time > last[index] ? 1 : 0;
                        others[index] += time <= last[index] || Double.isNaN(time) ? 1 : 0;
                        last[index] = time;
                    }
                }
            }
        }
        return Arrays.stream(rises).sum() > columns.length
                && IntStream.range(0, columns.length)
                        .allMatch(index -> others[index] <= TIES_IN_A_TRAIN * rises[index]);
    }

    /** Refuses a wide table that would give wrong spikes: one padded with zeros, or with a row per unit. */
    static void checkWide(Table table, int[] columns) {
        int[] zeros = new int[columns.length];
        boolean rowsRise = true;
        int count = 0;
        try (Reading reading = new Reading(table, Context.silent())) {
            double[] above = new double[columns.length];
            for (; reading.next(); count++) {
                double left = Double.NEGATIVE_INFINITY;
                for (int unit = 0; unit < columns.length; unit++) {
                    double time = reading.optionalNumber(columns[unit]);
                    zeros[unit] = time == 0 && (above[unit] > 0 || zeros[unit] > 0) ? zeros[unit] + 1 : 0;
                    if (zeros[unit] > 1) {
                        throw reading.fault(
                                columns[unit], "The column seems padded with zeros. Leave those cells empty.");
                    }
                    above[unit] = time;
                    rowsRise &= !(time < left);
                    left = time;
                }
            }
        }
        if (rowsRise && columns.length > Math.max(10, count)) {
            throw new BadInputException(
                    "In %s the times rise along each row, so the rows seem to be the units. Transpose it.",
                    table.name());
        }
    }

    private static boolean holdsFractions(Table table, int column) {
        try (Rows rows = table.rows()) {
            for (int row = 0; row < SAMPLE && rows.next(); row++) {
                if (Double.isFinite(rows.number(column)) && !Numbers.isWhole(rows.number(column))) {
                    return true;
                }
            }
        }
        return false;
    }
}
