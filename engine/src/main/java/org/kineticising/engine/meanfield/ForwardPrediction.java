package org.kineticising.engine.meanfield;

import java.util.Arrays;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.work.Work;

/** The direct problem: what a known network will do, without simulating it. */
public final class ForwardPrediction {
    private ForwardPrediction() {}

    /** The magnetizations as {@code [time][unit]}, for times 0 to {@code steps}. */
    public static double[][] magnetizations(
            Dynamics dynamics, Approximation approximation, double[] start, int steps, Work work) {
        double rate = dynamics.updateProbability();
        double[][] means = new double[steps + 1][];
        means[0] = start.clone();
        for (int step = 0; step < steps; step++) {
            Network network = dynamics.at(step);
            double[] now = means[step];
            double[] next = new double[now.length];
            (now.length < 64 ? work.alone() : work.quiet()).forEach(now.length, unit -> {
                double[] couplings = network.couplings()[unit];
                double drive = network.fields()[unit] + Products.dot(couplings, now);
                next[unit] = (1 - rate) * now[unit] + rate * approximation.mean(drive, inputVariance(couplings, now));
            });
            means[step + 1] = next;
            work.progress((step + 1.0) / steps);
        }
        return means;
    }

    /** D as (1 − r)C + r·AJC, from the measured C and with the gains taken at the measured means. */
    public static double[][] delayedCovariance(
            Network network, double rate, Approximation approximation, Correlations measured, Work work) {
        Range all = new Range(0, measured.units());
        return work.map(measured.units(), unit -> {
                    double[] couplings = network.couplings()[unit];
                    double mean = measured.redrawnMean(unit, rate);
                    double gain = approximation.gain(
                            Math.max(-1, Math.min(1, mean)), inputVariance(couplings, measured.mean()));
                    double[][] input = new double[1][all.to()];
                    Products.subtract(
                            input, new double[][] {couplings}, measured.covariance(), new Range(0, 1), all, all);
                    double[] row = new double[all.to()];
                    Arrays.setAll(row, j -> (1 - rate) * measured.covariance()[unit][j] - rate * gain * input[0][j]);
                    return row;
                })
                .toArray(double[][]::new);
    }

    /** The paper's Δᵢ = Σⱼ Jᵢⱼ²(1 − mⱼ²). */
    private static double inputVariance(double[] couplings, double[] means) {
        double variance = 0;
        for (int source = 0; source < means.length; source++) {
            variance += couplings[source] * couplings[source] * Math.max(0, 1 - means[source] * means[source]);
        }
        return variance;
    }
}
