package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The scan's banded factorisation beside EJML's Cholesky. It lies in the scan's package, which hides the former. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class BaselineFactors {
    /** In milliseconds: the least, the default and the most. */
    @Param({"1", "25", "100"})
    public int longestDelay;

    private Smoothness prior;
    private double[] expected;
    private BandedHessian banded;
    private DMatrixRMaj matrix;
    private DMatrixRMaj scratch;
    private CholeskyDecomposition_F64<DMatrixRMaj> cholesky;

    @Setup
    public void prepare() {
        Lags lags = new Lags(longestDelay);
        prior = new Baselines(lags).typical();
        expected = new double[lags.bins()];
        Arrays.fill(expected, 10);
        banded = new BandedHessian(lags.reach());
        int size = prior.diagonal.length;
        matrix = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            matrix.set(row, row, prior.diagonal[row] + 20);
            for (int apart = 2; apart <= Math.min(4, row); apart += 2) {
                double value = apart == 2 ? prior.secondBand[row] : prior.fourthBand[row];
                matrix.set(row, row - apart, value);
                matrix.set(row - apart, row, value);
            }
        }
        scratch = matrix.copy();
        cholesky = DecompositionFactory_DDRM.chol(size, true);
    }

    @Benchmark
    public double banded() {
        banded.factor(prior, expected);
        return banded.logDeterminant();
    }

    @Benchmark
    public double ejml() {
        scratch.setTo(matrix);
        if (!cholesky.decompose(scratch)) {
            throw new IllegalStateException("The matrix is not positive definite");
        }
        return scratch.get(0, 0);
    }
}
