package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.Optional;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * The part of a Fisher information that is cheap: all but the entries between two sources.
 *
 * @param diagonal each source's information that the covariates do not account for
 * @param loadings each source's regression on the covariates
 * @param covariates the factorised information about the covariates
 */
record Margins(double[] diagonal, double[][] loadings, Cholesky covariates) {
    private static final double ROUNDING = 1e-10;

    /**
     * Empty if the information is singular.
     *
     * @param products a row for each covariate, over the sources and then the covariates
     */
    static Optional<Margins> of(double[] diagonal, double[][] products) {
        int sources = diagonal.length;
        Cholesky covariates = Cholesky.inPlace(
                Arrays.stream(products)
                        .map(row -> Arrays.copyOfRange(row, sources, row.length))
                        .toArray(double[][]::new),
                Work.onThreads(1));
        if (covariates.dependentRow().isPresent()) {
            return Optional.empty();
        }
        double[] left = new double[sources];
        double[][] loadings = new double[sources][];
        for (int source = 0; source < sources; source++) {
            double[] column = new double[products.length];
            for (int covariate = 0; covariate < column.length; covariate++) {
                column[covariate] = products[covariate][source];
            }
            loadings[source] = covariates.solve(column);
            left[source] = diagonal[source] - Products.dot(loadings[source], column);
            if (!(left[source] > ROUNDING * diagonal[source])) {
                return Optional.empty();
            }
        }
        return Optional.of(new Margins(left, loadings, covariates));
    }
}
