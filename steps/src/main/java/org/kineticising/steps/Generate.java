package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Range;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.Model;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Generate Kinetic Ising Patterns: simulates a random network, or the user's. */
public final class Generate {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, Integer> UNITS = OPTIONS.add(
            "units",
            Option.Use.ALTERNATIVE,
            Syntax.count("N", Range.atLeast(1)),
            "The size of the random network.",
            options -> options.units,
            (options, value) -> options.units = value);
    public static final Option<Options, Double> BETA = OPTIONS.add(
            "beta",
            Option.Use.ALTERNATIVE,
            Syntax.number("B", Range.between(0, 1000)),
            "The strength of its couplings and fields.",
            options -> options.beta,
            (options, value) -> options.beta = value);
    public static final Option<Options, Topology> TOPOLOGY = OPTIONS.add(
            "topology",
            Syntax.choice(Topology.class),
            "All pairs coupled, or the same few links for each unit.",
            options -> options.topology,
            (options, value) -> options.topology = value);
    public static final Option<Options, Integer> DEGREE = OPTIONS.add(
            "degree",
            Syntax.count("K", Range.atLeast(1)),
            "A unit's links in a regular network, incoming and outgoing together.",
            options -> options.degree,
            (options, value) -> options.degree = value);
    public static final Option<Options, Boolean> NO_FIELDS = OPTIONS.add(
            "no-fields",
            Syntax.SWITCH,
            "Give the random network no fields.",
            options -> options.noFields,
            (options, value) -> options.noFields = value);
    public static final Option<Options, Integer> STEPS = OPTIONS.add(
            "steps",
            Option.Use.REQUIRED,
            Syntax.count("T", Range.atLeast(1)),
            "The rows in each trial.",
            options -> options.steps,
            (options, value) -> options.steps = value);
    public static final Option<Options, Integer> TRIALS = OPTIONS.add(
            "trials",
            Syntax.count("R", Range.atLeast(1)),
            "Each starts from a random state.",
            options -> options.trials,
            (options, value) -> options.trials = value);
    public static final Option<Options, Integer> BURN_IN = OPTIONS.add(
            "burn-in",
            Syntax.count("K", Range.between(0, Limits.ROWS)),
            "Steps to run and drop before each trial.",
            options -> options.burnIn,
            (options, value) -> options.burnIn = value);
    public static final Option<Options, Double> UPDATE_PROBABILITY = SharedOptions.updateProbability(
            OPTIONS, options -> options.updateProbability, (options, value) -> options.updateProbability = value);
    public static final Option<Options, Long> SEED =
            SharedOptions.seed(OPTIONS, options -> options.seed, (options, value) -> options.seed = value);
    public static final Key COUPLINGS = OPTIONS.input("couplings", "A row per target and a column per source.");
    public static final Key FIELDS = OPTIONS.input(Model.FIELDS);

    private Generate() {}

    /** The shape of a random network. */
    public enum Topology {
        DENSE,
        REGULAR
    }

    /** The first five apply only to a random network. */
    public static final class Options {
        public int units = 50;
        public double beta = 0.4;
        public Topology topology = Topology.DENSE;
        public int degree = 6;
        public boolean noFields;
        public int steps = 10_000;

        public int trials = 1;
        public int burnIn;
        public double updateProbability = 1;
        public long seed = 1;
        public NetworkOptions network = new NetworkOptions();
    }

    public record Result(Table patterns, Table couplings) {}

    /** Checks the options and gives the outputs' columns, unless they depend on which units a table leaves out. */
    public static Optional<Result> preview(Optional<Table> couplings, Options options) {
        STEPS.check(options);
        TRIALS.check(options);
        BURN_IN.check(options);
        UPDATE_PROBABILITY.check(options);
        if (couplings.isPresent()) {
            CouplingsTable.units(
                    CouplingsTable.split(couplings.get(), options.network).shape(), options.network);
            return Optional.empty();
        }
        UNITS.check(options);
        Limits.units(options.units, "Lower %s.", UNITS);
        BETA.check(options);
        if (options.topology == Topology.REGULAR) {
            DEGREE.check(options);
            DEGREE.require(options.degree < options.units, options.degree, "below %s", UNITS);
            DEGREE.require(
                    options.degree % 2 == 0 || options.units % 2 == 0, options.degree, "even if %s is odd", UNITS);
        }
        checkSize(options.units, 1, options);
        List<String> units = names(options.units);
        return Optional.of(new Result(Table.empty(columns(units)), Table.empty(CouplingsTable.columns(units, false))));
    }

    /**
     * @param couplings the network, or empty for a random one
     * @param fields replaces the network's fields
     */
    public static Result run(Optional<Table> couplings, Optional<Table> fields, Options options, Context context) {
        preview(couplings, options);
        if (couplings.isEmpty()) {
            return generate(couplings, fields, options, context);
        }
        Optional<Function<Scope, Table>> ownFields = fields.map(table -> UnitSeries.matching(table, context));
        Results<Result> all = CouplingsTable.split(couplings.get(), options.network)
                .runScoped(
                        context,
                        (scope, part, own) ->
                                generate(Optional.of(part), ownFields.map(parts -> parts.apply(scope)), options, own));
        return new Result(all.stack(Result::patterns), all.stack(Result::couplings));
    }

    private static Result generate(
            Optional<Table> couplings, Optional<Table> fields, Options options, Context context) {
        Context reading = context.part(0, 0.05, "Reading couplings");
        CouplingsTable given = couplings
                .map(table -> CouplingsTable.read(table, options.network, reading))
                .orElseGet(() -> random(options));
        Model model = Model.of(given, couplings.map(Table::name).orElse("the random network"), fields, reading);
        checkSize(model.units().size(), given.times().count(), options);
        Limits.announce(model.units().size(), given.times().count(), context);
        Dynamics dynamics = model.dynamics(options.steps - 1, options.updateProbability, context);
        Patterns patterns = new Simulation(dynamics, options.steps, options.burnIn, options.seed)
                .patterns(options.trials, context.work().part(0.05, 1, "Simulating"));
        int steps = options.steps;
        Table table = new ComputedTable(
                columns(model.units()),
                patterns.rows(),
                (row, cells) -> cells.number(row / steps + 1).number(row % steps),
                (row, up, missing) -> patterns.copyRow(row, up));
        List<Network> networks = given.times().isTimed() ? model.networks() : List.of(withMeanFields(model));
        return new Result(table, new CouplingsTable(model.units(), given.times(), networks).toTable());
    }

    private static void checkSize(int units, int times, Options options) {
        double rows = (double) options.steps * options.trials;
        Limits.output(rows, "rows", units, "Lower %s or %s.", STEPS, TRIALS);
        Limits.memory(
                rows * units / (options.trials > 1 && options.trials < 64 ? 4 : 7)
                        + (36.0 * units + 800) * units * times,
                "Simulating " + Words.count((long) rows, "row") + " of " + Words.count(units, "unit"),
                "Lower %s, %s or %s",
                UNITS,
                STEPS,
                TRIALS);
    }

    private static CouplingsTable random(Options options) {
        Network network = options.topology == Topology.DENSE
                ? RandomNetworks.dense(options.units, options.beta, options.seed)
                : RandomNetworks.regular(options.units, options.degree, options.beta, options.seed);
        return new CouplingsTable(
                names(options.units),
                Times.NONE,
                List.of(options.noFields ? RandomNetworks.withoutFields(network) : network));
    }

    /** Fixed couplings stay one matrix under changing fields, as in a stimulus-locked inference. */
    private static Network withMeanFields(Model model) {
        double[] fields = new double[model.units().size()];
        Arrays.setAll(
                fields,
                unit -> model.networks().stream()
                        .mapToDouble(network -> network.fields()[unit])
                        .average()
                        .orElseThrow());
        return new Network(model.networks().get(0).couplings(), fields);
    }

    private static List<String> names(int units) {
        return IntStream.rangeClosed(1, units).mapToObj(unit -> "u" + unit).toList();
    }

    private static List<Column> columns(List<String> units) {
        return PatternsTable.columns(Optional.of(Column.Type.INTEGER), Column.Type.INTEGER, units);
    }
}
