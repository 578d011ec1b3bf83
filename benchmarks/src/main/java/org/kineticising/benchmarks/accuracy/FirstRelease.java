package org.kineticising.benchmarks.accuracy;

import java.util.stream.LongStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.engine.inference.Inference;
import org.kineticising.engine.inference.InferenceOptions;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;

/** The default's error on the model's own data, beside that of version 0.1.0, which had no checks for confounds. */
final class FirstRelease {
    private static final int UNITS = 100;
    private static final double[] BETAS = {0.4, 0.8, 1.47};
    private static final int[] STEPS = {1000, 30_000, 1_000_000};
    private static final int[] SEEDS = {5, 3, 1};
    /** What {@link #error} gives with the engine of 0.1.0: a row for each β, dense and then regular. */
    private static final double[][] ERRORS = {
        {1.7841e-03, 4.2493e-05, 1.3105e-06},
        {3.3411e-03, 7.0184e-05, 2.8501e-06},
        {1.2764e-02, 1.4529e-04, 5.3609e-06},
        {1.8430e-03, 4.4846e-05, 1.4449e-06},
        {3.7797e-03, 7.3180e-05, 2.7491e-06},
        {3.3022e-02, 2.2121e-04, 7.0365e-06},
    };

    private FirstRelease() {}

    static void print() {
        Markdown.table("The default's error, over that of 0.1.0", "Network", "P = 1,000", "30,000", "1,000,000");
        for (int row = 0; row < ERRORS.length; row++) {
            boolean dense = row < BETAS.length;
            double beta = BETAS[row % BETAS.length];
            Markdown.row(
                    "%s, β = %s | %.3f | %.3f | %.3f",
                    dense ? "dense" : "regular",
                    beta,
                    error(dense, beta, 0) / ERRORS[row][0],
                    error(dense, beta, 1) / ERRORS[row][1],
                    error(dense, beta, 2) / ERRORS[row][2]);
        }
    }

    static double error(boolean dense, double beta, int length) {
        return LongStream.range(1001, 1001 + SEEDS[length])
                .mapToDouble(seed -> error(
                        dense ? RandomNetworks.dense(UNITS, beta, seed) : RandomNetworks.regular(UNITS, 6, beta, seed),
                        STEPS[length],
                        seed))
                .average()
                .orElseThrow();
    }

    private static double error(Network truth, int steps, long seed) {
        Work work = Work.onAllCores();
        InferredNetwork fit = Inference.fit(
                Transitions.of(new Simulation(Dynamics.of(truth), steps + 1, 100, seed).patterns(1, work)),
                InferenceOptions.withDefaults(),
                work);
        double sum = 0;
        int pairs = 0;
        for (int target = 0; target < UNITS; target++) {
            for (int source = 0; source < UNITS; source++) {
                if (source != target && fit.isFitted(target) && fit.isFitted(source)) {
                    sum += Math.pow(fit.coupling(target, source) - truth.coupling(target, source), 2);
                    pairs++;
                }
            }
        }
        return sum / pairs;
    }
}
