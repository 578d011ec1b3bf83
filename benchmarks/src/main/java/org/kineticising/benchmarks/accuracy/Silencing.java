package org.kineticising.benchmarks.accuracy;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.steps.Infer;
import org.kineticising.steps.Intervene;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Predict Intervention on 30 recorded units, against simulating the true network with a unit silenced. */
public final class Silencing {
    private static final int UNITS = 30;
    private static final int STEPS = 30_000;
    // The truth's own noise is then under a quarter of the errors that it is held to.
    private static final int TRUE_STEPS = 600_000;
    private static final double LARGE = 0.03;
    // Settled on seeds 1 and 2.
    private static final long FRESH = 1001;

    private Silencing() {}

    /**
     * Shares of the effects.
     *
     * @param explained of their variance
     * @param covered within two errors of the truth
     * @param largeCovered the same among those that are truly large
     */
    record Outcome(double explained, double covered, double largeCovered, double doubted) {}

    public static void print() {
        Markdown.table(
                "Silencing", "Network", "Variance explained", "Within two errors", "Of the large effects", "In doubt");
        row("Regular, β = 0.6", seed -> RandomNetworks.regular(UNITS, 6, 0.6, seed));
        row("Regular, β = 1.2", seed -> RandomNetworks.regular(UNITS, 6, 1.2, seed));
        row("Dense, β = 0.6", seed -> RandomNetworks.dense(UNITS, 0.6, seed));
        row("Regular, β = 0.6, half of 60 units unrecorded", seed -> RandomNetworks.regular(2 * UNITS, 6, 0.6, seed));
    }

    private static void row(String name, LongFunction<Network> networks) {
        Outcome outcome = measure(networks, FRESH, 3, UNITS);
        Markdown.row(
                "%s | %.3f | %.0f%% | %.0f%% | %.0f%%",
                name, outcome.explained, 100 * outcome.covered, 100 * outcome.largeCovered, 100 * outcome.doubted);
    }

    static Outcome measure(LongFunction<Network> networks, long firstSeed, int seeds, int held) {
        double squares = 0;
        double missed = 0;
        double covered = 0;
        double large = 0;
        double largeCovered = 0;
        double doubted = 0;
        for (long seed = firstSeed; seed < firstSeed + seeds; seed++) {
            Network network = networks.apply(seed);
            Infer.Result fit =
                    Runs.infer(recorded(LabFault.model(network, STEPS, seed).patterns()), Method.AUTO);
            double[] before = means(network, seed);
            for (int unit = 0; unit < held; unit++) {
                Intervene.Options options = new Intervene.Options();
                options.units = List.of("n" + unit);
                Table effects = Intervene.run(fit.edges(), fit.units(), options, Runs.CONTEXT)
                        .effects();
                double[] fields = network.fields().clone();
                fields[unit] = -30;
                double[] after = means(new Network(network.couplings(), fields), seed);
                double[] changes = Runs.numbers(effects, "change");
                double[] errors = Runs.numbers(effects, "std_error");
                for (int row = 0; row < changes.length; row++) {
                    int other = row < unit ? row : row + 1;
                    double truth = after[other] - before[other];
                    int within = Math.abs(changes[row] - truth) <= 2 * errors[row] ? 1 : 0;
                    squares += truth * truth;
                    missed += Math.pow(changes[row] - truth, 2);
                    covered += within;
                    large += Math.abs(truth) > LARGE ? 1 : 0;
                    largeCovered += Math.abs(truth) > LARGE ? within : 0;
                }
                doubted += Runs.texts(effects, "doubt").stream()
                        .filter(doubt -> !doubt.isEmpty())
                        .count();
            }
        }
        double count = (double) seeds * held * (UNITS - 1);
        return new Outcome(1 - missed / squares, covered / count, largeCovered / large, doubted / count);
    }

    private static Table recorded(Patterns patterns) {
        List<Column> columns = IntStream.range(0, UNITS)
                .mapToObj(unit -> Column.integer("n" + unit))
                .toList();
        return new ComputedTable(
                columns,
                patterns.rows(),
                (row, cells) -> cells.numbers(UNITS, unit -> patterns.isUp(row, unit) ? 1 : -1));
    }

    private static double[] means(Network network, long seed) {
        return Correlations.of(
                        Transitions.of(
                                LabFault.model(network, TRUE_STEPS, ~seed).patterns()),
                        Runs.CONTEXT.work())
                .mean();
    }
}
