package org.kineticising.engine.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * A Gaussian model of a {@link ResidualCorrelogram} without a connection: counting noise, a slow wander, and
 * perhaps small bumps,
 * such as unrecorded cells leave. It is the same for either direction.
 */
final class Background {
    /** Bumps of a variance and a width in milliseconds, at any lag or within some milliseconds of 0. */
    private record Bumps(double variance, double width, boolean smooth, double within) {
        double covariance(double one, double other) {
            double apart = Math.abs(one - other) / width;
            double shape = smooth ? Math.exp(-apart * apart / 2) : matern(apart);
            return variance * shape * Math.exp(-(one * one + other * other) / (2 * within * within));
        }
    }

    private static final double ANYWHERE = Double.POSITIVE_INFINITY;
    private static final List<Bumps> BUMPS = List.of(
            new Bumps(0, 1, true, ANYWHERE),
            new Bumps(0.25, 6, false, ANYWHERE),
            new Bumps(1.5, 6, false, ANYWHERE),
            new Bumps(0.3, 2.5, true, ANYWHERE),
            new Bumps(2, 3, true, 5),
            new Bumps(16, 3, true, 4));
    private static final double[] WANDER_VARIANCES = {0.09, 4};
    private static final double WANDER_WIDTH = 25;
    private static final double LEVEL_VARIANCE = 100;

    /** The inverse of the covariance's Cholesky factor. */
    private final DMatrixRMaj whitening;

    private final double logDeterminant;

    private Background(Lags lags, double wander, Bumps bumps) {
        int bins = lags.bins();
        DMatrixRMaj covariance = new DMatrixRMaj(bins, bins);
        for (int row = 0; row < bins; row++) {
            for (int column = 0; column <= row; column++) {
                double one = row - lags.reach();
                double other = column - lags.reach();
                double varying = wander * matern((one - other) / WANDER_WIDTH) + bumps.covariance(one, other);
                covariance.set(row, column, (row == column ? 1 : 0) + LEVEL_VARIANCE + varying);
                covariance.set(column, row, covariance.get(row, column));
            }
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(bins, true);
        if (!cholesky.decompose(covariance)) {
            throw new IllegalStateException("A background's covariance is not positive definite");
        }
        whitening = cholesky.getT(null);
        logDeterminant = IntStream.range(0, bins)
                .mapToDouble(bin -> 2 * Math.log(whitening.get(bin, bin)))
                .sum();
        TriangularSolver_DDRM.invertLower(whitening.data, bins);
    }

    static List<Background> all(Lags lags, Work work) {
        int kinds = BUMPS.size();
        return work.map(
                WANDER_VARIANCES.length * kinds,
                index -> new Background(lags, WANDER_VARIANCES[index / kinds], BUMPS.get(index % kinds)));
    }

    /** A middling one, for when there is no choosing. */
    static Background usual(List<Background> all) {
        return all.get(all.size() / 2 + 1);
    }

    double[] whiten(double[] values) {
        DMatrixRMaj white = new DMatrixRMaj(values.length, 1);
        CommonOps_DDRM.mult(whitening, DMatrixRMaj.wrap(values.length, 1, values), white);
        return white.data;
    }

    /** With the scale of the trace's prediction integrated out. */
    double logEvidence(ResidualCorrelogram trace) {
        double[] residuals = whiten(trace.residuals());
        double[] prediction = whiten(trace.prediction());
        double total = 1 + Products.dot(prediction, prediction);
        double along = Products.dot(prediction, residuals);
        return -(Products.dot(residuals, residuals) - along * along / total + logDeterminant + Math.log(total)) / 2;
    }

    private static double matern(double apart) {
        return (1 + Math.sqrt(3) * apart) * Math.exp(-Math.sqrt(3) * apart);
    }
}
