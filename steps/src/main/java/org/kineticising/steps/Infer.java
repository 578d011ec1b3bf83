package org.kineticising.steps;

import java.util.List;
import java.util.Optional;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.InferenceException;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.layout.CorrelationsTable;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.PatternsTable;
import org.kineticising.steps.layout.Times;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Require;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Infer Couplings: a network from patterns or from correlations. */
public final class Infer {
    private static final int BYTES_PER_PAIR = 100;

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
        /** The paper's shortcut of one Δ for all units. */
        public boolean sharedVariance;

        public Timing timing = Timing.POOLED;
        public double updateProbability = 1;
        /** A number from 0 to below 1, or {@code auto} to choose it from the data. */
        public String shrinkage = "0";

        public Confounds confounds = InferenceOptions.withDefaults().confounds();
        /** Edges with a larger q are not listed. */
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
                    "Maximum likelihood needs the patterns themselves, and %s holds correlations. Pass the patterns,"
                            + " or choose another --method.",
                    input.name());
        }
        if (correlations && options.timing != Timing.POOLED && !CorrelationsTable.isTimed(input)) {
            throw new BadInputException(
                    "--%s needs correlations for each time, and %s has no column \"time\". Estimate them per time.",
                    Spelling.of(options.timing), input.name());
        }
        Optional<List<String>> units = correlations
                ? Optional.of(CorrelationsTable.units(input))
                : PatternsTable.units(input, options.patterns);
        return units.map(names -> InferredTables.preview(names, options.timing == Timing.PER_TIME));
    }

    private static InferenceOptions engineOptions(Options options) {
        Require.probability("--update-probability", options.updateProbability);
        Require.probability("--max-q", options.maxQ);
        if (options.sharedVariance && options.method != Method.MF && options.method != Method.AUTO) {
            throw new BadInputException("--shared-variance is a shortcut for MF. Remove it, or set --method to mf.");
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
                    "--shrinkage must be auto, or a number from 0 to below 1, not %s.", Words.quote(options.shrinkage));
        }
        return engine.withShrinkage(shrinkage);
    }

    public static Result run(Table input, Options options, Context context) {
        preview(input, options);
        Context reading = context.part(0, 0.4, "Reading " + input.name());
        boolean correlations = CorrelationsTable.matches(input);
        Evidence evidence = correlations
                ? Evidence.of(CorrelationsTable.read(input, BYTES_PER_PAIR, reading), options.timing, context)
                : Evidence.of(PatternsTable.read(input, options.patterns, BYTES_PER_PAIR, reading), options.timing);
        Times times = options.timing == Timing.PER_TIME ? evidence.times() : Times.NONE;
        Limits.matrices(evidence.units().size(), times.count(), BYTES_PER_PAIR);
        InferenceOptions engine = engineOptions(options);
        Work work = context.work().part(0.4, 0.95, "Inferring couplings");
        List<InferredNetwork> networks = work.part(0, times.count() > 1 ? 1 : 0).map(times.count(), slice -> {
            try {
                return evidence.fitter().fit(slice, engine, times.count() > 1 ? work.alone() : work);
            } catch (InferenceException failure) {
                throw new InferenceErrors(evidence, options, slice).explain(failure);
            }
        });
        new InferenceWarnings(evidence.units(), networks, options, correlations).report(context);
        return new InferredTables(evidence.units(), times, networks)
                .result(
                        options.timing == Timing.STIMULUS_LOCKED ? evidence.times() : Times.of(List.of()),
                        options.maxQ,
                        context.work().part(0.95, 1, "Testing edges"));
    }
}
