package org.kineticising.steps;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.kineticising.engine.scan.DelayScan;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.scan.ScanOptions;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.method.scan.ScanInput;
import org.kineticising.steps.method.scan.ScanWarnings;
import org.kineticising.steps.method.scan.Scanned;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.spikes.Silences;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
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

    public static final Option<Options, Boolean> ALL_SPIKES = OPTIONS.add(
            "all-spikes",
            Syntax.SWITCH,
            "Scan only all spikes together. Otherwise a network that bursts is also scanned between its bursts.",
            options -> !options.betweenBursts,
            (options, value) -> options.betweenBursts = !value);

    private static final double READING = 0.2;

    private Scan() {}

    public static final class Options {
        public double maxDelay = DelayScan.DEFAULT_MAX_DELAY;

        /** Whether a source is expected, though not required, to excite all its targets or to inhibit them all. */
        public boolean dale = ScanOptions.withDefaults().dale();

        /** @since 0.3.0 */
        public boolean betweenBursts = ScanOptions.withDefaults().betweenBursts();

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
            this(
                    edges,
                    connections,
                    Scanned.table(List.of(), List.of()),
                    Scanned.NOTHING.graph().units().toTable(),
                    "");
        }
    }

    /** Two units by name. The well is empty text where the recording has none. */
    public record Pair(String well, String source, String target) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Result preview(Table spikes, Options options) {
        OPTIONS.check(options);
        Split split = SpikesTable.split(spikes, options.spikes);
        SpikesTable.check(split.shape(), options.spikes);
        return result(
                split.preview(Results.single(SpikesTable.wellKey(split.shape(), options.spikes), Scanned.NOTHING)));
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        return result(SpikesTable.split(input, options.spikes).run(context, (part, own) -> {
            SpikesTable plate = new SpikesTable(part, options.spikes, own.part(0, READING, "Reading spikes"));
            Silences silences = Silences.of(plate, 0, OptionalDouble.empty());
            silences.warn(own, Phrase.of("That time makes no connection, and does not count in the rates."));

            Provenance made = Provenance.of("scan", plate, Provenance.step("scan", OPTIONS, options));
            return plate.byWell(
                    own.part(READING, 1, "Scanning delays"),
                    (well, each) -> Scanned.of(
                            ScanInput.of(well, silences.recordedSeconds(well.wellOf(0)), options.maxDelay, each.work()),
                            engineOptions(options),
                            made,
                            each));
        }));
    }

    /**
     * The correlograms of any pairs, called or not, as {@link #run} gives them, in each recording and well. A pair that
     * the spikes do not have is left out with a warning.
     */
    public static Table correlograms(Table input, List<Pair> pairs, Options options, Context context) {
        preview(input, options);
        Set<Pair> missing = new LinkedHashSet<>(pairs);
        Results<Results<Table>> found = SpikesTable.split(input, options.spikes)
                .run(
                        context,
                        (part, own) -> new SpikesTable(part, options.spikes, own.part(0, READING, "Reading spikes"))
                                .byWell(own.part(READING, 1, "Scanning delays"), (well, each) -> {
                                    Map<String, Integer> units = Names.index(well.units());
                                    List<Pair> there = pairs.stream()
                                            .distinct()
                                            .filter(pair -> pair.well.equals(well.wellOf(0))
                                                    && !pair.source.equals(pair.target))
                                            .filter(pair ->
                                                    units.containsKey(pair.source) && units.containsKey(pair.target))
                                            .toList();
                                    there.forEach(missing::remove);
                                    List<DirectedPair> numbered = there.stream()
                                            .map(pair ->
                                                    new DirectedPair(units.get(pair.source), units.get(pair.target)))
                                            .toList();
                                    return Scanned.table(
                                            well.units(),
                                            ScanInput.of(well, 0, options.maxDelay, each.work())
                                                    .correlograms(numbered, engineOptions(options), each.work()));
                                }));
        if (!missing.isEmpty()) {
            context.warn(
                    "%s lacks the units of %s: %s.",
                    input.name(),
                    Words.count(missing.size(), "pair"),
                    Words.list(missing.stream()
                            .map(pair -> (pair.well + " " + pair.source + " -> " + pair.target).strip())
                            .toList()));
        }
        return Results.flat(found).stack(table -> table);
    }

    private static ScanOptions engineOptions(Options options) {
        return ScanOptions.withDefaults()
                .withMaxDelay(options.maxDelay)
                .withDale(options.dale)
                .withBetweenBursts(options.betweenBursts);
    }

    private static Result result(Results<Results<Scanned>> plates) {
        Results<Scanned> all = Results.flat(plates);
        return new Result(
                all.stack(found -> found.graph().toTable()),
                all.stack(found -> found.graph().called(false).toTable()),
                all.stack(found -> Scanned.table(found.graph().units().names(), found.correlograms())),
                all.stack(found -> found.graph().units().toTable()),
                ScanWarnings.reach(all.values().stream().map(Scanned::graph).toList()));
    }
}
