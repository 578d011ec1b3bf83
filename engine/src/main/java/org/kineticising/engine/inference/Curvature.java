package org.kineticising.engine.inference;

import java.util.Arrays;
import org.kineticising.engine.kernels.BitSums;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.WeightedOverlaps;
import org.kineticising.engine.work.Work;

/** The Fisher information about the slopes, with each stratum's offset eliminated, and the Newton steps it gives. */
final class Curvature {
    private final DistinctStates states;
    private final double[] totals;
    private final double[][] centres;
    private final Cholesky cholesky;

    /**
     * @param decrement twice the gain in log-likelihood that the step promises
     */
    record Step(double[] slopes, double[] offsets, double decrement) {}

    /**
     * @param weights may be rounded in place
     * @param precisions of the prior on each slope
     * @param fine false if a rough curvature will do
     */
    Curvature(DistinctStates states, double[] weights, double[] precisions, boolean fine, Work work) {
        this.states = states;
        int units = states.units();
        boolean sparse = states.isSparse() || states.size() < 4096;
        double[][] information = sparse
                ? WeightedOverlaps.exact(states.words(), units, weights)
                : WeightedOverlaps.rounded(states.words(), units, weights, fine, work);
        totals = new double[states.strata()];
        centres = new double[totals.length][];
        for (int stratum = 0; stratum < totals.length; stratum++) {
            totals[stratum] = total(weights, stratum);
            if (totals[stratum] > 0) {
                double[] sums = new double[units];
                if (totals.length == 1) {
                    Arrays.setAll(sums, unit -> information[unit][unit]);
                } else {
                    sums = BitSums.sum(
                            states.words(), units, weights, states.start(stratum), states.start(stratum + 1));
                }
                centres[stratum] = centre(information, sums, totals[stratum]);
            }
        }
        for (int unit = 0; unit < units; unit++) {
            information[unit][unit] += precisions[unit];
        }
        cholesky = Cholesky.inPlace(information, work);
    }

    private static double[] centre(double[][] information, double[] sums, double total) {
        double[] centre = new double[sums.length];
        for (int unit = 0; unit < sums.length; unit++) {
            centre[unit] = sums[unit] / total;
            if (centre[unit] != 0) {
                Products.subtractOne(information[unit], centre[unit], sums, unit, sums.length);
            }
        }
        return centre;
    }

    private double total(double[] values, int stratum) {
        double sum = 0;
        for (int state = states.start(stratum); state < states.start(stratum + 1); state++) {
            sum += values[state];
        }
        return sum;
    }

    boolean isSingular() {
        return cholesky.dependentRow().isPresent();
    }

    /**
     * @param pull the prior's gradient
     */
    Step step(double[] residuals, double[] pull) {
        double[] gradient = BitSums.sum(states.words(), states.units(), residuals, 0, residuals.length);
        Products.subtractOne(gradient, -1, pull, 0, pull.length);
        double[] offsets = new double[totals.length];
        double decrement = 0;
        for (int stratum = 0; stratum < totals.length; stratum++) {
            if (centres[stratum] != null) {
                double residual = total(residuals, stratum);
                Products.subtractOne(gradient, residual, centres[stratum], 0, gradient.length);
                offsets[stratum] = residual / totals[stratum];
                decrement += residual * offsets[stratum];
            }
        }
        double[] slopes = cholesky.solve(gradient);
        for (int stratum = 0; stratum < totals.length; stratum++) {
            if (centres[stratum] != null) {
                offsets[stratum] -= Products.dot(centres[stratum], slopes);
            }
        }
        return new Step(slopes, offsets, decrement + Products.dot(gradient, slopes));
    }

    double[] slopeVariances(Work work) {
        return cholesky.inverseDiagonal(work);
    }
}
