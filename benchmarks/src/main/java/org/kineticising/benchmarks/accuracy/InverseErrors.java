package org.kineticising.benchmarks.accuracy;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.table.Table;

/** Mean squared errors of the off-diagonal couplings, averaged over networks. */
public record InverseErrors(double nmf, double tap, double tapShare, double mf, double mfFull) {

    /** TAP's error is over the units that have a root, and is NaN if none has. */
    public static InverseErrors ofDense(int units, double beta, int transitions, int networks) {
        double[] sums = new double[5];
        for (int seed = 1; seed <= networks; seed++) {
            Generate.Result truth = Runs.generate(Runs.dense(units, beta, transitions, seed));
            Table correlations = Runs.correlate(truth.patterns());
            Infer.Result tap = Runs.inferAsPaper(correlations, Method.TAP);
            IntPredicate solved = Runs.fittedBy(tap, Method.TAP);
            double share = (double) IntStream.range(0, units).filter(solved).count() / units;
            sums[0] += Runs.meanSquaredError(Runs.inferAsPaper(correlations, Method.NMF), truth);
            sums[1] += share == 0
                    ? 0
                    : share
                            * Runs.meanSquaredError(
                                    Runs.offDiagonal(tap.couplings(), solved),
                                    Runs.offDiagonal(truth.couplings(), solved));
            sums[2] += share;
            sums[3] += Runs.meanSquaredError(Runs.inferAsPaper(correlations, Method.MF), truth);
            sums[4] += Runs.meanSquaredError(Runs.infer(correlations, Method.MF), truth);
        }
        return new InverseErrors(
                sums[0] / networks, sums[1] / sums[2], sums[2] / networks, sums[3] / networks, sums[4] / networks);
    }
}
