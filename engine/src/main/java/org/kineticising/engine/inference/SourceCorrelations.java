package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.Optional;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * How the sources are correlated when all transitions weigh alike. A target's own weights change that little, so one
 * factorisation serves all targets, and a fit costs N²P and not N³P.
 */
final class SourceCorrelations {
    // Below these sizes, each target's own information costs no more than the extra steps.
    private static final int DENSE_UNITS = 64;
    private static final int DENSE_STATES_PER_UNIT = 400;
    private static final int ANY_UNITS = 256;
    // Keeps the matrix invertible. It is small beside the information of a single transition.
    private static final double PRECISION = 0.01;

    private final Curvature.Inverse inverse;
    private final double[] diagonal;
    private final double[] variances;
    private final int slopes;

    private SourceCorrelations(Curvature.Inverse inverse, Margins margins, Work work) {
        this.inverse = inverse;
        diagonal = margins.diagonal();
        variances = inverse.diagonal(work);
        slopes = variances.length;
    }

    /** Empty where they would not pay. */
    static Optional<SourceCorrelations> of(Regressors common, Work work) {
        DistinctStates states = common.states();
        int units = states.units();
        boolean dense = !states.isSparse() && states.strata() == 1 && states.size() >= DENSE_STATES_PER_UNIT * units;
        if (units < (dense ? DENSE_UNITS : ANY_UNITS) || states.size() < 4 * units) {
            return Optional.empty();
        }
        double[] weights = Arrays.stream(states.counts(), 0, states.size())
                .asDoubleStream()
                .toArray();
        double[] precisions = new double[common.slopes()];
        Arrays.fill(precisions, PRECISION);
        Curvature curvature = Curvature.exact(common, weights, precisions, true, work);
        return Curvature.margins(common, weights, precisions)
                .filter(margins -> !curvature.isSingular())
                .map(margins -> new SourceCorrelations(curvature.inverse(), margins, work));
    }

    /** The inverse of the information that has these margins, and these correlations between its sources. */
    Curvature.Inverse scaledTo(Margins margins) {
        int sources = diagonal.length;
        double[] scales = new double[sources];
        Arrays.setAll(scales, source -> Math.sqrt(diagonal[source] / margins.diagonal()[source]));
        return new Curvature.Inverse() {
            @Override
            public double[] times(double[] vector) {
                double[] rest = Arrays.copyOfRange(vector, sources, vector.length);
                double[] scaled = new double[slopes];
                for (int source = 0; source < sources; source++) {
                    scaled[source] = scales[source] * (vector[source] - Products.dot(margins.loadings()[source], rest));
                }
                double[] solved = Arrays.copyOf(inverse.times(scaled), vector.length);
                double[] covariates = margins.covariates().solve(rest);
                for (int source = 0; source < sources; source++) {
                    solved[source] *= scales[source];
                    Products.subtractOne(covariates, solved[source], margins.loadings()[source], 0, rest.length);
                }
                System.arraycopy(covariates, 0, solved, sources, rest.length);
                return solved;
            }

            /** Of the sources alone. */
            @Override
            public double[] diagonal(Work work) {
                double[] scaled = new double[sources];
                Arrays.setAll(scaled, source -> variances[source] * scales[source] * scales[source]);
                return scaled;
            }
        };
    }
}
