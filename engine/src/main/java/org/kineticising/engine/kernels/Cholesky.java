package org.kineticising.engine.kernels;

import java.util.OptionalInt;
import org.kineticising.engine.work.Work;

/** A symmetric positive definite matrix as UᵀU. */
public interface Cholesky {
    /**
     * A pivot is the part of a variable that the earlier ones do not explain. Below this share it is rounding error.
     */
    double SMALLEST_PIVOT = 1e-10;

    /** Reads the upper triangle, and may overwrite the matrix. */
    static Cholesky inPlace(double[][] matrix, Work work) {
        // From this size on, the benchmark LinearAlgebra shows ours at least twice as fast.
        return matrix.length >= 48 ? BlockedCholesky.inPlace(matrix, work) : new EjmlCholesky(matrix);
    }

    /** The first row that is a combination of earlier rows. If there is one, nothing can be solved. */
    OptionalInt dependentRow();

    /** The vector x with A x = b. */
    double[] solve(double[] b);

    /** Replaces each row b by b A⁻¹. */
    void solveRows(double[][] rows, Work work);

    /** The diagonal of A⁻¹. */
    double[] inverseDiagonal(Work work);
}
