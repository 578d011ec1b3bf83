package org.kineticising.engine.inference;

import java.util.Arrays;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.work.Work;

/**
 * The inverse of Λ + UᵀU where U has far fewer rows than columns, as with many genes at few times. By Woodbury's
 * identity only I + UΛ⁻¹Uᵀ is factorised.
 */
final class FewStatesInverse implements Curvature.Inverse {
    private final double[] precisions;
    /** UΛ⁻¹ as {@code [source][state]}. */
    private final double[][] scaled;

    private final Cholesky inner;

    /**
     * @param rows U, as {@code [state][source]}
     * @param precisions the diagonal of Λ, all above 0
     */
    FewStatesInverse(double[][] rows, double[] precisions, Work work) {
        this.precisions = precisions.clone();
        scaled = new double[precisions.length][rows.length];
        double[][] matrix = new double[rows.length][rows.length];
        for (int state = 0; state < rows.length; state++) {
            for (int source = 0; source < precisions.length; source++) {
                scaled[source][state] = rows[state][source] / precisions[source];
            }
        }
        Range states = new Range(0, rows.length);
        Products.subtract(matrix, rows, scaled, states, new Range(0, precisions.length), states);
        for (int state = 0; state < rows.length; state++) {
            double[] row = matrix[state];
            Arrays.setAll(row, other -> -row[other]);
            row[state]++;
        }
        inner = Cholesky.inPlace(matrix, work);
    }

    @Override
    public double[] times(double[] vector) {
        double[] projected = new double[scaled[0].length];
        for (int source = 0; source < scaled.length; source++) {
            Products.subtractOne(projected, vector[source], scaled[source], 0, projected.length);
        }
        double[] solved = inner.solve(projected);
        double[] result = new double[scaled.length];
        Arrays.setAll(result, source -> vector[source] / precisions[source] + Products.dot(scaled[source], solved));
        return result;
    }

    @Override
    public double[] diagonal(Work work) {
        double[][] solved = Arrays.stream(scaled).map(double[]::clone).toArray(double[][]::new);
        inner.solveRows(solved, work);
        double[] diagonal = new double[scaled.length];
        Arrays.setAll(diagonal, source -> 1 / precisions[source] - Products.dot(scaled[source], solved[source]));
        return diagonal;
    }
}
