package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.spikes.Bins;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.spikes.Silences;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Bin Spike Times: a unit is +1 in each bin in which it fired. */
public final class Bin {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> WIDTH = OPTIONS.add(
            "width",
            Option.Use.REQUIRED,
            Syntax.number("SECONDS", Range.POSITIVE),
            "The width of a bin.",
            options -> options.width,
            (options, value) -> options.width = value);
    public static final Option<Options, Double> START = OPTIONS.add(
            "start",
            Syntax.number("SECONDS", Range.ANY),
            "Where the first bin of each trial starts.",
            options -> options.start,
            (options, value) -> options.start = value);
    public static final Option<Options, OptionalDouble> STOP = OPTIONS.add(
            "stop",
            Syntax.optionalNumber("SECONDS", Range.ANY),
            "Keep the whole bins before this time. Default: up to each trial's last spike.",
            options -> options.stop,
            (options, value) -> options.stop = value);
    public static final Option<Options, String> WELL = OPTIONS.add(
            "well",
            Syntax.NAME,
            "The one well of a plate to bin. Default: each by itself.",
            options -> options.well,
            (options, value) -> options.well = value);
    public static final Option<Options, Boolean> KEEP_SILENCE = OPTIONS.add(
            "keep-silence",
            Syntax.SWITCH,
            "Keep the bins of spans in which nothing seems to be recorded.",
            options -> options.keepSilence,
            (options, value) -> options.keepSilence = value);

    private static final double CROWDED_SHARE = 0.05;
    private static final int FEW_SPIKES = 20;
    private static final Phrase ADVICE = Phrase.of(
            "%s is in seconds (5 ms is 0.005). If the spike times are not, set %s or %s."
                    + " If they start late, set %s",
            WIDTH, SpikeOptions.TIME_UNIT, SpikeOptions.SAMPLING_RATE, START);

    private final SpikesTable spikes;
    private final Options options;
    private final Bins bins;
    private final List<String> units;
    /** The bins that become rows, in order. */
    private final List<Stretch> stretches = new ArrayList<>();
    /** The first row of each stretch, and the end of the last. */
    private final int[] firstRows;
    /** For each unit, a bit per row. */
    private final BitSet[] fired;

    private final long[] counts;

    /** Successive bins of one trial, without the last one named. */
    private record Stretch(int trial, long from, double to) {}

    /** Times are in seconds. */
    public static final class Options {
        public double width = 0.005;
        public double start;
        public OptionalDouble stop = OptionalDouble.empty();

        public String well = "";
        public boolean keepSilence;

        public SpikeOptions spikes = new SpikeOptions();
    }

    /** Checks the options and the columns. The output's columns depend on the rows. */
    public static void check(Table spikes, Options options) {
        OPTIONS.check(options);
        options.stop.ifPresent(stop -> {
            double count = new Bins(options.start, options.width, 1).wholeBinsUntil(stop);
            STOP.require(count >= 1, stop, "at least one %s after %s", WIDTH, START);
        });
        SpikesTable.check(SpikesTable.split(spikes, options.spikes).shape(), options.spikes);
    }

    public static Table run(Table spikes, Options options, Context context) {
        check(spikes, options);
        return Results.flat(SpikesTable.split(spikes, options.spikes)
                        .run(context, (part, own) -> plate(part, options, own)))
                .stack(table -> table);
    }

    private static Results<Table> plate(Table spikes, Options options, Context context) {
        SpikesTable plate = new SpikesTable(spikes, options.spikes, context.part(0, 0.7, "Reading spikes"));
        Silences silences = Silences.of(plate, options.start, options.stop);
        silences.warn(
                context,
                options.keepSilence
                        ? Phrase.of("Their bins were kept, and will make all units seem connected.")
                        : Phrase.of(
                                "Their bins were left out, since they would make all units seem connected."
                                        + " %s keeps them.",
                                KEEP_SILENCE));
        BiFunction<SpikesTable, Context, Table> binning = (well, own) -> {
            Bin bin = new Bin(well, options, options.keepSilence ? List.of() : silences.spans());
            own.work().forEach(bin.units.size(), bin::fill);
            bin.warn(own);
            return bin.table();
        };
        Context rest = context.part(0.7, 1, "Binning");
        if (options.well.isBlank() && !options.spikes.noSplit) {
            Split.announce(List.of(Scope.Key.WELL), plate.wells().size(), spikes.name(), context);
            return plate.byWell(rest, binning);
        }
        return Results.single(
                List.of(), binning.apply(choose(plate, options.well.strip(), spikes.name(), context), rest));
    }

    private static SpikesTable choose(SpikesTable plate, String well, String name, Context context) {
        List<String> wells = plate.wells();
        if (well.isEmpty()) {
            if (wells.size() > 1) {
                context.warn(
                        "%s has %d wells (%s), which were binned together. Wells are separate networks, and an"
                                + " edge between two is false. Choose one with %s.",
                        name, wells.size(), Words.list(wells), WELL);
            }
            return plate;
        }
        return plate.well(Stream.concat(
                        wells.stream().filter(well::equals), wells.stream().filter(well::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "%s names %s, but %s has %s.",
                        WELL,
                        Words.quote(well),
                        name,
                        wells.isEmpty()
                                ? Phrase.of("no wells. Name their column with %s", SpikeOptions.WELL_COLUMN)
                                : "spikes only in " + Words.list(wells))));
    }

    private Bin(SpikesTable spikes, Options options, List<Silences.Span> silences) {
        this.spikes = spikes;
        this.options = options;
        units = spikes.units();
        bins = new Bins(options.start, options.width, spikes.ticksPerSecond());
        Map<Integer, List<Silences.Span>> byTrial =
                silences.stream().collect(Collectors.groupingBy(Silences.Span::trial));
        for (int trial = 0; trial < spikes.trials(); trial++) {
            addStretches(trial, byTrial.getOrDefault(trial, List.of()));
        }
        double rows = stretches.stream()
                .mapToDouble(stretch -> stretch.to - stretch.from)
                .sum();
        Limits.output(rows, "bins", units.size(), "%s.", ADVICE);
        Limits.memory(
                rows * units.size() / 8 + 12.0 * spikes.spikes(),
                "A table of " + Words.count((long) rows, "bin") + " and " + Words.count(units.size(), "unit"),
                "%s. Otherwise use wider bins",
                ADVICE);
        firstRows = new int[stretches.size() + 1];
        for (int index = 0; index < stretches.size(); index++) {
            firstRows[index + 1] = firstRows[index] + (int) (stretches.get(index).to - stretches.get(index).from);
        }
        fired = new BitSet[units.size()];
        counts = new long[units.size()];
    }

    /** The bins of the spikes on either side of a silence stay. */
    private void addStretches(int trial, List<Silences.Span> silences) {
        double length = length(trial);
        long from = 0;
        for (Silences.Span span : silences) {
            long firstSilent = span.from() == options.start && !firesAtStart(trial) ? 0 : binOf(span.from(), 1) + 1;
            long resumed = binOf(span.to(), -1);
            if (resumed > firstSilent) {
                addStretch(trial, from, Math.min(length, firstSilent));
                from = resumed;
            }
        }
        addStretch(trial, from, length);
    }

    private boolean firesAtStart(int trial) {
        return IntStream.range(0, units.size())
                .mapToObj(unit -> spikes.times(trial, unit))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(time -> time / spikes.ticksPerSecond() == options.start);
    }

    /** Going from ticks to seconds and back may round, so this errs towards the given side. */
    private long binOf(double seconds, int side) {
        double ticks = seconds * spikes.ticksPerSecond();
        return bins.indexOf(spikes.ticksPerSecond() == 1 ? ticks : ticks + 2 * side * Math.ulp(ticks));
    }

    private void addStretch(int trial, long from, double to) {
        if (to > from) {
            stretches.add(new Stretch(trial, from, to));
        }
    }

    private double length(int trial) {
        if (options.stop.isPresent()) {
            return bins.wholeBinsUntil(options.stop.getAsDouble());
        }
        if (spikes.durations().isPresent()) {
            return Math.max(0, bins.wholeBinsUntil(spikes.durations().get()[trial]));
        }
        OptionalDouble last = IntStream.range(0, units.size())
                .mapToObj(unit -> spikes.times(trial, unit))
                .flatMapToDouble(Arrays::stream)
                .max();
        return last.isEmpty() ? 0 : Math.max(0, bins.indexOf(last.getAsDouble()) + 1.0);
    }

    private void fill(int unit) {
        fired[unit] = new BitSet(firstRows[stretches.size()]);
        int end = 0;
        for (int first = 0; first < stretches.size(); first = end) {
            int trial = stretches.get(first).trial;
            while (end < stretches.size() && stretches.get(end).trial == trial) {
                end++;
            }
            long[] starts = stretches.subList(first, end).stream()
                    .mapToLong(Stretch::from)
                    .toArray();
            for (double time : spikes.times(trial, unit)) {
                long bin = bins.indexOf(time);
                int index = first + floor(Arrays.binarySearch(starts, bin));
                if (index >= first && bin < stretches.get(index).to) {
                    fired[unit].set(firstRows[index] + (int) (bin - stretches.get(index).from));
                    counts[unit]++;
                }
            }
        }
    }

    /** From a binary search, the last place that is not above its key. */
    private static int floor(int found) {
        return found < 0 ? -found - 2 : found;
    }

    private void warn(Context context) {
        long inside = Arrays.stream(counts).sum();
        // One quiet well does not stop a plate.
        if (inside == 0 && spikes.allWells().size() < 2 && spikes.durations().isEmpty()) {
            throw new BadInputException(
                    "None of the %s lies between %s and %s, which are in seconds. Change them, or %s.",
                    Words.count(spikes.spikes(), "spike"), START, STOP, SpikeOptions.TIME_UNIT);
        }
        if (inside < spikes.spikes()) {
            context.warn(
                    "Left out %s outside the bins: before %s%s.",
                    Words.count(spikes.spikes() - inside, "spike"),
                    START,
                    options.stop.isPresent()
                            ? Phrase.of(", or at or after the end of the last whole bin before %s", STOP)
                            : spikes.durations().isPresent() ? ", or after a trial's last whole bin" : "");
        }
        long shared =
                inside - Arrays.stream(fired).mapToLong(BitSet::cardinality).sum();
        if (shared > CROWDED_SHARE * inside) {
            context.warn(
                    "%,d of %s (%.0f%%) share a bin with an earlier spike of their unit, and a bin counts only"
                            + " once. A smaller %s keeps more of them.",
                    shared, Words.count(inside, "spike"), 100.0 * shared / inside, WIDTH);
        }
        List<String> quiet = IntStream.range(0, units.size())
                .filter(unit -> counts[unit] < FEW_SPIKES)
                .mapToObj(units::get)
                .toList();
        if (!quiet.isEmpty()) {
            context.warn(
                    "Found %s with fewer than %d spikes: %s. The couplings of nearly silent units are very uncertain.",
                    Words.count(quiet.size(), "unit"), FEW_SPIKES, Words.list(quiet));
        }
    }

    /** It holds no spikes, so that many recordings fit in memory. */
    private Table table() {
        List<Column> columns = PatternsTable.columns(spikes.trialType(), Column.Type.NUMBER, units);
        return table(columns, spikes.trialNames(), bins, stretches, firstRows, fired);
    }

    private static Table table(
            List<Column> columns,
            List<String> trials,
            Bins bins,
            List<Stretch> stretches,
            int[] firstRows,
            BitSet[] fired) {
        ComputedTable.Filler filler = (row, cells) -> {
            int index = floor(Arrays.binarySearch(firstRows, row));
            if (!trials.isEmpty()) {
                cells.text(trials.get(stretches.get(index).trial));
            }
            cells.number(bins.startOf(stretches.get(index).from + row - firstRows[index]));
        };
        return new ComputedTable(columns, firstRows[stretches.size()], filler, (row, up, missing) -> {
            for (int unit = 0; unit < fired.length; unit++) {
                up[unit >>> 6] |= (fired[unit].get(row) ? 1L : 0L) << unit;
            }
        });
    }
}
