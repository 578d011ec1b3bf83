package org.kineticising.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.steps.layout.CouplingsTable;
import org.kineticising.steps.layout.Model;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternsTable;
import org.kineticising.steps.layout.Times;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Require;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Generate Kinetic Ising Patterns: simulates a random network, or the user's. */
public final class Generate {
    private static final double LARGEST_BETA = 1000;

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
        /** Rows in each trial. */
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
        Require.atLeast("--steps", options.steps, 1);
        Require.atLeast("--trials", options.trials, 1);
        Require.that(
                options.burnIn >= 0 && options.burnIn <= Limits.ROWS,
                "--burn-in",
                "between 0 and " + Limits.ROWS,
                options.burnIn);
        Require.probability("--update-probability", options.updateProbability);
        if (couplings.isPresent()) {
            CouplingsTable.units(couplings.get(), options.network);
            return Optional.empty();
        }
        Require.atLeast("--units", options.units, 1);
        Limits.units(options.units, "Lower --units.");
        Require.that(options.beta >= 0 && options.beta <= LARGEST_BETA, "--beta", "between 0 and 1000", options.beta);
        if (options.topology == Topology.REGULAR) {
            Require.that(
                    options.degree >= 1 && options.degree < options.units,
                    "--degree",
                    "at least 1 and below --units",
                    options.degree);
            Require.that(
                    options.degree % 2 == 0 || options.units % 2 == 0,
                    "--degree",
                    "even if --units is odd",
                    options.degree);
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
        Context reading = context.part(0, 0.05, "Reading couplings");
        CouplingsTable given = couplings
                .map(table -> CouplingsTable.read(table, options.network, reading))
                .orElseGet(() -> random(options));
        Model model = Model.of(given, couplings.map(Table::name).orElse("the random network"), fields, reading);
        checkSize(model.units().size(), given.times().count(), options);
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
        Limits.output(rows, "rows", units, "Lower --steps or --trials.");
        Limits.memory(
                rows * units / (options.trials > 1 && options.trials < 64 ? 4 : 7)
                        + (36.0 * units + 800) * units * times,
                "Simulating " + Words.count((long) rows, "row") + " of " + Words.count(units, "unit"),
                "Lower --units, --steps or --trials");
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
