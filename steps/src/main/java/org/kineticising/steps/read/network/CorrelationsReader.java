package org.kineticising.steps.read.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Gathers the rows of concatenated correlations tables into whole blocks, checks them and pools them. */
final class CorrelationsReader {
    // Room for tables that a spreadsheet has rounded.
    private static final double ROUNDING = 1e-5;

    private final Table table;
    private final double bytesPerPair;
    private final Context context;
    private final int recordingColumn;
    private final int timeColumn;
    private final int statisticColumn;
    private final int unitColumn;
    private final int transitionsColumn;
    private final Header.Units units;
    private final Map<String, Integer> index;
    private final Map<Key, Block> open = new LinkedHashMap<>();
    private final TreeMap<Double, Correlations> pooled = new TreeMap<>();
    private final Set<Fingerprint> seen = new HashSet<>();
    private int repeats;

    private record Key(String recording, double time) {}

    private record Fingerprint(double time, long transitions, int means, int covariances) {}

    private static final class Block {
        final double[][] rows;
        final long transitions;
        int filled;

        Block(int units, long transitions) {
            rows = new double[2 + 2 * units][];
            this.transitions = transitions;
        }
    }

    CorrelationsReader(Table table, double bytesPerPair, Context context) {
        this.table = table;
        this.bytesPerPair = bytesPerPair;
        this.context = context;
        Header header = new Header(table);
        if (!CorrelationsTable.matches(table)) {
            throw new BadInputException(
                    "%s is not a table of correlations, which has the columns \"statistic\", \"unit\" and"
                            + " \"transitions\". Make one with Estimate Correlations.",
                    table.name());
        }
        recordingColumn = header.find("recording");
        timeColumn = header.find("time");
        statisticColumn = header.find("statistic");
        unitColumn = header.find("unit");
        transitionsColumn = header.find("transitions");
        units = header.units(CorrelationsTable.OWN_COLUMNS, context);
        index = Names.index(units.names());
        Limits.matrices(index.size(), 1, bytesPerPair);
    }

    CorrelationsTable read() {
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                // Files that were joined end to end repeat their header.
                if (!reading.rows().text(statisticColumn).equalsIgnoreCase("statistic")) {
                    add(reading);
                } else {
                    checkRepeatedHeader(reading);
                }
            }
            reading.requireRows();
        }
        open.forEach((key, block) -> {
            int slot = Arrays.asList(block.rows).indexOf(null);
            throw new BadInputException(
                    "%s lacks the row %s%s. Pass each recording's correlations whole.",
                    table.name(), describe(slot), where(key));
        });
        if (repeats > 0) {
            context.warn(
                    "%s holds the same correlations more than once. Pooling counts them each time, which makes the"
                            + " p-values too small. Remove the repeats.",
                    table.name());
        }
        Times times = timeColumn < 0 ? Times.NONE : Times.of(pooled.keySet());
        return new CorrelationsTable(units.names(), times, List.copyOf(pooled.values()));
    }

    private void checkRepeatedHeader(Reading reading) {
        for (int column : units.columns()) {
            if (!reading.rows().text(column).equals(table.columns().get(column).name())) {
                throw reading.fault(column, "Joined correlations must have the same units in the same order.");
            }
        }
    }

    private void add(Reading reading) {
        Key key = new Key(
                recordingColumn < 0 ? "" : reading.rows().text(recordingColumn),
                timeColumn < 0 ? 0 : reading.number(timeColumn) + 0.0);
        double transitions = reading.number(transitionsColumn);
        if (transitions < 1 || !Numbers.isWhole(transitions)) {
            throw reading.fault(transitionsColumn, "It must be a whole number of at least 1.");
        }
        if (!open.containsKey(key)) {
            Limits.matrices(index.size(), pooled.size() + (pooled.containsKey(key.time) ? 0 : 1), bytesPerPair);
        }
        Block block = open.computeIfAbsent(key, unused -> new Block(index.size(), (long) transitions));
        int slot = slot(reading);
        if (block.rows[slot] != null || block.transitions != transitions) {
            throw reading.fault(
                    block.rows[slot] != null ? statisticColumn : transitionsColumn,
                    Phrase.of(
                            "Another recording starts before the last is whole. Keep each one's rows together, or"
                                    + " name each with %s in Estimate Correlations.",
                            Keys.RECORDING));
        }
        block.rows[slot] = new double[index.size()];
        for (int unit = 0; unit < index.size(); unit++) {
            int column = units.columns()[unit];
            if (reading.rows().isMissing(column)) {
                throw reading.fault(column, "Recordings can be pooled only if they all have the same units.");
            }
            block.rows[slot][unit] = reading.number(column);
            if (Math.abs(block.rows[slot][unit]) > 1 + ROUNDING) {
                throw reading.fault(column, "Means and covariances of spins lie between -1 and 1.");
            }
        }
        if (++block.filled == block.rows.length) {
            close(key, open.remove(key));
        }
    }

    private int slot(Reading reading) {
        String statistic = reading.name(statisticColumn).toLowerCase(Locale.ROOT);
        if (statistic.equals("m") || statistic.equals("m_next")) {
            return statistic.equals("m") ? 0 : 1;
        }
        if (!statistic.equals("c") && !statistic.equals("d")) {
            throw reading.fault(statisticColumn, "It must be m, m_next, C or D.");
        }
        int unit = Names.find(index, reading.name(unitColumn));
        if (unit < 0) {
            throw reading.fault(unitColumn, "No column has that name. Rows and columns must name the same units.");
        }
        return 2 + unit + (statistic.equals("c") ? 0 : index.size());
    }

    private String describe(int slot) {
        if (slot < 2) {
            return slot == 0 ? "m" : "m_next";
        }
        return (slot - 2 < index.size() ? "C of " : "D of ")
                + Words.quote(units.names().get((slot - 2) % index.size()));
    }

    private String where(Key key) {
        return (key.recording.isEmpty() ? "" : " in recording " + Words.quote(key.recording))
                + (timeColumn < 0 ? "" : " at time " + Numbers.format(key.time));
    }

    private void close(Key key, Block block) {
        int count = index.size();
        double[] mean = block.rows[0];
        double[][] covariance = Arrays.copyOfRange(block.rows, 2, 2 + count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double expected = i == j ? 1 - mean[i] * mean[i] : covariance[j][i];
                if (Math.abs(covariance[i][j] - expected) > ROUNDING) {
                    throw new BadInputException(
                            "In %s%s, row %s holds %s under %s, where the other rows imply %s. Pass the correlations"
                                    + " on unchanged and unrounded.",
                            table.name(),
                            where(key),
                            describe(2 + i),
                            covariance[i][j],
                            Words.quote(units.names().get(j)),
                            expected);
                }
            }
        }
        Correlations part = new Correlations(
                block.transitions,
                mean,
                block.rows[1],
                covariance,
                Arrays.copyOfRange(block.rows, 2 + count, 2 + 2 * count));
        // Short recordings can agree by chance.
        boolean telling = block.transitions > 100 && count > 1 && timeColumn < 0;
        Fingerprint print =
                new Fingerprint(key.time, block.transitions, Arrays.hashCode(mean), Arrays.deepHashCode(block.rows));
        repeats += telling && !seen.add(print) ? 1 : 0;
        pooled.merge(key.time, part, (first, second) -> Correlations.pool(List.of(first, second)));
    }
}
