package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.table.Table;

/** Dynamics beyond one fixed, parallel network. */
final class ChangingDynamics {
    static final int STEPS = 10;

    private ChangingDynamics() {}

    /** For each step, the slope of the inferred couplings against the first half's. They flip sign at step 5. */
    static double[] slopesAcrossFlip() {
        CouplingsTable first =
                Runs.couplings(Runs.generate(Runs.dense(20, 0.6, 1, 1)).couplings());
        Network before = first.networks().get(0);
        Network after = new Network(
                Arrays.stream(before.couplings())
                        .map(row ->
                                Arrays.stream(row).map(coupling -> -coupling).toArray())
                        .toArray(double[][]::new),
                before.fields());
        CouplingsTable changing = new CouplingsTable(
                first.units(),
                steps(STEPS),
                IntStream.range(0, STEPS)
                        .mapToObj(step -> step < STEPS / 2 ? before : after)
                        .toList());
        Generate.Options options = new Generate.Options();
        options.steps = STEPS + 1;
        options.trials = 20_000;
        Table patterns = Generate.run(Optional.of(changing.toTable()), Optional.empty(), options, Runs.CONTEXT)
                .patterns();
        Infer.Result inferred = Runs.infer(patterns, Method.MF, infer -> infer.timing = Infer.Timing.PER_TIME);
        double[] truth = Runs.offDiagonal(before, target -> true);
        return Runs.couplings(inferred.couplings()).networks().stream()
                .mapToDouble(network ->
                        Products.dot(Runs.offDiagonal(network, target -> true), truth) / Products.dot(truth, truth))
                .toArray();
    }

    static Times steps(int count) {
        return Times.of(
                IntStream.range(0, count).mapToObj(step -> (double) step).toList());
    }

    /** The error at r = 0.2, N = 50, β = 0.8 and 10⁶ transitions, when the inference assumes the given r. */
    static double asynchronousError(Method method, double assumedRate) {
        Generate.Options options = Runs.dense(50, 0.8, 1_000_000, 1);
        options.updateProbability = 0.2;
        Generate.Result truth = Runs.generate(options);
        return Runs.meanSquaredError(
                Runs.infer(truth.patterns(), method, infer -> infer.updateProbability = assumedRate), truth);
    }
}
