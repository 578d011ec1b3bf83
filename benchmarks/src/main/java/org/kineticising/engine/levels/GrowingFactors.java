package org.kineticising.engine.levels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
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

/** Adding a column to the sampler's factor, beside EJML's Cholesky, which must start over. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class GrowingFactors {
    @Param({"3", "6", "12"})
    public int terms;

    private final ColumnPosterior posterior = new ColumnPosterior();
    private DMatrixRMaj gram;
    private DMatrixRMaj factor;
    private double[] response;
    private double[] solved;
    private CholeskyDecomposition_F64<DMatrixRMaj> cholesky;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        DMatrixRMaj root =
                DMatrixRMaj.wrap(terms, terms, random.doubles(terms * terms).toArray());
        gram = CommonOps_DDRM.identity(terms);
        CommonOps_DDRM.multAddTransB(root, root, gram);
        factor = gram.copy();
        response = random.doubles(terms).toArray();
        solved = new double[terms];
        cholesky = DecompositionFactory_DDRM.chol(terms, true);
        extend(0);
    }

    @Benchmark
    public double grown() {
        return extend(terms - 1);
    }

    @Benchmark
    public double ejml() {
        factor.setTo(gram);
        if (!cholesky.decompose(factor)) {
            throw new IllegalStateException("The matrix is not positive definite");
        }
        System.arraycopy(response, 0, solved, 0, terms);
        TriangularSolver_DDRM.solveL(factor.data, solved, terms);
        return solved[terms - 1];
    }

    private double extend(int from) {
        posterior.extend(from, terms, gram::unsafe_get, term -> response[term], term -> 0);
        return posterior.solved[terms - 1];
    }
}
