package org.kineticising.steps;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.links.EventLog;
import org.kineticising.steps.method.links.Field;
import org.kineticising.steps.method.links.Footage;
import org.kineticising.steps.method.links.Linked;
import org.kineticising.steps.method.links.Microscope;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.table.Table;

/** Link Co-active Cells: which cells of a calcium recording fire together, beyond what they all share. */
public final class Links {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> MIN_DISTANCE = OPTIONS.add(
            Keys.MIN_DISTANCE.name(),
            Syntax.number("MICRONS", Range.atLeast(0)),
            "Cells closer than this share light, and are not tested. 0 says that no cells share light.",
            options -> options.minDistance,
            (options, value) -> options.minDistance = value);
    public static final Option<Options, OptionalDouble> PIXEL_SIZE = OPTIONS.add(
            Keys.PIXEL_SIZE.name(),
            Syntax.optionalNumber("MICRONS", Range.POSITIVE),
            "The width of a pixel, if the positions are in pixels. Default: what the file says, or else 1.",
            options -> options.pixelSize,
            (options, value) -> options.pixelSize = value);
    public static final Option<Options, ScanOrder> SCAN_ORDER = OPTIONS.add(
            Keys.SCAN_ORDER.name(),
            Syntax.choice(ScanOrder.class),
            "The microscope scans a frame towards larger y, towards larger x, or takes it all at once (none).",
            options -> options.scanOrder,
            (options, value) -> options.scanOrder = value);
    public static final Key POSITIONS = OPTIONS.input(UnitTable.POSITIONS);
    public static final Key EVENTS = OPTIONS.input(
            Keys.EVENTS.name(),
            "A log of stimuli and behaviour: a time in seconds and a column for each signal, with a row for each frame"
                    + " or for each event.");

    private Links() {}

    /** The order in which the microscope reaches the cells within a frame. */
    public enum ScanOrder {
        /** Links then get no direction. */
        UNKNOWN,
        /** Line by line towards larger y, as most two-photon microscopes do. */
        Y,
        /** Towards larger x. */
        X,
        /** All at once, as a camera with a global shutter does. */
        NONE
    }

    public static final class Options {
        public double minDistance = 30;
        public OptionalDouble pixelSize = OptionalDouble.empty();
        public ScanOrder scanOrder = ScanOrder.UNKNOWN;

        public PatternOptions series = new PatternOptions();
    }

    /**
     * @param components the activity that many cells shared, which was taken out
     */
    public record Result(Table edges, Table units, Table components) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Result preview(Table series, Optional<Table> positions, Optional<Table> events, Options options) {
        OPTIONS.check(options);
        positions.ifPresent(UnitTable::checkPositions);
        events.ifPresent(EventLog::check);
        Split split = PatternsTable.split(series, options.series);
        SeriesTable.patternColumns(split.shape(), options.series);
        return result(split.preview(Linked.NOTHING));
    }

    /**
     * @param positions a reader's table of units will do, even if it holds no positions
     */
    public static Result run(
            Table series, Optional<Table> positions, Optional<Table> events, Options options, Context context) {
        preview(series, positions, events, options);
        Split split = PatternsTable.split(series, options.series);
        Optional<Function<Scope, Table>> places = positions.map(table -> parts(table, split, context));
        Optional<Function<Scope, Table>> logs = events.map(table -> parts(table, split, context));
        if (events.isPresent()
                && split.keys().contains(Scope.Key.RECORDING)
                && keyed(events.get(), split).keys().isEmpty()) {
            context.warn(
                    "%s has no column \"recording\", so the same log was used for every recording.",
                    events.get().name());
        }
        return result(split.runScoped(
                context,
                (scope, part, own) -> link(
                        part,
                        places.map(found -> found.apply(scope)),
                        logs.map(found -> found.apply(scope)),
                        options,
                        own)));
    }

    private static Split keyed(Table table, Split series) {
        return Split.of(table, series.keys(), NetworkOptions.OPTIONS, new NetworkOptions(), column -> true);
    }

    private static Function<Scope, Table> parts(Table table, Split series, Context context) {
        return keyed(table, series).matching(context);
    }

    private static Result result(Results<Linked> all) {
        return new Result(
                all.stack(found -> found.graph().toTable()),
                all.stack(found -> found.graph().units().toTable()),
                all.stack(Linked::components));
    }

    private static Linked link(
            Table input, Optional<Table> positions, Optional<Table> events, Options options, Context context) {
        SeriesTable series = SeriesTable.read(input, options.series, context.part(0, 0.1, "Reading the series"));
        Field field = Field.of(positions, series.units(), options.pixelSize, context.part(0.1, 0.1));
        Microscope microscope = new Microscope(
                field,
                options.minDistance,
                switch (options.scanOrder) {
                    case Y -> Optional.of(field.y());
                    case X -> Optional.of(field.x());
                    case NONE, UNKNOWN -> Optional.empty();
                },
                options.scanOrder != ScanOrder.UNKNOWN);
        return Linked.of(
                new Footage(series),
                microscope,
                events.map(log -> EventLog.read(log, context.part(0.1, 0.1))),
                Provenance.step("links", OPTIONS, options)
                        + (field.isKnown() ? " " + POSITIONS : "")
                        + (events.isPresent() ? " " + EVENTS : ""),
                context.part(0.1, 1));
    }
}
