package org.kineticising.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.evaluation.LogLikelihood;
import org.kineticising.engine.inference.Confound;
import org.kineticising.engine.inference.Doubt;
import org.kineticising.engine.inference.InferenceException;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.method.infer.Evidence;
import org.kineticising.steps.method.infer.InferSettings;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.read.Scores;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.Model;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Score Patterns: how well a network predicts patterns, beside units that ignore one another. */
public final class Score {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Double> UPDATE_PROBABILITY = SharedOptions.updateProbability(
            OPTIONS, options -> options.updateProbability, (options, value) -> options.updateProbability = value);
    public static final Key FIELDS = OPTIONS.input(Model.FIELDS);

    private Score() {}

    public static final class Options {
        public double updateProbability = 1;
        public NetworkOptions network = new NetworkOptions();
        public PatternOptions patterns = new PatternOptions();
    }

    /** Checks the options and the columns, and gives the output's columns. */
    public static Table preview(Table couplings, Table patterns, Options options) {
        UPDATE_PROBABILITY.check(options);
        Split split = CouplingsTable.split(couplings, options.network);
        CouplingsTable.units(split.shape(), options.network);
        Split data = PatternsTable.split(patterns, options.patterns);
        PatternsTable.units(data.shape(), options.patterns);
        return data.preview(Scores.columns(false)).stack(Table::empty);
    }

    /**
     * @param fields replaces the fields of the couplings
     */
    public static Table run(Table couplings, Table input, Optional<Table> fields, Options options, Context context) {
        preview(couplings, input, options);
        Function<Scope, Table> networks =
                CouplingsTable.split(couplings, options.network).matching(context);
        Optional<Function<Scope, Table>> ownFields = fields.map(table -> UnitSeries.matching(table, context));
        return PatternsTable.split(input, options.patterns)
                .runScoped(
                        context,
                        (scope, part, own) -> score(
                                networks.apply(scope), part, ownFields.map(parts -> parts.apply(scope)), options, own))
                .stack(table -> table);
    }

    private static Table score(Table couplings, Table input, Optional<Table> fields, Options options, Context context) {
        Context reading = context.part(0, 0.1, "Reading couplings");
        CouplingsTable given = CouplingsTable.read(couplings, options.network, reading);
        Model model = Model.of(given, couplings.name(), fields, reading);
        PatternsTable all = PatternsTable.read(input, options.patterns, 45, context.part(0.1, 0.5, "Reading patterns"));
        PatternsTable patterns = all.select(model.units());
        List<String> others = new ArrayList<>(all.units());
        others.removeAll(Set.copyOf(given.units()));
        if (!others.isEmpty()) {
            context.warn(
                    "Ignored %s that the couplings lack: %s.", Words.count(others.size(), "unit"), Words.list(others));
        }
        Work work = context.work().part(0.5, 1, "Scoring");
        double rate = options.updateProbability;
        double sum;
        if (model.times().isTimed()) {
            List<PatternsTable.Step> steps = patterns.steps();
            sum = work
                    .map(steps.size(), index -> {
                        PatternsTable.Step step = steps.get(index);
                        return LogLikelihood.of(
                                model.at(step.time(), "the patterns"), rate, step.transitions(), work.alone());
                    })
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        } else {
            sum = LogLikelihood.of(model.networks().get(0), rate, patterns.transitions(), work);
        }
        warnOfConfounds(patterns, model.times().isTimed(), rate, context);
        Correlations observed = Correlations.of(patterns.transitions(), work.quiet());
        double count = (double) observed.transitions() * observed.units();
        Scores scores = new Scores(false);
        scores.add(0, "log_likelihood", sum / count);
        scores.add(0, "independent_log_likelihood", LogLikelihood.ofIndependentUnits(observed, rate) / count);
        scores.add(0, "units", observed.units());
        scores.add(0, "transitions", observed.transitions());
        scores.add(0, "uncoupled_log_likelihood", LogLikelihood.ofUncoupledUnits(observed, rate) / count);
        return scores.toTable();
    }

    /** Under a drive, every unit tells of it, so false edges predict better than none. */
    private static void warnOfConfounds(PatternsTable patterns, boolean timed, double rate, Context context) {
        InferenceOptions plain =
                InferenceOptions.withDefaults().withMethod(Method.MF).withUpdateProbability(rate);
        InferredNetwork fit;
        try {
            fit = Evidence.of(patterns, timed ? InferSettings.Timing.STIMULUS_LOCKED : InferSettings.Timing.POOLED)
                    .fitter()
                    .fit(0, plain, context.work().quiet());
        } catch (InferenceException tooFew) {
            context.note("These patterns are too few or too alike to be checked for shared drive.");
            return;
        }
        if (fit.found(Confound.DRIFT)
                || fit.found(Confound.SHARED_DRIVE)
                || IntStream.range(0, fit.units())
                        .anyMatch(unit -> fit.doubt(unit) == Doubt.LATE_EFFECTS || fit.doubt(unit) == Doubt.BURSTS)) {
            context.warn("These scores cannot judge which network is right. The patterns show drift or an unrecorded"
                    + " drive, which false edges help to predict, so a wrong network can beat the true one. Go by the"
                    + " q and the doubts of Infer Couplings instead.");
        }
    }
}
