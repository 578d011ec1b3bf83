package org.kineticising.steps;

import org.kineticising.steps.analysis.Cutter;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Intervals;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Cut Epochs: keeps the intervals of a recording, each under its epoch's name and as a trial of its own. */
public final class Epochs {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Kind> KIND = OPTIONS.add(
            "kind",
            Syntax.choice(Kind.class),
            "Whether the recording holds spikes or a series.",
            options -> options.kind,
            (options, value) -> options.kind = value);
    public static final Option<Options, String> EPOCH_COLUMN = OPTIONS.add(
            "epoch-column",
            Syntax.NAME,
            "The column that names the intervals, if it is not \"epoch\", \"tags\" or \"label\".",
            options -> options.epochColumn,
            (options, value) -> options.epochColumn = value);
    public static final Option<Options, IntervalUnit> INTERVAL_UNIT = OPTIONS.add(
            "interval-unit",
            Syntax.choice(IntervalUnit.class),
            "The unit of the intervals, if it is not their heading's or seconds.",
            options -> options.intervalUnit,
            (options, value) -> options.intervalUnit = value);
    public static final Option<Options, String> REST = OPTIONS.add(
            "rest",
            Syntax.NAME,
            "Keeps the time outside all intervals too, as an epoch of this name.",
            options -> options.rest,
            (options, value) -> options.rest = value);

    private Epochs() {}

    /** What a recording holds. */
    public enum Kind {
        /** Spikes if a column names each row's unit. */
        AUTO,
        SPIKES,
        SERIES
    }

    /** The unit of the intervals' times. */
    public enum IntervalUnit {
        /** What their heading says, or else seconds. Times that look like another unit are refused. */
        AUTO,
        S,
        MS,
        MIN
    }

    public static final class Options {
        public Kind kind = Kind.AUTO;
        public String epochColumn = "";
        public IntervalUnit intervalUnit = IntervalUnit.AUTO;
        public String rest = "";
        public SpikeOptions spikes = new SpikeOptions();
        public PatternOptions series = new PatternOptions();
    }

    /** Checks the columns of the intervals. The output's columns depend on the rows. */
    public static void check(Table intervals, Options options) {
        Intervals.check(intervals, options.epochColumn);
    }

    /** Whether one column names each row's unit. A series has a column for each. */
    public static boolean holdsSpikes(Table recording) {
        return new Header(recording).has("unit") || SpikesTable.namesUnits(recording);
    }

    /** The spikes or the series, with the columns "epoch" and "trial". */
    public static Table run(Table recording, Table intervalTable, Options options, Context context) {
        Intervals intervals = Intervals.read(
                intervalTable,
                options.epochColumn,
                TimeScale.of(Spelling.of(options.intervalUnit)),
                context.part(0, 0.05, "Reading intervals"));
        String rest = options.rest.strip();
        if (intervals.all().stream()
                .anyMatch(interval -> interval.scope().epoch().equals(rest))) {
            throw new BadInputException(
                    "%s has an epoch %s already. Give %s another name.", intervals.name(), Words.quote(rest), REST);
        }
        boolean spikes = options.kind == Kind.AUTO
                ? options.series.samples.sheet.isEmpty() && holdsSpikes(recording)
                : options.kind == Kind.SPIKES;
        Split split =
                spikes ? SpikesTable.split(recording, options.spikes) : PatternsTable.split(recording, options.series);
        Results<Table> all = Results.flat(split.runScoped(context.part(0.05, 1, "Cutting"), (scope, part, own) -> {
            Cutter cutter = new Cutter(intervals, scope, rest);
            return spikes
                    ? cutter.spikes(
                            new SpikesTable(part, options.spikes, own.part(0, 0.7)), recording.name(), own.part(0.7, 1))
                    : cutter.series(SeriesTable.read(part, options.series, own), own);
        }));
        if (all.values().isEmpty()) {
            throw new BadInputException(
                    "No interval of %s lies in %s. Check their times, and any names of recordings and wells.",
                    intervals.name(), recording.name());
        }
        return all.stack(table -> table);
    }
}
