package org.kineticising.engine.kernels;

import java.util.Optional;
import java.util.OptionalInt;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.kineticising.engine.work.Work;

/** EJML's factorisation. Unlike EJML's solvers it keeps no scratch space, so threads may share it. */
public final class EjmlCholesky implements Cholesky {
    private final int size;
    private final DMatrixRMaj lower;
    private final OptionalInt dependentRow;

    /** Reads the upper triangle. */
    public EjmlCholesky(double[][] matrix) {
        size = matrix.length;
        Optional<DMatrixRMaj> whole = factorise(matrix, size);
        lower = whole.orElseGet(() -> new DMatrixRMaj(size, size));
        dependentRow = whole.isPresent() ? OptionalInt.empty() : OptionalInt.of(firstDependent(matrix));
    }

    private static Optional<DMatrixRMaj> factorise(double[][] matrix, int size) {
        DMatrixRMaj factor = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            System.arraycopy(matrix[row], row, factor.data, row * size + row, size - row);
        }
        boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(factor);
        for (int row = 0; definite && row < size; row++) {
            definite = factor.get(row, row) * factor.get(row, row) > SMALLEST_PIVOT * matrix[row][row];
        }
        return definite ? Optional.of(factor) : Optional.empty();
    }

    // EJML does not say where it failed, so the leading blocks are bisected.
    private static int firstDependent(double[][] matrix) {
        int good = 0;
        for (int bad = matrix.length; bad - good > 1; ) {
            int middle = (good + bad) / 2;
            boolean definite = factorise(matrix, middle).isPresent();
            good = definite ? middle : good;
            bad = definite ? bad : middle;
        }
        return good;
    }

    @Override
    public OptionalInt dependentRow() {
        return dependentRow;
    }

    @Override
    public double[] solve(double[] b) {
        double[] x = b.clone();
        TriangularSolver_DDRM.solveL(lower.data, x, size);
        TriangularSolver_DDRM.solveTranL(lower.data, x, size);
        return x;
    }

    @Override
    public void solveRows(double[][] rows, Work work) {
        work.forEach(rows.length, row -> System.arraycopy(solve(rows[row]), 0, rows[row], 0, size));
    }

    @Override
    public double[] inverseDiagonal(Work work) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, size);
        CommonOps_DDRM.elementMult(inverse, inverse);
        return CommonOps_DDRM.sumCols(inverse, null).data;
    }
}
