package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A table of patterns, read into bits and sorted by trial and time. */
public final class PatternsTable implements Recording {
    private static final int ROWS_TO_TELL = 100;
    private static final int ROWS_IN_A_FINGERPRINT = 4096;

    private final List<String> units;
    private final Patterns patterns;
    private final Timeline timeline;
    private final Spacing spacing;
    private final Transitions transitions;

    /** The transitions that start at one time, across the trials. */
    public record Step(double time, Transitions transitions) {}

    private PatternsTable(
            List<String> units, Patterns patterns, Timeline timeline, Spacing spacing, Transitions transitions) {
        this.units = units;
        this.patterns = patterns;
        this.timeline = timeline;
        this.spacing = spacing;
        this.transitions = transitions;
    }

    /** The columns of an output. */
    public static List<Column> columns(Optional<Column.Type> trial, Column.Type time, List<String> units) {
        List<Column> columns = new ArrayList<>();
        trial.ifPresent(type -> columns.add(new Column("trial", type)));
        columns.add(new Column("time", time));
        columns.addAll(Header.unitColumns(units, Axes.OWN_COLUMNS, Column.Type.SPIN));
        return columns;
    }

    /**
     * For patterns or a series. A column of numbers is a key if it stands before the time and holds no unit's states.
     */
    public static Split split(Table table, PatternOptions options) {
        return Split.of(
                table,
                options.noSplit ? List.of() : Scope.Key.NAMED,
                PatternOptions.OPTIONS,
                options,
                column -> column < Axes.claim(new Header(table), options).time() && !holdsStates(table, column));
    }

    private static boolean holdsStates(Table table, int column) {
        Set<Double> seen = new HashSet<>();
        try (Rows rows = table.rows()) {
            for (int row = 0; row < ROWS_TO_TELL && rows.next(); row++) {
                seen.add(rows.number(column));
            }
        }
        return seen.contains(-1.0) || seen.size() > 1 && Set.of(0.0, 1.0).containsAll(seen);
    }

    /** The units of patterns or a series, if the columns alone tell them. */
    public static Optional<List<String>> units(Table table, PatternOptions options) {
        return SeriesShape.preview(table, SeriesTable.optionsFor(table, options))
                .map(shape -> {
                    Limits.units(
                            shape.units().names().size(),
                            "If each row is a unit, say so with %s.",
                            PatternOptions.UNITS_AS.is("rows"));
                    return shape.units().names();
                });
    }

    /**
     * @param bytesPerPair the memory that the step will need for each pair of units, to refuse before reading
     */
    public static PatternsTable read(Table input, PatternOptions options, double bytesPerPair, Context context) {
        SeriesShape shape = SeriesShape.of(input, SeriesTable.optionsFor(input, options), context);
        Timeline timeline = new Timeline(shape.axes());
        Header.Units units = shape.units();
        Limits.matrices(units.names().size(), 1, bytesPerPair);
        SpinReader spins = new SpinReader(units.columns(), shape.spikeHint());
        Patterns.Builder builder = Patterns.builder(units.names().size());
        BitSet incomplete = new BitSet();
        try (Reading reading = new Reading(shape.table(), context)) {
            while (reading.next()) {
                if (timeline.add(reading) && !spins.read(reading, builder)) {
                    incomplete.set(builder.rows() - 1);
                }
                reading.budget(units.columns().length / 8.0 + timeline.bytes() / (builder.rows() + 1));
            }
            reading.requireRows();
        }
        timeline.finish(input, context);
        Patterns patterns = builder.build();
        Optional<int[]> order = timeline.order();
        IntPredicate isIncomplete = incomplete::get;
        if (order.isPresent()) {
            patterns = patterns.selectRows(order.get());
            timeline = timeline.reordered(order.get());
            isIncomplete = row -> incomplete.get(order.get()[row]);
        }
        Spacing spacing = new Spacing(timeline, input.name());
        Transitions transitions = link(
                patterns, timeline, spacing, isIncomplete, () -> units.names().get(spins.mostMissing()), context);
        return new PatternsTable(units.names(), patterns, timeline, spacing, transitions);
    }

    private static Transitions link(
            Patterns patterns,
            Timeline timeline,
            Spacing spacing,
            IntPredicate incomplete,
            Supplier<String> mostMissing,
            Context context) {
        Transitions.Builder builder = Transitions.builder(patterns);
        long gaps = 0;
        long holes = 0;
        long hasty = 0;
        for (int row = 0; row + 1 < patterns.rows(); row++) {
            if (timeline.trial(row) == timeline.trial(row + 1)) {
                double difference = timeline.time(row + 1) - timeline.time(row);
                if (spacing.isGap(difference)) {
                    gaps++;
                } else if (incomplete.test(row) || incomplete.test(row + 1)) {
                    holes++;
                } else {
                    hasty += spacing.isShort(difference) ? 1 : 0;
                    builder.add(row);
                }
            }
        }
        Transitions transitions = builder.build();
        List<Phrase> reasons = new ArrayList<>();
        if (gaps > 0) {
            reasons.add(Phrase.of(
                    "%s across a gap in time (%s ignores the times)",
                    Words.count(gaps, "transition"), PatternOptions.ROW_ORDER));
        }
        if (holes > 0) {
            reasons.add(Phrase.of(
                    "%s at rows with a missing cell (most are in %s)",
                    Words.count(holes, "transition"), Words.quote(mostMissing.get())));
        }
        Phrase leftOut = Phrase.of("Left out %s.", Phrase.join(" and ", reasons));
        if (transitions.count() == 0) {
            throw new BadInputException(
                    "The patterns hold no transitions: no trial has two complete, successive rows. %s",
                    reasons.isEmpty() ? "Record more than one row in each trial." : leftOut);
        }
        if (!reasons.isEmpty()) {
            context.warn("%s That leaves %,d.", leftOut, transitions.count());
        }
        if (hasty > 0) {
            context.warn(
                    "The times are unevenly spaced: %,d of %s span much less than the usual step of %.4g, yet each"
                            + " counts as one step. Resample to even steps if the delay matters.",
                    hasty, Words.count(transitions.count(), "transition"), spacing.step());
        }
        return transitions;
    }

    @Override
    public OptionalDouble timeStep() {
        return timeline.isTimed()
                ? OptionalDouble.of(Numbers.parse(String.format(Locale.ROOT, "%.6g", spacing.step())))
                : OptionalDouble.empty();
    }

    @Override
    public Fingerprint fingerprint() {
        int stride = 1 + patterns.rows() / ROWS_IN_A_FINGERPRINT;
        return Fingerprint.of(
                "patterns",
                units,
                unit -> LongStream.iterate(0, row -> row < patterns.rows(), row -> row + stride)
                        .filter(row -> patterns.isUp((int) row, unit)));
    }

    @Override
    public List<String> units() {
        return units;
    }

    public Transitions transitions() {
        return transitions;
    }

    /** The same transitions, of some of the units. */
    public PatternsTable select(List<String> names) {
        if (names.equals(units)) {
            return this;
        }
        Patterns selected = patterns.selectUnits(Names.positions(names, units, "the patterns"));
        Transitions.Builder builder = Transitions.builder(selected);
        Arrays.stream(transitions.earlierRows(0, transitions.count())).forEach(builder::add);
        return new PatternsTable(names, selected, timeline, spacing, builder.build());
    }

    /** The transitions grouped by the time at which they start, in order of time. */
    public List<Step> steps() {
        Limits.memory(
                30.0 * transitions.count(),
                "Grouping " + Words.count(transitions.count(), "transition"),
                "Use fewer trials");
        TreeMap<Double, Transitions.Builder> builders = new TreeMap<>();
        // Trials may differ in how they rounded one and the same time.
        double tolerance = 1e-6 * spacing.step();
        for (int row : transitions.earlierRows(0, transitions.count())) {
            double time = timeline.time(row);
            Map.Entry<Double, Transitions.Builder> near = builders.floorEntry(time + tolerance);
            if (near == null || near.getKey() < time - tolerance) {
                Limits.memory(
                        300.0 * builders.size(), "A field for each time step", "Use wider bins or shorter trials");
                builders.put(time, Transitions.builder(patterns).add(row));
            } else {
                near.getValue().add(row);
            }
        }
        return builders.entrySet().stream()
                .map(entry -> new Step(entry.getKey(), entry.getValue().build()))
                .toList();
    }
}
