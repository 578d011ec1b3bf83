package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** b = D C⁻¹ for transitions that share one field. */
final class PooledResponses {
    private PooledResponses() {}

    static List<LinearResponse> of(Problem problem, Work work) {
        int units = problem.units().length;
        Redraws redraws = problem.redraws();
        Cholesky cholesky = problem.factorise(work.part(0, 0.15));
        double[] precision = cholesky.inverseDiagonal(work.part(0.15, 0.3));
        double[][] slopes = new double[units][];
        Arrays.setAll(slopes, redraws::delayedCovariance);
        cholesky.solveRows(slopes, work.part(0.3, 0.95));
        double[] spread = Arrays.stream(precision).map(Math::sqrt).toArray();
        return work.part(0.95, 1).map(units, target -> {
            double[] row = slopes[target];
            double mean = redraws.mean(target);
            double gain = 1 - mean * mean;
            double explained = Math.max(0, Products.dot(row, redraws.delayedCovariance(target)));
            double noise = Math.sqrt(problem.residual(redraws.variance(target), explained) / problem.residualFreedom());
            double[] errors = new double[units];
            for (int source = 0; source < units; source++) {
                row[source] /= gain;
                errors[source] = noise * spread[source] / gain;
            }
            double full = explained / (gain * gain);
            double diagonal = problem.moments().inputVariance(row, FieldVariance.DIAGONAL);
            double variance = problem.options().variance() == FieldVariance.FULL ? full : diagonal;
            return new LinearResponse(
                    row,
                    errors,
                    variance,
                    full - diagonal,
                    gain,
                    List.of(new LinearResponse.Level(mean, 1)),
                    new double[] {mean},
                    problem.residualFreedom());
        });
    }
}
