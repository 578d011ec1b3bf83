package org.kineticising.benchmarks.speed;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.kernels.BlockedCholesky;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.EjmlCholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;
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

/** The hand-written factorisation and product beside EJML's, on one thread, at sizes on both sides of the switch. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LinearAlgebra {
    private static final Work ONE_THREAD = Work.onThreads(1);

    @Param({"16", "48", "200", "1000"})
    public int size;

    private DMatrixRMaj matrix;

    @Setup
    public void prepare() {
        DMatrixRMaj root = DMatrixRMaj.wrap(
                size, size, new Random(1).doubles((long) size * size, -1, 1).toArray());
        matrix = CommonOps_DDRM.identity(size);
        CommonOps_DDRM.multAddTransB(root, root, matrix);
    }

    private double[] solve(Cholesky cholesky) {
        cholesky.solveRows(matrix.get2DData(), ONE_THREAD);
        return cholesky.inverseDiagonal(ONE_THREAD);
    }

    @Benchmark
    public double[] solveTuned() {
        return solve(BlockedCholesky.inPlace(matrix.get2DData(), ONE_THREAD));
    }

    @Benchmark
    public double[] solveEjml() {
        return solve(new EjmlCholesky(matrix.get2DData()));
    }

    @Benchmark
    public double[][] productTuned() {
        double[][] product = new double[size][size];
        double[][] rows = matrix.get2DData();
        Products.Range all = new Products.Range(0, size);
        Products.subtract(product, rows, rows, all, all, all);
        return product;
    }

    @Benchmark
    public DMatrixRMaj productEjml() {
        return CommonOps_DDRM.mult(matrix, matrix, null);
    }
}
