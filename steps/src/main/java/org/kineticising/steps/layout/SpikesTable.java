package org.kineticising.steps.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Spike times in the table's own time unit, unsorted, by trial and unit. */
public final class SpikesTable {
    private static final double[] NONE = new double[0];
    /** Past this length, times in whole seconds or a mean rate under the one below suggest another unit. */
    private static final double SUSPECT_SECONDS = 1000;

    private static final double SUSPECT_RATE = 0.05;

    private final Labels unitNames = new Labels();
    private final Labels trialNames = new Labels();
    private final List<List<Doubles>> trains = new ArrayList<>();
    private final Optional<Column.Type> trialType;
    private final int[] trialOrder;
    private long spikes;
    private long slots;
    private long unplaced;
    private double latest = Double.NEGATIVE_INFINITY;
    private double earliest = Double.POSITIVE_INFINITY;
    private boolean whole = true;

    /** Checks what the columns alone allow to check. */
    public static void check(Table table, SpikeOptions options) {
        options.ticksPerSecond();
        SpikeColumns.named(new Header(table), options);
    }

    public SpikesTable(Table table, SpikeOptions options, Context context) {
        double ticksPerSecond = options.ticksPerSecond();
        SpikeColumns columns = SpikeColumns.of(table, options, context);
        Header header = new Header(table);
        trialType = SeriesTable.trialType(header, columns.trial());
        int[] wide = columns.unit() < 0 ? wideColumns(header, columns, context) : new int[0];
        if (wide.length > 0) {
            SpikeColumns.checkWide(table.allowingShortRows(), wide);
        } else {
            warnOfOtherColumns(header, columns, table.name(), context);
        }
        try (Reading reading = new Reading(wide.length > 0 ? table.allowingShortRows() : table, context)) {
            for (long row = 1; reading.next(); row++) {
                reading.budget((double) ((20 * spikes + 80 * slots) / row));
                read(reading, columns, wide);
            }
        }
        if (spikes == 0) {
            throw new BadInputException("%s holds no spikes.", table.name());
        }
        if (unplaced > 0) {
            context.warn(
                    "Left out %s of %s without a unit, a time or a trial.", Words.count(unplaced, "row"), table.name());
        }
        double span = latest - earliest;
        boolean implausible = whole || spikes / span / unitNames.size() < SUSPECT_RATE;
        if (ticksPerSecond == 1 && span > SUSPECT_SECONDS && implausible) {
            context.warn(
                    "Read as seconds, the spike times span %,.0f and are %s. If they are milliseconds or samples, set"
                            + " --time-unit or --sampling-rate.",
                    span, whole ? "all whole numbers" : "very far apart");
        }
        double[] numbers =
                trialNames.names().stream().mapToDouble(Numbers::parse).toArray();
        trialOrder = numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite)
                ? Ranking.ascending(numbers)
                : IntStream.range(0, trains.size()).toArray();
    }

    private static void warnOfOtherColumns(Header header, SpikeColumns columns, String name, Context context) {
        List<String> others = Arrays.stream(header.free())
                .filter(column -> column != columns.unit() && column != columns.time() && column != columns.trial())
                .mapToObj(header::name)
                .toList();
        if (!others.isEmpty()) {
            context.warn(
                    "Ignored %s of %s: %s. If one tells trials apart, name it with --trial-column. If one tells units"
                            + " apart, as a channel does, make it part of their names.",
                    Words.count(others.size(), "column"), name, Words.list(others));
        }
    }

    private int[] wideColumns(Header header, SpikeColumns columns, Context context) {
        if (columns.trial() >= 0) {
            header.claim(columns.trial());
        }
        Header.Units units = header.units(List.of("trial", "time", "unit"), context);
        units.names().forEach(unitNames::indexOf);
        return units.columns();
    }

    private void read(Reading reading, SpikeColumns columns, int[] wide) {
        Rows rows = reading.rows();
        boolean named = columns.unit() >= 0 && !rows.isMissing(columns.unit());
        if (named && rows.isMissing(columns.time())) {
            // This is how a table lists a unit that never fired.
            unitNames.indexOf(reading.name(columns.unit()));
        }
        if (columns.trial() >= 0 && rows.isMissing(columns.trial())) {
            unplaced++;
            return;
        }
        int trial = columns.trial() < 0 ? 0 : trialNames.indexOf(reading.name(columns.trial()));
        if (trial == trains.size()) {
            trains.add(new ArrayList<>());
        }
        for (int unit = 0; unit < wide.length; unit++) {
            add(trial, unit, reading.optionalNumber(wide[unit]));
        }
        if (columns.unit() >= 0) {
            double time = reading.optionalNumber(columns.time());
            if (named) {
                add(trial, unitNames.indexOf(reading.name(columns.unit())), time);
                Limits.units(unitNames.size(), "Check that --unit-column names the units and not the times.");
            }
            unplaced += named && !Double.isNaN(time) ? 0 : 1;
        }
    }

    private void add(int trial, int unit, double time) {
        if (Double.isNaN(time)) {
            return;
        }
        List<Doubles> units = trains.get(trial);
        for (; units.size() <= unit; slots++) {
            units.add(new Doubles());
        }
        units.get(unit).add(time);
        spikes++;
        latest = time > latest ? time : latest;
        earliest = time < earliest ? time : earliest;
        whole &= time == Math.rint(time);
    }

    public List<String> units() {
        return unitNames.names();
    }

    public long spikes() {
        return spikes;
    }

    /** The type of the trial column for an output, or empty if the table has no trials. */
    public Optional<Column.Type> trialType() {
        return trialType;
    }

    public int trials() {
        return trains.size();
    }

    /** The trials' labels: in order of size if they are numbers, or else as they came. */
    public List<String> trialNames() {
        List<String> names = trialNames.names();
        return names.isEmpty()
                ? names
                : Arrays.stream(trialOrder).mapToObj(names::get).toList();
    }

    public double[] times(int trial, int unit) {
        List<Doubles> units = trains.get(trialOrder[trial]);
        return unit < units.size() ? units.get(unit).trimmed() : NONE;
    }
}
