package org.kineticising.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.accuracy.PublicData;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.Inference;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;

/** Prints the races of docs/reference/speed.md. */
public final class Speed {
    private static final Work WORK = Work.onAllCores();
    private static final int ROUNDS = 5;

    private final Workspace workspace;

    private Speed(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * @param names the races to run, or none for all
     */
    public static void print(List<String> names) throws IOException {
        try (Workspace workspace = new Workspace()) {
            Speed speed = new Speed(workspace);
            Map<String, Supplier<Race>> races = new LinkedHashMap<>();
            races.put("correlations", speed::correlations);
            races.put("csv", speed::csv);
            races.put(
                    "likelihood",
                    () -> speed.likelihood("likelihood", "scikit-learn's default solver", Confounds.IGNORE));
            races.put("newton", () -> speed.likelihood("newton", "scikit-learn's `newton-cholesky`", Confounds.IGNORE));
            races.put(
                    "checked",
                    () -> speed.likelihood("newton", "the same, with our confound checks on", Confounds.AUTO));
            races.put("generate", speed::generate);
            races.put("solve", speed::solve);
            System.out.printf(
                    "Java %s on %d cores. %s.%n",
                    System.getProperty("java.version"),
                    WORK.threads(),
                    workspace.baseline("describe").output());
            Markdown.table(
                    "Speed", "Work", "Kinetic Ising (first run)", "Baseline", "Times faster", "Largest difference");
            for (Map.Entry<String, Supplier<Race>> race : races.entrySet()) {
                if (names.isEmpty() || names.contains(race.getKey())) {
                    race.getValue().get().run(workspace);
                }
            }
            if (names.isEmpty() || names.contains("start")) {
                speed.start();
            }
            if (names.isEmpty() || names.contains("scan")) {
                speed.scan();
            }
            if (names.isEmpty() || names.contains("default")) {
                DefaultInfer.print(workspace);
            }
        }
    }

    static Patterns simulate(int units, double beta, int transitions) {
        return new Simulation(Dynamics.of(RandomNetworks.dense(units, beta, 1)), transitions + 1, 100, 1)
                .patterns(1, WORK);
    }

    private static double[] flat(double[][]... matrices) {
        return Arrays.stream(matrices)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] couplings(InferredNetwork network, IntToDoubleFunction rowScale) {
        int units = network.units();
        return IntStream.range(0, units * units)
                .mapToDouble(
                        cell -> network.coupling(cell / units, cell % units) * rowScale.applyAsDouble(cell / units))
                .toArray();
    }

    /** The time that a baseline reports for its work alone, without starting Python or loading the input. */
    private DoubleSupplier inner(String name, int... sizes) {
        return () -> Double.parseDouble(
                workspace.baseline(name, sizes).output().lines().reduce("", (first, last) -> last));
    }

    private Race correlations() {
        Patterns patterns = simulate(500, 0.4, 1 << 20);
        workspace.write(patterns);
        Supplier<Supplier<double[]>> product = () -> {
            Correlations result = Correlations.of(Transitions.of(patterns), WORK);
            return () -> flat(result.covariance(), result.delayedCovariance());
        };
        return new Race("C and D, N = 500, P = 2²⁰", product, inner("correlations", 500), 1e-12, ROUNDS);
    }

    private Race csv() {
        workspace.product(
                "generate", "--units", "100", "--beta", "0.4", "--steps", "1000001", "--out", workspace.path(""));
        Supplier<Supplier<double[]>> product = () -> {
            workspace.product(
                    "infer", workspace.path("patterns.csv"), "--method", "nmf", "--out", workspace.path("inferred"));
            return () -> flat(DefaultInfer.couplings(workspace, "inferred"));
        };
        return new Race(
                "CSV file to couplings, whole process, N = 100, P = 10⁶",
                product,
                () -> workspace.baseline("csv").seconds(),
                1e-10,
                ROUNDS);
    }

    private Race likelihood(String baseline, String solver, Confounds confounds) {
        Patterns patterns = simulate(100, 1.4, 100_000);
        workspace.write(patterns);
        Supplier<Supplier<double[]>> product = () -> {
            InferredNetwork network = Inference.fit(
                    Transitions.of(patterns),
                    InferenceOptions.withDefaults().withMethod(Method.ML).withConfounds(confounds),
                    WORK);
            return () -> couplings(network, target -> 1);
        };
        return new Race(
                "Maximum likelihood, N = 100, P = 10⁵, β = 1.4, against " + solver,
                product,
                inner(baseline, 100),
                1e-3,
                3);
    }

    private Race generate() {
        Network network = RandomNetworks.dense(200, 0.8, 1);
        workspace.write(flat(network.couplings(), new double[][] {network.fields()}));
        Supplier<Supplier<double[]>> product = () -> {
            Patterns patterns = new Simulation(Dynamics.of(network), 1000, 0, 1).patterns(1000, WORK);
            return () -> Correlations.of(Transitions.of(patterns), WORK).mean();
        };
        // The random streams differ, so the answers are the units' means, equal within sampling error.
        return new Race(
                "Generate, N = 200, 1,000 trials of 1,000 steps",
                product,
                inner("generate", 200, 1000, 1000),
                0.01,
                ROUNDS);
    }

    private Race solve() {
        Correlations correlations = Correlations.of(Transitions.of(simulate(2000, 0.4, 50_000)), WORK);
        workspace.write(flat(correlations.covariance(), correlations.delayedCovariance()));
        Supplier<Supplier<double[]>> product = () -> {
            InferredNetwork network =
                    Inference.fit(correlations, InferenceOptions.withDefaults().withConfounds(Confounds.IGNORE), WORK);
            return () -> couplings(network, network::gain);
        };
        return new Race(
                "MF couplings with standard errors from correlations, N = 2,000, against `numpy.linalg.solve`",
                product,
                inner("solve", 2000),
                1e-10,
                ROUNDS);
    }

    private void start() {
        double[] seconds = new double[ROUNDS];
        Arrays.setAll(seconds, round -> workspace.product("--version").seconds());
        Markdown.row("`--version`, whole process | %.2f s (%.2f s) | | |", Race.median(seconds), seconds[0]);
    }

    private void scan() {
        if (!PublicData.isPresent()) {
            System.out.println(PublicData.ABSENT);
            return;
        }
        String spikes = PublicData.FOLDER.resolve("tspe_random/spikes.csv.gz").toString();
        double[] seconds = new double[ROUNDS];
        Arrays.setAll(
                seconds,
                round -> workspace
                        .product("scan", spikes, "--out", workspace.path("scanned"))
                        .seconds());
        Markdown.row("Scan, `tspe_random`, whole process | %.2f s (%.2f s) | | |", Race.median(seconds), seconds[0]);
    }
}
