package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.spikes.Bins;
import org.kineticising.steps.layout.PatternsTable;
import org.kineticising.steps.layout.Silences;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.layout.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Require;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Bin Spike Times: a unit is +1 in each bin in which it fired. */
public final class Bin {
    private static final double CROWDED_SHARE = 0.05;
    private static final int FEW_SPIKES = 20;
    private static final String ADVICE =
            "--width is in seconds (5 ms is 0.005). If the spike times are not, set --time-unit or --sampling-rate."
                    + " If they start late, set --start";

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
        /** If it is empty, each trial ends with the bin of its last spike. */
        public OptionalDouble stop = OptionalDouble.empty();

        /** The one well to bin, or blank for all. */
        public String well = "";
        /** Keeps the bins of spans in which nothing seems to have been recorded. */
        public boolean keepSilence;

        public SpikeOptions spikes = new SpikeOptions();
    }

    /** Checks the options and the columns. The output's columns depend on the rows. */
    public static void check(Table spikes, Options options) {
        Require.positive("--width", options.width);
        Require.finite("--start", options.start);
        options.stop.ifPresent(stop -> {
            Require.finite("--stop", stop);
            double count = new Bins(options.start, options.width, 1).wholeBinsUntil(stop);
            Require.that(count >= 1, "--stop", "at least one --width after --start", stop);
        });
        SpikesTable.check(spikes, options.spikes);
    }

    public static Table run(Table spikes, Options options, Context context) {
        check(spikes, options);
        SpikesTable plate = new SpikesTable(spikes, options.spikes, context.part(0, 0.7, "Reading spikes"));
        SpikesTable chosen = choose(plate, options.well.strip(), spikes.name(), context);
        Silences silences = Silences.of(plate, options.start, options.stop);
        Bin bin = new Bin(chosen, options, options.keepSilence ? List.of() : silences.spans());
        silences.warn(
                context,
                options.keepSilence
                        ? "Their bins were kept, and will make all units seem connected."
                        : "Their bins were left out, since they would make all units seem connected. --keep-silence"
                                + " keeps them.");
        context.work().part(0.7, 1, "Binning").forEach(bin.units.size(), bin::fill);
        bin.warn(context);
        return bin.table();
    }

    private static SpikesTable choose(SpikesTable plate, String well, String name, Context context) {
        List<String> wells = plate.wells();
        if (well.isEmpty()) {
            if (wells.size() > 1) {
                context.warn(
                        "%s has %d wells (%s), which were binned together. Wells are separate networks, and an edge"
                                + " between two is false. Choose one with --well.",
                        name, wells.size(), Words.list(wells));
            }
            return plate;
        }
        return plate.well(Stream.concat(
                        wells.stream().filter(well::equals), wells.stream().filter(well::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--well names %s, but %s has %s.",
                        Words.quote(well),
                        name,
                        wells.isEmpty()
                                ? "no wells. Name their column with --well-column"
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
        Limits.output(rows, "bins", units.size(), ADVICE + ".");
        Limits.memory(
                rows * units.size() / 8 + 12.0 * spikes.spikes(),
                "A table of " + Words.count((long) rows, "bin") + " and " + Words.count(units.size(), "unit"),
                ADVICE + ". Otherwise use wider bins");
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
        if (inside == 0) {
            throw new BadInputException(
                    "None of the %s lies between --start and --stop, which are in seconds. Change them, or"
                            + " --time-unit.",
                    Words.count(spikes.spikes(), "spike"));
        }
        if (inside < spikes.spikes()) {
            context.warn(
                    "Left out %s outside the bins: before --start%s.",
                    Words.count(spikes.spikes() - inside, "spike"),
                    options.stop.isPresent() ? ", or at or after the end of the last whole bin before --stop" : "");
        }
        long shared =
                inside - Arrays.stream(fired).mapToLong(BitSet::cardinality).sum();
        if (shared > CROWDED_SHARE * inside) {
            context.warn(
                    "%,d of %s (%.0f%%) share a bin with an earlier spike of their unit, and a bin counts only once."
                            + " A smaller --width keeps more of them.",
                    shared, Words.count(inside, "spike"), 100.0 * shared / inside);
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

    private Table table() {
        List<String> trials = spikes.trialNames();
        ComputedTable.Filler filler = (row, cells) -> {
            int index = floor(Arrays.binarySearch(firstRows, row));
            if (!trials.isEmpty()) {
                cells.text(trials.get(stretches.get(index).trial));
            }
            cells.number(bins.startOf(stretches.get(index).from + row - firstRows[index]));
        };
        return new ComputedTable(
                PatternsTable.columns(spikes.trialType(), Column.Type.NUMBER, units),
                firstRows[stretches.size()],
                filler,
                (row, up, missing) -> {
                    for (int unit = 0; unit < fired.length; unit++) {
                        up[unit >>> 6] |= (fired[unit].get(row) ? 1L : 0L) << unit;
                    }
                });
    }
}
