package org.kineticising.steps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.Bins;
import org.kineticising.steps.layout.PatternsTable;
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
    /** The first row of each trial, and the end of the last. */
    private final int[] firstRows;
    /** For each unit, a bit per row. */
    private final BitSet[] fired;

    private final long[] counts;

    /** Times are in seconds. */
    public static final class Options {
        public double width = 0.005;
        public double start;
        /** If it is empty, each trial ends with the bin of its last spike. */
        public OptionalDouble stop = OptionalDouble.empty();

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
        Bin bin = new Bin(new SpikesTable(spikes, options.spikes, context.part(0, 0.7, "Reading spikes")), options);
        context.work().part(0.7, 1, "Binning").forEach(bin.units.size(), bin::fill);
        bin.warn(context);
        return bin.table();
    }

    private Bin(SpikesTable spikes, Options options) {
        this.spikes = spikes;
        this.options = options;
        units = spikes.units();
        bins = new Bins(options.start, options.width, options.spikes.ticksPerSecond());
        double[] lengths =
                IntStream.range(0, spikes.trials()).mapToDouble(this::length).toArray();
        double rows = Arrays.stream(lengths).sum();
        Limits.output(rows, "bins", units.size(), ADVICE + ".");
        Limits.memory(
                rows * units.size() / 8 + 12.0 * spikes.spikes(),
                "A table of " + Words.count((long) rows, "bin") + " and " + Words.count(units.size(), "unit"),
                ADVICE + ". Otherwise use wider bins");
        firstRows = new int[lengths.length + 1];
        for (int trial = 0; trial < lengths.length; trial++) {
            firstRows[trial + 1] = firstRows[trial] + (int) lengths[trial];
        }
        fired = new BitSet[units.size()];
        counts = new long[units.size()];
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
        fired[unit] = new BitSet(firstRows[spikes.trials()]);
        for (int trial = 0; trial < spikes.trials(); trial++) {
            for (double time : spikes.times(trial, unit)) {
                long bin = bins.indexOf(time);
                if (bin >= 0 && bin < firstRows[trial + 1] - firstRows[trial]) {
                    fired[unit].set(firstRows[trial] + (int) bin);
                    counts[unit]++;
                }
            }
        }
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
            int trial = trialOf(row);
            if (!trials.isEmpty()) {
                cells.text(trials.get(trial));
            }
            cells.number(bins.startOf(row - firstRows[trial]));
        };
        return new ComputedTable(
                PatternsTable.columns(spikes.trialType(), Column.Type.NUMBER, units),
                firstRows[spikes.trials()],
                filler,
                (row, up, missing) -> {
                    for (int unit = 0; unit < fired.length; unit++) {
                        up[unit >>> 6] |= (fired[unit].get(row) ? 1L : 0L) << unit;
                    }
                });
    }

    private int trialOf(int row) {
        int trial = Arrays.binarySearch(firstRows, row);
        trial = trial < 0 ? -trial - 2 : trial;
        // A trial whose spikes all lie before the start has no rows.
        while (firstRows[trial + 1] == row) {
            trial++;
        }
        return trial;
    }
}
