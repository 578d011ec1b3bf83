package org.kineticising.steps;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.scan.ScanOptions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Scan Delayed Couplings: connections straight from spike times. Each well is a network of its own. */
public final class Scan {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> MAX_DELAY = OPTIONS.add(
            "max-delay",
            Syntax.number("SECONDS", Range.between(DelayScan.SHORTEST_MAX_DELAY, DelayScan.LONGEST_MAX_DELAY)),
            "The longest delay to look for.",
            options -> options.maxDelay,
            (options, value) -> options.maxDelay = value);
    public static final Option<Options, Boolean> NO_DALE = OPTIONS.add(
            "no-dale",
            Syntax.SWITCH,
            "Do not expect a unit to excite all its targets or to inhibit them all. Use it if a unit may"
                    + " hold several cells.",
            options -> !options.dale,
            (options, value) -> options.dale = !value);

    private static final double READING = 0.2;

    private Scan() {}

    public static final class Options {
        public double maxDelay = DelayScan.DEFAULT_MAX_DELAY;

        /** Whether a source is expected, though not required, to excite all its targets or to inhibit them all. */
        public boolean dale = ScanOptions.withDefaults().dale();

        public SpikeOptions spikes = new SpikeOptions();
    }

    /**
     * @param edges every pair
     * @param connections the pairs that are called
     * @param correlograms of those
     * @param summary a sentence on what the recording could have shown, or empty text
     */
    public record Result(Table edges, Table connections, Table correlograms, Table units, String summary) {
        /** Without correlograms or units. */
        public Result(Table edges, Table connections) {
            this(edges, connections, ScanTables.correlograms(false, List.of()), ScanUnits.table(false, List.of()), "");
        }
    }

    /** Two units by name. The well is empty text where the recording has none. */
    public record Pair(String well, String source, String target) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Result preview(Table spikes, Options options) {
        OPTIONS.check(options);
        SpikesTable.check(spikes, options.spikes);
        return result(SpikesTable.hasWells(spikes, options.spikes), List.of());
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        List<ScanWell> wells = ScanWell.read(input, options, context.part(0, READING, "Reading spikes"));
        List<ScannedWell> scanned = new ArrayList<>();
        for (ScanWell well : wells) {
            Work work = part(scanned.size(), wells.size(), context);
            scanned.add(new ScannedWell(well, DelayScan.scan(well.trains(), engineOptions(options), work)));
        }
        ScanWarnings.warn(input.name(), scanned, context);
        return result(!wells.get(0).name().isEmpty(), scanned);
    }

    /**
     * The correlograms of any pairs, called or not, as {@link #run} gives them, well by well. A pair that the spikes do
     * not have is left out with a warning.
     */
    public static Table correlograms(Table input, List<Pair> pairs, Options options, Context context) {
        preview(input, options);
        List<ScanWell> wells = ScanWell.read(input, options, context.part(0, READING, "Reading spikes"));
        Set<Pair> missing = new LinkedHashSet<>(pairs);
        List<ScanTables.Named> found = new ArrayList<>();
        for (int index = 0; index < wells.size(); index++) {
            ScanWell well = wells.get(index);
            Map<String, Integer> units = Names.index(well.units());
            List<Pair> own = missing.stream()
                    .filter(pair -> pair.well.equals(well.name()) && !pair.source.equals(pair.target))
                    .filter(pair -> units.containsKey(pair.source) && units.containsKey(pair.target))
                    .toList();
            own.forEach(missing::remove);
            List<DirectedPair> numbered = own.stream()
                    .map(pair -> new DirectedPair(units.get(pair.source), units.get(pair.target)))
                    .toList();
            DelayScan.correlograms(well.trains(), engineOptions(options), numbered, part(index, wells.size(), context))
                    .forEach(correlogram -> found.add(new ScanTables.Named(well, correlogram)));
        }
        if (!missing.isEmpty()) {
            context.warn(
                    "%s lacks the units of %s: %s.",
                    input.name(),
                    Words.count(missing.size(), "pair"),
                    Words.list(missing.stream()
                            .map(pair -> (pair.well + " " + pair.source + " -> " + pair.target).strip())
                            .toList()));
        }
        return ScanTables.correlograms(!wells.get(0).name().isEmpty(), found);
    }

    private static Work part(int well, int wells, Context context) {
        return context.work().part(READING, 1, "Scanning delays").part((double) well / wells, (well + 1.0) / wells);
    }

    private static ScanOptions engineOptions(Options options) {
        return ScanOptions.withDefaults().withMaxDelay(options.maxDelay).withDale(options.dale);
    }

    private static Result result(boolean hasWells, List<ScannedWell> wells) {
        List<ScanTables.Named> correlograms = wells.stream()
                .flatMap(well -> well.result().correlograms().stream()
                        .map(correlogram -> new ScanTables.Named(well.well(), correlogram)))
                .toList();
        return new Result(
                ScanTables.edges(hasWells, wells, pair -> true),
                ScanTables.edges(hasWells, wells, DelayedCoupling::called),
                ScanTables.correlograms(hasWells, correlograms),
                ScanUnits.table(hasWells, wells),
                ScanWarnings.reach(wells));
    }
}
