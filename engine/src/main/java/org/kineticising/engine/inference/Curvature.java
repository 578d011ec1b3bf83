package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.Optional;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.WeightedOverlaps;
import org.kineticising.engine.work.Work;

/** The Fisher information about the slopes, with each stratum's offset eliminated, and the Newton steps it gives. */
final class Curvature {
    // Under a weaker prior, Woodbury's identity loses its digits.
    private static final double SMALLEST_PRECISION = 1e-4;

    private final Regressors regressors;
    private final double[] totals;
    /** Each stratum's weighted means of the regressors, or null if it has no weight. */
    private final double[][] centres;

    private Optional<Inverse> inverse;

    /** The inverse of the information about the slopes. */
    interface Inverse {
        double[] times(double[] vector);

        double[] diagonal(Work work);
    }

    private Curvature(Regressors regressors, double[] weights) {
        this.regressors = regressors;
        DistinctStates states = regressors.states();
        totals = new double[states.strata()];
        centres = new double[totals.length][];
        for (int stratum = 0; stratum < totals.length; stratum++) {
            double total = regressors.total(weights, stratum);
            if (total > 0) {
                totals[stratum] = total;
                centres[stratum] = Arrays.stream(
                                regressors.sum(weights, states.start(stratum), states.start(stratum + 1)))
                        .map(sum -> sum / total)
                        .toArray();
            }
        }
    }

    /**
     * @param weights may be rounded in place
     * @param precisions of the prior on each slope
     * @param fine false if a rough curvature will do
     */
    static Curvature exact(Regressors regressors, double[] weights, double[] precisions, boolean fine, Work work) {
        DistinctStates states = regressors.states();
        int sources = regressors.sources();
        int slopes = regressors.slopes();
        if (slopes == sources
                && 2 * states.size() < sources
                && Arrays.stream(precisions).allMatch(precision -> precision > SMALLEST_PRECISION)) {
            Curvature curvature = new Curvature(regressors, weights);
            curvature.inverse = Optional.of(new FewStatesInverse(curvature.deviations(weights), precisions, work));
            return curvature;
        }
        double[][] bits = sources == 0
                ? new double[0][]
                : states.isSparse() || states.size() < 4096
                        ? WeightedOverlaps.exact(states.words(), sources, weights)
                        : WeightedOverlaps.rounded(states.words(), sources, weights, fine, work);
        double[][] products = regressors.covariateProducts(weights);
        double[][] information = new double[slopes][];
        Curvature curvature = new Curvature(regressors, weights);
        for (int slope = 0; slope < slopes; slope++) {
            double[] row = slope >= sources
                    ? products[slope - sources].clone()
                    : slopes == sources ? bits[slope] : Arrays.copyOf(bits[slope], slopes);
            for (int covariate = 0; covariate < products.length; covariate++) {
                row[sources + covariate] = products[covariate][slope];
            }
            curvature.centre(row, slope, slope);
            row[slope] += precisions[slope];
            information[slope] = row;
        }
        Cholesky cholesky = Cholesky.inPlace(information, work);
        curvature.inverse = cholesky.dependentRow().isPresent()
                ? Optional.empty()
                : Optional.of(new Inverse() {
                    @Override
                    public double[] times(double[] vector) {
                        return cholesky.solve(vector);
                    }

                    @Override
                    public double[] diagonal(Work diagonalWork) {
                        return cholesky.inverseDiagonal(diagonalWork);
                    }
                });
        return curvature;
    }

    /** Exact but for the correlations between the sources, which are taken from all targets' common ones. */
    static Curvature approximate(
            Regressors regressors, double[] weights, double[] precisions, SourceCorrelations common) {
        Curvature curvature = new Curvature(regressors, weights);
        curvature.inverse = curvature.margins(weights, precisions).map(common::scaledTo);
        return curvature;
    }

    static Optional<Margins> margins(Regressors regressors, double[] weights, double[] precisions) {
        return new Curvature(regressors, weights).margins(weights, precisions);
    }

    private Optional<Margins> margins(double[] weights, double[] precisions) {
        int sources = regressors.sources();
        double[] diagonal = Arrays.copyOf(precisions, sources);
        for (int stratum = 0; stratum < totals.length; stratum++) {
            for (int source = 0; centres[stratum] != null && source < sources; source++) {
                diagonal[source] += totals[stratum] * centres[stratum][source] * (1 - centres[stratum][source]);
            }
        }
        double[][] products = regressors.covariateProducts(weights);
        for (int covariate = 0; covariate < products.length; covariate++) {
            centre(products[covariate], sources + covariate, 0);
            products[covariate][sources + covariate] += precisions[sources + covariate];
        }
        return Margins.of(diagonal, products);
    }

    /** Each state's bits about its stratum's centre, times the root of its weight. */
    private double[][] deviations(double[] weights) {
        DistinctStates states = regressors.states();
        double[][] rows = new double[states.size()][regressors.sources()];
        for (int stratum = 0; stratum < totals.length; stratum++) {
            for (int state = states.start(stratum);
                    centres[stratum] != null && state < states.start(stratum + 1);
                    state++) {
                double root = Math.sqrt(weights[state]);
                for (int source = 0; source < rows[state].length; source++) {
                    rows[state][source] =
                            root * ((states.words()[source >>> 6][state] >>> source & 1) - centres[stratum][source]);
                }
            }
        }
        return rows;
    }

    private void centre(double[] products, int slope, int from) {
        for (int stratum = 0; stratum < totals.length; stratum++) {
            if (centres[stratum] != null && centres[stratum][slope] != 0) {
                Products.subtractOne(
                        products, totals[stratum] * centres[stratum][slope], centres[stratum], from, products.length);
            }
        }
    }

    boolean isSingular() {
        return inverse.isEmpty();
    }

    Inverse inverse() {
        return inverse.orElseThrow();
    }

    /** The gradient by the slopes, if the offsets follow them. */
    double[] reduce(double[] gradient) {
        int slopes = regressors.slopes();
        double[] reduced = Arrays.copyOf(gradient, slopes);
        for (int stratum = 0; stratum < totals.length; stratum++) {
            if (centres[stratum] != null) {
                Products.subtractOne(reduced, gradient[slopes + stratum], centres[stratum], 0, slopes);
            }
        }
        return reduced;
    }

    /** Newton's step for all parameters. */
    double[] step(double[] gradient) {
        int slopes = regressors.slopes();
        double[] step = Arrays.copyOf(inverse().times(reduce(gradient)), gradient.length);
        for (int stratum = 0; stratum < totals.length; stratum++) {
            if (centres[stratum] != null) {
                step[slopes + stratum] =
                        gradient[slopes + stratum] / totals[stratum] - Products.dot(centres[stratum], step);
            }
        }
        return step;
    }
}
