package org.kineticising.steps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.series.CalciumEvents;
import org.kineticising.engine.series.Outliers;
import org.kineticising.engine.series.Thresholds;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.levels.Frames;
import org.kineticising.steps.method.levels.Strays;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Binarize Time Series: turns each unit's levels into on and off. */
public final class Binarize {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Rule> RULE = OPTIONS.add(
            "rule",
            Syntax.choice(Rule.class, "RULE"),
            "On means above the unit's two-means split, its mean or its median, above its last level"
                    + " (rising), above the threshold (above), or in the frames where a calcium trace jumps"
                    + " (events).",
            options -> options.rule,
            (options, value) -> options.rule = value);
    public static final Option<Options, Double> THRESHOLD = OPTIONS.add(
            "threshold",
            Syntax.number("X", Range.ANY),
            "The level for the rule \"above\".",
            options -> options.threshold,
            (options, value) -> options.threshold = value);
    public static final Option<Options, OptionalDouble> FLOOR = OPTIONS.add(
            "floor",
            Syntax.optionalNumber("X", Range.atLeast(0)),
            "A unit whose size never exceeds this stays off. Default: 5% of the median unit's peak.",
            options -> options.floor,
            (options, value) -> options.floor = value);

    /** Without a floor, a unit is unexpressed if its peak is under this share of the median unit's. */
    private static final double FLOOR_SHARE = 0.05;

    private static final double ROUNDING = 1e-12;
    /** A series is short if it has fewer steps than the second, though enough for Infer Couplings from Levels. */
    private static final int FEWEST_STEPS = 10;

    private static final int ENOUGH_STEPS = 500;
    private static final List<Column> THRESHOLD_COLUMNS = List.of(
            Column.text("unit"),
            Column.text("rule"),
            Column.number("threshold"),
            Column.number("share_on"),
            Column.text("status"));

    private Binarize() {}

    /** When a unit is on. */
    public enum Rule {
        /** Above the level that best splits its values into a low and a high group. */
        TWO_MEANS,
        /** Above its mean. */
        MEAN,
        /** Above its median. */
        MEDIAN,
        /** Above its own level one step earlier. */
        RISING,
        /** Above the given threshold. */
        ABOVE,
        /** In the frames where a calcium trace jumps, once its baseline and its decay are taken out. */
        EVENTS
    }

    public static final class Options {
        public Rule rule = Rule.TWO_MEANS;
        public double threshold;
        public OptionalDouble floor = OptionalDouble.empty();

        public PatternOptions series = new PatternOptions();
    }

    public record Result(Table patterns, Table thresholds) {}

    /**
     * @param patterns empty if the units are rows
     */
    public record Preview(Optional<Table> patterns, Table thresholds) {}

    private enum Status {
        OK,
        FLAT,
        UNEXPRESSED
    }

    private record Unit(
            Status status,
            double threshold,
            BitSet on,
            BitSet missing,
            boolean outliers,
            Optional<CalciumEvents> events) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Preview preview(Table series, Options options) {
        OPTIONS.check(options);
        Split split = PatternsTable.split(series, options.series);
        Results<List<Column>> thresholds = split.preview(thresholdColumns(options));
        return new Preview(
                SeriesTable.patternColumns(split.shape(), options.series)
                        .map(columns -> split.preview(columns).stack(Table::empty)),
                thresholds.stack(Table::empty));
    }

    private static List<Column> thresholdColumns(Options options) {
        return options.rule == Rule.EVENTS
                ? Stream.concat(THRESHOLD_COLUMNS.stream(), Stream.of(Column.number("decay"), Column.number("noise")))
                        .toList()
                : THRESHOLD_COLUMNS;
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        Results<Result> all =
                PatternsTable.split(input, options.series).run(context, (part, own) -> binarize(part, options, own));
        return new Result(all.stack(Result::patterns), all.stack(Result::thresholds));
    }

    private static Result binarize(Table input, Options options, Context context) {
        SeriesTable series = SeriesTable.read(input, options.series, context.part(0, 0.7, "Reading the series"));
        List<String> names = series.units();
        Limits.units(names.size(), "If each row is a unit, say so with %s.", PatternOptions.UNITS_AS.is("rows"));
        double[] peaks = IntStream.range(0, names.size())
                .mapToDouble(
                        unit -> known(series.values(unit)).map(Math::abs).max().orElse(0))
                .toArray();
        double floor = options.floor.orElse(
                options.rule == Rule.ABOVE || options.rule == Rule.EVENTS
                        ? 0
                        : FLOOR_SHARE
                                * Thresholds.median(
                                        Arrays.stream(peaks).sorted().toArray()));
        int[] predecessors = options.rule == Rule.RISING ? series.predecessors() : new int[0];
        Optional<Frames> frames = options.rule == Rule.EVENTS ? Optional.of(new Frames(series)) : Optional.empty();
        List<Unit> units = context.work()
                .part(0.7, 1, "Binarizing")
                .map(
                        names.size(),
                        unit -> binarize(series.values(unit), peaks[unit], floor, predecessors, frames, options));
        warn(series, units, floor, context);
        frames.ifPresentOrElse(
                film -> film.warnIfSlow(
                        units.stream().flatMap(unit -> unit.events.stream()).toList(), context),
                () -> suggestOtherMethods(series, context));
        Table patterns = series.asPatterns((row, up, missing) -> {
            for (int unit = 0; unit < units.size(); unit++) {
                up[unit >>> 6] |= (units.get(unit).on.get(row) ? 1L : 0L) << unit;
                missing[unit >>> 6] |= (units.get(unit).missing.get(row) ? 1L : 0L) << unit;
            }
        });
        int rows = series.rows();
        boolean events = frames.isPresent();
        Table thresholds = new ComputedTable(thresholdColumns(options), names.size(), (row, cells) -> {
            Unit unit = units.get(row);
            double known = rows - unit.missing.cardinality();
            cells.text(names.get(row)).text(Spelling.of(options.rule)).number(unit.threshold);
            cells.number(unit.on.cardinality() / known).text(Spelling.of(unit.status));
            if (events) {
                cells.number(unit.events.map(CalciumEvents::decay).orElse(Double.NaN));
                cells.number(unit.events.map(CalciumEvents::noise).orElse(Double.NaN));
            }
        });
        return new Result(patterns, thresholds);
    }

    private static DoubleStream known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static Unit binarize(
            double[] values, double peak, double floor, int[] predecessors, Optional<Frames> frames, Options options) {
        double[] sorted = known(values).sorted().toArray();
        Status status = Status.OK;
        if (sorted.length == 0 || sorted[sorted.length - 1] - sorted[0] <= ROUNDING * peak) {
            status = Status.FLAT;
        } else if (peak <= floor) {
            status = Status.UNEXPRESSED;
        }
        double[] sound = Outliers.removed(sorted);
        Optional<CalciumEvents> events =
                status == Status.OK ? frames.map(film -> film.events(values)) : Optional.empty();
        double threshold = status != Status.OK
                ? Double.NaN
                : switch (options.rule) {
                    case TWO_MEANS -> Thresholds.twoMeans(sound);
                    case MEAN -> Thresholds.mean(sound);
                    case MEDIAN -> Thresholds.median(sorted);
                    case ABOVE -> options.threshold;
                    case RISING -> Double.NaN;
                    case EVENTS -> events.orElseThrow().threshold();
                };
        boolean outliers = status == Status.OK
                && sound.length < sorted.length
                && List.of(Rule.TWO_MEANS, Rule.MEAN, Rule.EVENTS).contains(options.rule);
        Unit unit = new Unit(status, threshold, new BitSet(), new BitSet(), outliers, events);
        // A unit that was never measured stays off, since missing cells would cost every other unit its rows.
        for (int row = 0; row < values.length && sorted.length > 0; row++) {
            double level = threshold;
            if (options.rule == Rule.RISING && status == Status.OK) {
                level = predecessors[row] < 0 ? Double.NaN : values[predecessors[row]];
            }
            unit.on.set(row, events.isPresent() ? events.get().frames().get(row) : values[row] > level);
            unit.missing.set(row, Double.isNaN(values[row]) || status == Status.OK && Double.isNaN(level));
        }
        return unit;
    }

    private static void warn(SeriesTable series, List<Unit> units, double floor, Context context) {
        Function<IntPredicate, List<String>> where = test -> IntStream.range(0, units.size())
                .filter(test)
                .mapToObj(series.units()::get)
                .toList();
        List<String> off = where.apply(unit -> units.get(unit).status != Status.OK);
        if (!off.isEmpty()) {
            context.warn(
                    "Kept %s off throughout, as flat or unexpressed (never above the %s of %.3g): %s.",
                    Words.count(off.size(), "unit"), FLOOR, floor, Words.list(off));
        }
        List<String> stuck = where.apply(index -> {
            Unit unit = units.get(index);
            int known = series.values(index).length - unit.missing.cardinality();
            return unit.status == Status.OK && (unit.on.isEmpty() || unit.on.cardinality() == known);
        });
        if (!stuck.isEmpty()) {
            context.warn("This %s never switches %s: %s.", RULE, Words.count(stuck.size(), "unit"), Words.list(stuck));
        }
        List<String> outlying = where.apply(unit -> units.get(unit).outliers);
        if (!outlying.isEmpty()) {
            context.warn(
                    "Set the threshold of %s without a rare value that lies far from all others: %s.",
                    Words.count(outlying.size(), "unit"), Words.list(outlying));
        }
        Strays.warn(series, "Binarized", context);
    }

    private static void suggestOtherMethods(SeriesTable series, Context context) {
        long steps = series.rows()
                - IntStream.range(0, series.rows())
                        .map(series::trial)
                        .distinct()
                        .count();
        if (Frames.lookLikeCalcium(series)) {
            context.warn(
                    "These levels jump and decay like calcium traces. This rule keeps a cell on while it"
                            + " decays, and follows bleaching. Give the traces to Link Co-active Cells (links), or"
                            + " well above 30 frames a second use %s.",
                    RULE.is("events"));
        } else if (steps >= FEWEST_STEPS
                && steps < ENOUGH_STEPS
                && IntStream.range(0, series.units().size())
                        .anyMatch(unit -> known(series.values(unit)).distinct().count() > 2)) {
            context.warn(
                    "The series is short, with %s, and on and off keep little of it. Infer Couplings from Levels"
                            + " (infer-levels) takes the levels as they are, and finds far more.",
                    Words.count(steps, "step"));
        }
    }
}
