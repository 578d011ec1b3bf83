package org.kineticising.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.InferenceException;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.infer.Evidence;
import org.kineticising.steps.method.infer.InferSettings;
import org.kineticising.steps.method.infer.InferenceErrors;
import org.kineticising.steps.method.infer.InferenceWarnings;
import org.kineticising.steps.method.infer.InferredTables;
import org.kineticising.steps.method.levels.Frames;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Infer Couplings: a network from patterns or from correlations. */
public final class Infer {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Method> METHOD = OPTIONS.add(
            "method",
            Syntax.choice(Method.class, "METHOD"),
            "mf, tap, nmf, ml (maximum likelihood), or auto: mf where it holds and ml elsewhere.",
            options -> options.method,
            (options, value) -> options.method = value);
    public static final Option<Options, FieldVariance> VARIANCE = OPTIONS.add(
            "variance",
            Syntax.choice(FieldVariance.class, "full|diagonal"),
            "Whether the variance of a unit's input counts correlations between its sources.",
            options -> options.variance,
            (options, value) -> options.variance = value);
    public static final Option<Options, Boolean> SHARED_VARIANCE = OPTIONS.add(
            "shared-variance",
            Syntax.SWITCH,
            "The paper's shortcut: one input variance for all units.",
            options -> options.sharedVariance,
            (options, value) -> options.sharedVariance = value);
    public static final Option<Options, Timing> TIMING = OPTIONS.add(
            "timing",
            Option.Use.DIALOG,
            Syntax.choice(Timing.class),
            "What changes during a trial.",
            options -> options.timing,
            (options, value) -> options.timing = value);
    public static final Option<Options, Boolean> PER_TIME = OPTIONS.add(
            "per-time",
            Syntax.SWITCH,
            "A network for each time step, from repeated trials.",
            options -> options.timing == Timing.PER_TIME,
            (options, value) -> options.timing = value ? Timing.PER_TIME : options.timing);
    public static final Option<Options, Boolean> STIMULUS_LOCKED = OPTIONS.add(
            "stimulus-locked",
            Syntax.SWITCH,
            "One network, and fields for each time step, so that a shared stimulus makes no edges.",
            options -> options.timing == Timing.STIMULUS_LOCKED,
            (options, value) -> options.timing = value ? Timing.STIMULUS_LOCKED : options.timing);
    public static final Option<Options, Double> UPDATE_PROBABILITY = SharedOptions.updateProbability(
            OPTIONS, options -> options.updateProbability, (options, value) -> options.updateProbability = value);
    public static final Option<Options, String> SHRINKAGE = OPTIONS.add(
            "shrinkage",
            Syntax.text("X|auto"),
            "From 0 to below 1, or chosen from the data. For series with few time points.",
            options -> options.shrinkage,
            (options, value) -> options.shrinkage = value);
    public static final Option<Options, Confounds> CONFOUNDS = OPTIONS.add(
            "confounds",
            Syntax.choice(Confounds.class),
            "Drift, slow states and shared drive. auto discounts them under the method auto, and only"
                    + " warns under a named method.",
            options -> options.confounds,
            (options, value) -> options.confounds = value);
    public static final Option<Options, Double> MAX_Q =
            SharedOptions.maxQ(OPTIONS, options -> options.maxQ, (options, value) -> options.maxQ = value);

    private static final int BYTES_PER_PAIR = 80;
    // One thread's information matrix. The engine starts no more threads than the memory holds.
    private static final int LIKELIHOOD_BYTES_PER_PAIR = 28;

    private Infer() {}

    /** What changes in the course of a trial. */
    public enum Timing {
        /** Nothing. */
        POOLED,
        /** Couplings and fields. */
        PER_TIME,
        /** The fields alone. */
        STIMULUS_LOCKED
    }

    public static final class Options {
        public Method method = InferenceOptions.withDefaults().method();
        public FieldVariance variance = InferenceOptions.withDefaults().variance();
        public boolean sharedVariance;

        public Timing timing = Timing.POOLED;
        public double updateProbability = 1;
        public String shrinkage = "0";

        public Confounds confounds = InferenceOptions.withDefaults().confounds();
        public double maxQ = 1;

        public PatternOptions patterns = new PatternOptions();
    }

    /**
     * @param fields has rows only if the inference is stimulus-locked
     */
    public record Result(Table couplings, Table edges, Table units, Table fields) {}

    /** Checks the options and the columns, and gives the outputs' columns, unless the units are rows. */
    public static Optional<Result> preview(Table input, Options options) {
        engineOptions(options);
        boolean correlations = CorrelationsTable.matches(input);
        if (correlations && options.method == Method.ML) {
            throw new BadInputException(
                    "Maximum likelihood needs the patterns themselves, and %s holds correlations. Pass the"
                            + " patterns, or choose another %s.",
                    input.name(), METHOD);
        }
        if (correlations && options.timing != Timing.POOLED && !CorrelationsTable.isTimed(input)) {
            throw new BadInputException(
                    "%s needs correlations for each time, and %s has no column \"time\". Estimate them per time.",
                    options.timing == Timing.PER_TIME ? PER_TIME : STIMULUS_LOCKED, input.name());
        }
        Split split = split(input, options);
        Optional<List<String>> units = correlations
                ? Optional.of(CorrelationsTable.units(split.shape()))
                : PatternsTable.units(split.shape(), options.patterns);
        return units.map(names -> result(
                        split.preview(InferredTables.preview(names, options.timing == Timing.PER_TIME)), options))
                .map(all -> new Result(
                        Table.empty(all.couplings.columns()), all.edges, Table.empty(all.units.columns()), all.fields));
    }

    private static Split split(Table input, Options options) {
        return CorrelationsTable.matches(input)
                ? CorrelationsTable.split(input, options.patterns)
                : PatternsTable.split(input, options.patterns);
    }

    private static Result result(Results<InferredTables> all, Options options) {
        UnaryOperator<Graph> listed =
                graph -> options.maxQ < 1 ? graph.filter(edge -> graph.number(Graph.Q, edge) <= options.maxQ) : graph;
        return new Result(
                all.stack(found -> found.graphs().stack(CouplingsTable::of)),
                all.stack(found -> found.graphs()
                        .stack(graph -> listed.apply(graph).bySignificance().toTable())),
                all.stack(found -> found.graphs().stack(graph -> graph.units().toTable())),
                all.stack(InferredTables::fields));
    }

    private static InferenceOptions engineOptions(Options options) {
        OPTIONS.check(options);
        if (options.sharedVariance && options.method != Method.MF && options.method != Method.AUTO) {
            throw new BadInputException(
                    "%s is a shortcut for MF. Remove it, or set %s to mf.", SHARED_VARIANCE, METHOD);
        }
        InferenceOptions engine = InferenceOptions.withDefaults()
                .withMethod(options.method)
                .withVariance(options.variance)
                .withSharedVariance(options.sharedVariance)
                .withConfounds(options.confounds)
                .withUpdateProbability(options.updateProbability);
        if (options.shrinkage.strip().equalsIgnoreCase("auto")) {
            return engine.withShrinkageFromData();
        }
        double shrinkage = Numbers.parse(options.shrinkage);
        if (!(shrinkage >= 0 && shrinkage < 1)) {
            throw new BadInputException(
                    "%s must be auto, or a number from 0 to below 1, not %s.",
                    SHRINKAGE, Words.quote(options.shrinkage));
        }
        return engine.withShrinkage(shrinkage);
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        return result(split(input, options).run(context, (part, own) -> infer(part, options, own)), options);
    }

    private static InferredTables infer(Table input, Options options, Context context) {
        InferSettings settings = new InferSettings(
                options.method,
                options.confounds,
                options.updateProbability,
                InferSettings.Timing.valueOf(options.timing.name()));
        Context reading = context.part(0, 0.4, "Reading " + input.name());
        boolean correlations = CorrelationsTable.matches(input);
        Evidence evidence = correlations
                ? Evidence.of(CorrelationsTable.read(input, BYTES_PER_PAIR, reading), settings.timing(), context)
                : Evidence.of(PatternsTable.read(input, options.patterns, BYTES_PER_PAIR, reading), settings.timing());
        Times times = options.timing == Timing.PER_TIME ? evidence.times() : Times.NONE;
        Limits.matrices(evidence.units().size(), times.count(), BYTES_PER_PAIR);
        Limits.announce(evidence.units().size(), times.count(), context);
        if (options.method == Method.ML) {
            int units = evidence.units().size();
            Limits.memory(
                    ((double) BYTES_PER_PAIR * times.count() + LIKELIHOOD_BYTES_PER_PAIR) * units * units,
                    "Maximum likelihood for " + Words.count(units, "unit"),
                    "Use %s or fewer units",
                    METHOD.at(Method.MF));
        }
        InferenceOptions engine = engineOptions(options);
        Work work = context.work().part(0.4, 0.95, "Inferring couplings");
        List<InferredNetwork> networks = work.part(0, times.count() > 1 ? 1 : 0).map(times.count(), slice -> {
            try {
                return evidence.fitter().fit(slice, engine, times.count() > 1 ? work.alone() : work);
            } catch (InferenceException failure) {
                throw new InferenceErrors(evidence, settings, slice).explain(failure);
            }
        });
        InferredTables tables = InferredTables.of(
                evidence.units(),
                times,
                networks,
                options.timing == Timing.STIMULUS_LOCKED ? evidence.times() : Times.of(List.of()),
                Provenance.of("infer", evidence.recording(), Provenance.step("infer", OPTIONS, options)),
                context.work().part(0.95, 1, "Testing edges"));
        new InferenceWarnings(evidence, networks, settings, correlations)
                .report(tables.graphs().graphs(), context);
        Frames.warnIfSlow(evidence.recording().timeStep(), context);
        return tables;
    }
}
