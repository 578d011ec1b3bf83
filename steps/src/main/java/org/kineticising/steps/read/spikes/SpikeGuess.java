package org.kineticising.steps.read.spikes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Decides what the names of a spike table's columns leave open, by looking at its cells. */
final class SpikeGuess {
    private static final int SAMPLE = 1000;
    private static final double TIES_IN_A_TRAIN = 0.01;

    private SpikeGuess() {}

    static SpikeShape shape(Table table, Header header, SpikeOptions options, Context context) {
        Optional<SpikeShape> named = SpikeShape.named(header, options);
        if (named.isEmpty()) {
            return unnamed(
                    table, header, header.find("trial", options.trialColumn, SpikeOptions.TRIAL_COLUMN), context);
        }
        return named.get().channel() < 0 ? named.get() : withChannels(table, header, named.get(), context);
    }

    /** Sorters number units either across the recording, or anew on each channel, so that most have the same label. */
    private static SpikeShape withChannels(Table table, Header header, SpikeShape shape, Context context) {
        Map<String, Set<String>> channelsOfLabel = new HashMap<>();
        try (Reading reading =
                new Reading(table, new Context(context.work().quiet(), context.warnings(), context.naming()))) {
            while (reading.next() && channelsOfLabel.size() <= Limits.UNITS) {
                String label = reading.rows().text(shape.unit()[0]);
                Set<String> channels = channelsOfLabel.computeIfAbsent(label, added -> new HashSet<>());
                if (channels.size() <= Limits.UNITS) {
                    channels.add(reading.rows().text(shape.channel()));
                }
            }
        }
        channelsOfLabel.keySet().removeIf(label -> label.isEmpty() || SpikeCollector.isNoise(label));
        long channels = channelsOfLabel.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .count();
        int widest = channelsOfLabel.values().stream().mapToInt(Set::size).max().orElse(0);
        String unit = header.name(shape.unit()[0]);
        String channel = header.name(shape.channel());
        if (widest < 2) {
            return shape;
        }
        if (2 * widest > channels) {
            context.warn(
                    "The labels in %s repeat from one %s to the next, so each unit is named after both. If they are"
                            + " the same units, use %s.",
                    Words.quote(unit), Words.quote(channel), SpikeOptions.UNIT_COLUMN.is(Words.quote(unit)));
            return shape.withChannelInNames();
        }
        context.warn(
                "Some labels in %s occur with more than one %s, and were taken for one unit each. If they"
                        + " are different units, use %s.",
                Words.quote(unit),
                Words.quote(channel),
                SpikeOptions.UNIT_COLUMN.is(Words.quote(channel + "," + unit)));
        return shape;
    }

    private static SpikeShape unnamed(Table table, Header header, int trial, Context context) {
        int[] free = header.free();
        if (free.length > 0 && allRise(table, free, trial)) {
            context.warn(
                    "%s has no \"unit\" or \"time\" column, so each column was read as one unit's spike times.",
                    table.name());
            return SpikeShape.wide(trial);
        }
        if (!table.hasHeader()
                && free.length == 2
                && holdsFractions(table, free[0]) != holdsFractions(table, free[1])) {
            int time = holdsFractions(table, free[0]) ? 0 : 1;
            context.warn(
                    "Took column %d of %s for the unit and column %d for the time.",
                    free[1 - time] + 1, table.name(), free[time] + 1);
            return new SpikeShape(
                    -1, new int[] {header.claim(free[1 - time])}, -1, header.claim(free[time]), trial, -1, false);
        }
        throw new BadInputException(
                "%s has no column \"unit\" and no column \"time\". Its columns are %s. Name the right ones"
                        + " with %s and %s, or use %s if each holds one unit's spike times.",
                table.name(),
                header.names(),
                SpikeOptions.UNIT_COLUMN,
                SpikeOptions.TIME_COLUMN,
                SpikeOptions.LAYOUT.is("wide"));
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
