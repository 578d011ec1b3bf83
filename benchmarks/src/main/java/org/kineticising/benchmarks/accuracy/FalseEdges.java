package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.read.network.UnitSeries;
import org.kineticising.steps.table.Table;

/** Networks with known edges, on which calls at a false discovery rate of 0.05 are counted. */
enum FalseEdges {
    REGULAR("Regular, β = 0.6, P = 20,000"),
    STRONG("Regular, β = 1.47, P = 20,000"),
    RARELY_ACTIVE("Regular, β = 0.6, units active in 0.5% of steps, P = 200,000"),
    SHARED_DRIVE("Regular, β = 0.6, shared drive, 200 trials of 100 steps, stimulus-locked"),
    SHARED_DRIVE_IGNORED("The same without `--stimulus-locked`");

    private static final int UNITS = 40;
    private static final int SEEDS = 20;
    private static final double RARE_ACTIVITY = 0.005;

    final String description;

    /** Means over the seeds. */
    record Shares(double falseAmongCalled, double foundAmongTrue) {}

    FalseEdges(String description) {
        this.description = description;
    }

    Shares measure(Method method) {
        double wrong = 0;
        double found = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Generate.Result truth = simulate(seed);
            Infer.Timing timing = this == SHARED_DRIVE ? Infer.Timing.STIMULUS_LOCKED : Infer.Timing.POOLED;
            Table called = Runs.discoveries(Runs.infer(truth.patterns(), method, options -> options.timing = timing)
                    .edges());
            CouplingsTable network = Runs.couplings(truth.couplings());
            List<String> sources = Runs.texts(called, "source");
            List<String> targets = Runs.texts(called, "target");
            Map<String, Integer> index = Names.index(network.units());
            long right = IntStream.range(0, sources.size())
                    .filter(edge -> network.networks()
                                    .get(0)
                                    .coupling(index.get(targets.get(edge)), index.get(sources.get(edge)))
                            != 0)
                    .count();
            wrong += (double) (sources.size() - right) / Math.max(1, sources.size());
            found += (double) right
                    / Arrays.stream(Runs.offDiagonal(truth.couplings()))
                            .filter(size -> size != 0)
                            .count();
        }
        return new Shares(wrong / SEEDS, found / SEEDS);
    }

    private Generate.Result simulate(int seed) {
        if (this == REGULAR || this == STRONG) {
            return Runs.generate(Runs.regular(UNITS, this == STRONG ? 1.47 : 0.6, 20_000, seed));
        }
        Generate.Options options = Runs.regular(UNITS, 0.6, 1, seed);
        CouplingsTable network = Runs.couplings(Runs.generate(options).couplings());
        double[] fields = network.networks().get(0).fields();
        if (this == RARELY_ACTIVE) {
            // With all sources silent, each unit is then active at the wanted rate.
            double resting = Approximation.NMF.drive(2 * RARE_ACTIVITY - 1, 0);
            Arrays.setAll(
                    fields,
                    unit -> resting
                            + Arrays.stream(network.networks().get(0).couplings()[unit])
                                    .sum());
            options.steps = 200_001;
            return Generate.run(Optional.of(network.toTable()), Optional.empty(), options, Runs.CONTEXT);
        }
        options.steps = 101;
        options.trials = 200;
        double[][] driven = new double[options.steps - 1][];
        Arrays.setAll(
                driven,
                step -> Arrays.stream(fields)
                        .map(field -> field - 0.5 + Math.sin(step / 4.0))
                        .toArray());
        Table drive = new UnitSeries(network.units(), ChangingDynamics.steps(driven.length), driven).toTable();
        return Generate.run(Optional.of(network.toTable()), Optional.of(drive), options, Runs.CONTEXT);
    }
}
