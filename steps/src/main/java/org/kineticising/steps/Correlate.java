package org.kineticising.steps;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.infer.Repeats;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Table;

/** Estimate Correlations: m, C and D, pooled or for each time across the trials. */
public final class Correlate {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Boolean> PER_TIME = OPTIONS.add(
            "per-time",
            Syntax.SWITCH,
            "Estimate each time step by itself, across the trials.",
            options -> options.perTime,
            (options, value) -> options.perTime = value);
    public static final Option<Options, String> RECORDING = OPTIONS.add(
            "recording",
            Syntax.NAME,
            "Names the rows, so that tables can be concatenated and pooled by infer.",
            options -> options.recording,
            (options, value) -> options.recording = value);

    public static final Option<Options, Boolean> POOL = OPTIONS.add(
            "pool",
            Syntax.SWITCH,
            "Take several recordings of the same units, which infer will pool into one network.",
            options -> options.pool,
            (options, value) -> options.pool = value);

    private static final int BYTES_PER_PAIR = 26;

    private Correlate() {}

    public static final class Options {
        public boolean perTime;
        public String recording = "";
        public boolean pool;

        public PatternOptions patterns = new PatternOptions();
    }

    /** Checks the columns and gives those of the output, unless the units are rows. */
    public static Optional<Table> preview(Table patterns, Options options) {
        Split split = PatternsTable.split(patterns, options.patterns);
        return PatternsTable.units(split.shape(), options.patterns)
                .map(units -> stacked(
                        split.preview(
                                Table.empty(CorrelationsTable.columns(units, options.recording, options.perTime))),
                        options));
    }

    public static Table run(Table input, Options options, Context context) {
        Set<String> recordings = new HashSet<>();
        return stacked(
                PatternsTable.split(input, options.patterns).runScoped(context, (scope, part, own) -> {
                    if (recordings.add(scope.recording()) && recordings.size() > 1 && !options.pool) {
                        throw new BadInputException(
                                "%s holds several recordings, whose correlations would be pooled"
                                        + " into one network. If they"
                                        + " are of the same units, say so with %s. If not, infer from the patterns,"
                                        + " which keeps them apart.",
                                input.name(), POOL);
                    }
                    return correlate(part, options, own);
                }),
                options);
    }

    /** A name that is given takes the place of the recordings' own. */
    private static Table stacked(Results<Table> all, Options options) {
        List<Scope.Key> keys = all.keys().stream()
                .filter(key -> key != Scope.Key.RECORDING || options.recording.isBlank())
                .toList();
        return new Results<>(keys, all.byScope()).stack(table -> table);
    }

    private static Table correlate(Table input, Options options, Context context) {
        PatternsTable patterns =
                PatternsTable.read(input, options.patterns, BYTES_PER_PAIR, context.part(0, 0.7, "Reading patterns"));
        Work work = context.work().part(0.7, 1, "Counting coincidences");
        if (!options.perTime) {
            List<Correlations> pooled = List.of(Correlations.of(patterns.transitions(), work));
            return new CorrelationsTable(patterns.units(), Times.NONE, pooled).toTable(options.recording);
        }
        List<PatternsTable.Step> steps = patterns.steps();
        Repeats.require(steps.stream().mapToLong(step -> step.transitions().count()), PER_TIME);
        Limits.matrices(patterns.units().size(), steps.size(), BYTES_PER_PAIR);
        return new CorrelationsTable(
                        patterns.units(),
                        Times.of(steps.stream().map(PatternsTable.Step::time).toList()),
                        work.map(
                                steps.size(),
                                step -> Correlations.of(steps.get(step).transitions(), work.alone())))
                .toTable(options.recording);
    }
}
