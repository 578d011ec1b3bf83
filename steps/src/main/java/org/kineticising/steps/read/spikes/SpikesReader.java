package org.kineticising.steps.read.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Dates;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** Reads a table of spikes whose shape has been decided. */
final class SpikesReader {
    /** Columns that say something of a spike, but nothing of whose it is or when. */
    private static final Pattern HARMLESS =
            Pattern.compile(".*amplitude.*|value|(channel|well) id|pc ?\\d+|peak.*|(wave(form)?|wf) ?\\d+");

    private static final int FEWEST_IN_A_SWEEP = 5;

    private final Table table;
    private final SpikeShape shape;
    private final SpikeOptions options;
    private final SpikeCollector spikes;
    private final Labels keys = new Labels();
    private final Column.Type trialType;
    private final int durationColumn;
    /** Whether the columns are Offline Sorter's, where each channel's unit 0 holds what was not sorted. */
    private final boolean plexon;

    private long unplaced;
    private int sweep = 1;
    private int mixedSweeps;
    private int firstOfSweep = -1;
    private long rowsInSweeps;
    private double previous = Double.NEGATIVE_INFINITY;

    private SpikesReader(Table table, Header header, SpikeShape shape, SpikeOptions options) {
        this.table = table;
        this.shape = shape;
        this.options = options;
        spikes = new SpikeCollector(table.name());
        durationColumn = shape.isWide() || shape.trial() < 0 ? -1 : header.find(SpikesTable.DURATION);
        plexon = options.unitColumn.isBlank()
                && shape.unit().length == 2
                && IntStream.of(shape.unit()[0], shape.unit()[1], shape.time())
                        .mapToObj(header::name)
                        .collect(Collectors.joining(","))
                        .matches("Channel.*,Unit,Timestamp.*|CHANNEL.*,UNIT,TIMESTAMP.*");
        trialType = SeriesTable.trialType(header, shape.trial()).orElse(Column.Type.INTEGER);
    }

    static SpikesTable read(Table table, SpikeOptions options, Context context) {
        Header header = new Header(table);
        SpikeShape shape = SpikeGuess.shape(table, header, options, context);
        if (options.splitAtRestarts && (shape.isWide() || shape.trial() >= 0)) {
            throw new BadInputException(
                    "%s is for a table with a row per spike and no trials, and %s is not one.",
                    SpikeOptions.SPLIT_AT_RESTARTS, table.name());
        }
        Optional<TimeScale> stated =
                shape.isWide() ? wideScale(header) : TimeHeading.scaleOf(header.name(shape.time()));
        int[] trial = shape.trial() < 0 ? new int[0] : new int[] {shape.trial()};
        Optional<Dates> dates = !shape.isWide() && Dates.areIn(table, shape.time())
                ? Optional.of(Dates.in(table, shape.time(), trial, context))
                : Optional.empty();
        dates.ifPresent(found -> found.doubts().forEach(doubt -> context.warn("%s", doubt)));
        SpikeClock clock = dates.isPresent()
                ? SpikeClock.of(TimeScale.SECONDS)
                : SpikeClock.settle(stated, options, table.name(), context);
        SpikesReader reader = new SpikesReader(table, header, shape, options);
        if (shape.isWide()) {
            reader.readWide(header, context);
        } else {
            reader.warnOfOtherColumns(header, context);
            reader.readLong(dates, context);
        }
        SpikesTable result = reader.spikes.finish(clock, options, context);
        if (reader.unplaced > 0) {
            context.warn(
                    "Left out %s of %s without a unit, a time%s or a trial.",
                    Words.count(reader.unplaced, "row"), table.name(), shape.well() >= 0 ? ", a well" : "");
        }
        return result;
    }

    /** The unit that every column names in brackets, as in "n1 (ms)". */
    private static Optional<TimeScale> wideScale(Header header) {
        List<Optional<TimeScale>> scales = Arrays.stream(header.free())
                .mapToObj(column -> TimeHeading.scaleOf(header.name(column)))
                .distinct()
                .toList();
        return scales.size() == 1 ? scales.get(0) : Optional.empty();
    }

    private void warnOfOtherColumns(Header header, Context context) {
        List<String> others = Arrays.stream(header.free())
                .filter(column -> column != shape.quality())
                .mapToObj(header::name)
                .filter(name -> !HARMLESS.matcher(TimeHeading.words(name)).matches())
                .toList();
        if (!others.isEmpty()) {
            context.warn(
                    "Ignored %s of %s: %s. If one tells trials or wells apart, name it with %s or %s. If one"
                            + " tells units apart, add it to %s, after a comma.",
                    Words.count(others.size(), "column"),
                    table.name(),
                    Words.list(others),
                    SpikeOptions.TRIAL_COLUMN,
                    SpikeOptions.WELL_COLUMN,
                    SpikeOptions.UNIT_COLUMN);
        }
    }

    private void readWide(Header header, Context context) {
        List<String> events = Arrays.stream(header.free())
                .filter(column -> !SpikeCollector.mayBeNeuron(header.name(column)))
                .map(header::claim)
                .mapToObj(header::name)
                .toList();
        if (!events.isEmpty()) {
            context.warn(
                    "Left out %s, which NeuroExplorer and Plexon use for events, intervals and waveforms. Rename any"
                            + " that is a neuron.",
                    Words.list(events));
        }
        Header.Units units = header.units(List.of("trial", "time", "unit"), context);
        units.names().forEach(spikes.units()::unit);
        SpikeGuess.checkWide(table.allowingShortRows(), units.columns());
        try (Reading reading = new Reading(table.allowingShortRows(), context)) {
            for (long row = 1; reading.next(); row++) {
                reading.budget(spikes.bytes() / row);
                if (lacks(reading, shape.trial())) {
                    unplaced++;
                    continue;
                }
                int trial = trial(reading);
                for (int unit = 0; unit < units.columns().length; unit++) {
                    double time = reading.optionalNumber(units.columns()[unit]);
                    if (!Double.isNaN(time)) {
                        spikes.add(trial, unit, time);
                    }
                }
            }
        }
    }

    private void readLong(Optional<Dates> dates, Context context) {
        try (Reading reading = new Reading(table, context)) {
            for (long row = 1; reading.next(); row++) {
                reading.budget(spikes.bytes() / row);
                boolean named = !lacks(reading, shape.well());
                for (int column : shape.unit()) {
                    named &= !lacks(reading, column);
                }
                // A row without a time is how a table lists a unit that never fired.
                int unit = named ? unit(reading) : -1;
                int trial = lacks(reading, shape.trial()) ? -1 : trial(reading);
                double time =
                        dates.isPresent() ? dates.get().seconds()[(int) row - 1] : reading.optionalNumber(shape.time());
                boolean timed = unit >= 0 && trial >= 0 && durationColumn >= 0 && !lacks(reading, durationColumn);
                if (timed) {
                    spikes.lasts(spikes.units().well(unit), trial, reading.number(durationColumn));
                }
                if (unit < 0 || trial < 0 || Double.isNaN(time)) {
                    unplaced += timed ? 0 : 1;
                } else {
                    spikes.add(options.splitAtRestarts ? sweep(unit, time) : trial, unit, time);
                }
            }
        }
        if (sweep > 1 && (2 * mixedSweeps <= sweep || rowsInSweeps < (long) FEWEST_IN_A_SWEEP * sweep)) {
            throw new BadInputException(
                    "%s needs rows in the order in which the spikes happened, and those of %s are sorted by"
                            + " unit or not at all. Add a column \"trial\".",
                    SpikeOptions.SPLIT_AT_RESTARTS, table.name());
        }
    }

    private static boolean lacks(Reading reading, int column) {
        return column >= 0 && reading.rows().isMissing(column);
    }

    private int trial(Reading reading) {
        return shape.trial() < 0 ? 0 : spikes.trial(reading.name(shape.trial()), trialType);
    }

    private int sweep(int unit, double time) {
        if (time < previous || rowsInSweeps == 0) {
            sweep += rowsInSweeps == 0 ? 0 : 1;
            firstOfSweep = unit;
        } else if (firstOfSweep >= 0 && unit != firstOfSweep) {
            mixedSweeps++;
            firstOfSweep = -1;
        }
        previous = time;
        rowsInSweeps++;
        return spikes.trial(Integer.toString(sweep), trialType);
    }

    private int unit(Reading reading) {
        int[] columns = shape.unit();
        String key = reading.name(columns[0]);
        for (int part = 1; part < columns.length; part++) {
            key = key + '\0' + reading.name(columns[part]);
        }
        int unit = keys.indexOf(shape.well() < 0 ? key : key + '\0' + reading.name(shape.well()));
        if (unit == spikes.units().size()) {
            describe(reading, unit);
        }
        return unit;
    }

    private void describe(Reading reading, int unit) {
        Limits.units(unit + 1L, "Check that %s names the units and not the times.", SpikeOptions.UNIT_COLUMN);
        List<String> parts = Arrays.stream(shape.unit()).mapToObj(reading::name).toList();
        String name = String.join(
                "_", parts.size() > 1 ? parts.stream().map(Labels::whole).toList() : parts);
        String well = shape.well() >= 0
                ? reading.name(shape.well())
                : shape.wellInName() ? SpikeCollector.wellOf(name).orElse("1") : "";
        UnitInfo info = spikes.units();
        if (info.unit(well, name) != unit) {
            throw reading.fault(shape.unit()[0], "Two units would be called " + Words.quote(name) + ". Rename one.");
        }
        if (shape.quality() >= 0) {
            info.set(unit, UnitInfo.QUALITY, reading.rows().text(shape.quality()));
        }
        if (parts.size() > 1 && SpikeCollector.isNoise(parts.get(parts.size() - 1))) {
            info.set(unit, UnitInfo.QUALITY, "noise");
        } else if (plexon && name.endsWith("_0")) {
            info.set(unit, UnitInfo.QUALITY, SpikeCollector.UNASSIGNED);
        }
    }
}
