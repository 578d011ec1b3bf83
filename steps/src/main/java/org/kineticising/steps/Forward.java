package org.kineticising.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.meanfield.ForwardPrediction;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.CorrelationsTable;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.Model;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Forward MF Magnetizations: what a known network will do on average, without simulating it. */
public final class Forward {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Integer> STEPS = OPTIONS.add(
            "steps",
            Option.Use.REQUIRED,
            Syntax.count("T", Range.atLeast(1)),
            "Predict times 0 to T.",
            options -> options.steps,
            (options, value) -> options.steps = value);
    public static final Option<Options, Approximation> METHOD = OPTIONS.add(
            "method",
            Syntax.choice(Approximation.class, "mf|tap|nmf"),
            "The mean-field theory.",
            options -> options.method,
            (options, value) -> options.method = value);
    public static final Option<Options, Double> UPDATE_PROBABILITY = SharedOptions.updateProbability(
            OPTIONS, options -> options.updateProbability, (options, value) -> options.updateProbability = value);
    public static final Key START =
            OPTIONS.input("start", "A row of magnetizations, a column per unit, to start from. Default: all 0.");
    public static final Key FIELDS = OPTIONS.input(Model.FIELDS);
    public static final Key CORRELATIONS =
            OPTIONS.input("correlations", "Measured correlations, whose D is set beside each method's prediction.");

    private static final List<Approximation> METHODS = List.of(Approximation.MF, Approximation.TAP, Approximation.NMF);

    private Forward() {}

    public static final class Options {
        public int steps = 30;
        public Approximation method = Approximation.MF;
        public double updateProbability = 1;
        public NetworkOptions network = new NetworkOptions();
    }

    /**
     * @param fields replaces the fields of the couplings
     * @param start magnetizations whose earliest row replaces m = 0
     * @param correlations measured ones, to set beside the predictions
     */
    public record Inputs(
            Table couplings, Optional<Table> fields, Optional<Table> start, Optional<Table> correlations) {}

    /**
     * @param predicted has rows only if correlations were given
     */
    public record Result(Table magnetizations, Table predicted) {}

    /** Checks the options and the columns, and gives the outputs' columns. */
    public static Optional<Result> preview(Inputs inputs, Options options) {
        STEPS.check(options);
        UPDATE_PROBABILITY.check(options);
        Split split = CouplingsTable.split(inputs.couplings, options.network);
        return CouplingsTable.units(split.shape(), options.network)
                .map(units -> stacked(
                        split.preview(new Result(Table.empty(UnitSeries.columns(units)), noPredictions(inputs)))));
    }

    public static Result run(Inputs inputs, Options options, Context context) {
        preview(inputs, options);
        List<Optional<Function<Scope, Table>>> others = List.of(
                inputs.fields.map(table -> UnitSeries.matching(table, context)),
                inputs.start.map(table -> UnitSeries.matching(table, context)),
                inputs.correlations.map(table ->
                        CorrelationsTable.split(table, new PatternOptions()).matching(context)));
        return stacked(CouplingsTable.split(inputs.couplings, options.network)
                .runScoped(context, (scope, part, own) -> {
                    IntFunction<Optional<Table>> other =
                            index -> others.get(index).map(parts -> parts.apply(scope));
                    return forward(new Inputs(part, other.apply(0), other.apply(1), other.apply(2)), options, own);
                }));
    }

    private static Result stacked(Results<Result> all) {
        return new Result(all.stack(Result::magnetizations), all.stack(Result::predicted));
    }

    private static Result forward(Inputs inputs, Options options, Context context) {
        Context reading = context.part(0, 0.2, "Reading couplings");
        CouplingsTable couplings = CouplingsTable.read(inputs.couplings, options.network, reading);
        Model model = Model.of(couplings, inputs.couplings.name(), inputs.fields, reading);
        int count = couplings.units().size();
        Limits.output(options.steps + 1.0, "rows", count, "Lower %s.", STEPS);
        Limits.memory(
                (100 + 8.0 * count) * options.steps,
                "Predicting " + Words.count(options.steps, "step"),
                "Lower %s",
                STEPS);
        double[] start = inputs.start
                .map(table -> start(table, model.units(), reading))
                .orElse(new double[model.units().size()]);
        double[][] means = ForwardPrediction.magnetizations(
                model.dynamics(options.steps, options.updateProbability, context),
                options.method,
                start,
                options.steps,
                context.work().part(0.2, 0.6, "Predicting magnetizations"));
        Map<String, Integer> index = Names.index(model.units());
        Table magnetizations = new ComputedTable(UnitSeries.columns(couplings.units()), means.length, (time, cells) -> {
            cells.number(time);
            couplings
                    .units()
                    .forEach(unit -> cells.number(index.containsKey(unit) ? means[time][index.get(unit)] : Double.NaN));
        });
        Table predicted = inputs.correlations
                .map(table -> predict(model, table, options, context.part(0.6, 1, "Predicting correlations")))
                .orElse(noPredictions(inputs));
        return new Result(magnetizations, predicted);
    }

    private static double[] start(Table table, List<String> units, Context context) {
        UnitSeries series = UnitSeries.read(table, units, context);
        if (series.values().length > 1) {
            context.warn(
                    "%s has several rows. The start is the earliest,%s.",
                    table.name(), series.times().phrase(0));
        }
        for (int unit = 0; unit < units.size(); unit++) {
            if (Math.abs(series.values()[0][unit]) > 1) {
                throw new BadInputException(
                        "In %s, %s starts at %s. A magnetization lies between -1 and 1.",
                        table.name(), Words.quote(units.get(unit)), Numbers.format(series.values()[0][unit]));
            }
        }
        return series.values()[0];
    }

    private static Table noPredictions(Inputs inputs) {
        return Table.empty(
                columns(inputs.correlations.filter(CorrelationsTable::isTimed).isPresent()));
    }

    private static List<Column> columns(boolean timed) {
        List<Column> columns = Times.columns(timed, Column.text("source"), Column.text("target"), Column.number("D"));
        METHODS.forEach(method -> columns.add(Column.number(Spelling.of(method))));
        return columns;
    }

    private static Table predict(Model model, Table table, Options options, Context context) {
        CorrelationsTable measured = CorrelationsTable.read(table, 60, context.part(0, 0.5, "Reading correlations"));
        Times times = measured.times();
        double[][] first = model.networks().get(0).couplings();
        if (!times.isTimed() && model.networks().stream().anyMatch(network -> network.couplings() != first)) {
            throw new BadInputException(
                    "The couplings change in time, and %s is pooled over time. Estimate the correlations per time.",
                    table.name());
        }
        List<String> units = model.units();
        int[] positions = Names.positions(units, measured.units(), table.name());
        Work work = context.work().part(0.5, 1);
        List<List<double[][]>> matrices = new ArrayList<>();
        for (int slice = 0; slice < times.count(); slice++) {
            Correlations part = measured.correlations().get(slice).select(positions);
            Network network = times.isTimed()
                    ? model.at(times.at(slice), "the correlations")
                    : model.networks().get(0);
            List<double[][]> row = new ArrayList<>();
            row.add(part.delayedCovariance());
            for (Approximation method : METHODS) {
                row.add(ForwardPrediction.delayedCovariance(
                        network, options.updateProbability, method, part, work.quiet()));
            }
            matrices.add(row);
            work.progress((slice + 1.0) / times.count());
        }
        int count = units.size();
        return new ComputedTable(
                columns(times.isTimed()), Math.multiplyExact(count * count, times.count()), (row, cells) -> {
                    int target = row / count % count;
                    times.write(row / count / count, cells)
                            .text(units.get(row % count))
                            .text(units.get(target));
                    matrices.get(row / count / count).forEach(matrix -> cells.number(matrix[target][row % count]));
                });
    }
}
