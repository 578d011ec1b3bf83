package org.kineticising.engine.inference;

import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.work.Work;

/**
 * An inference on the units that passed screening.
 *
 * @param units their indices among all units
 * @param ridge the share by which shrinkage raises the diagonal of C
 */
record Problem(Moments moments, int[] units, double ridge, InferenceOptions options) {

    /** The degrees of freedom left for the noise. Shrunk couplings are charged in the residual instead. */
    double residualFreedom() {
        return moments.freedom() - (ridge > 0 ? 0 : units.length);
    }

    Cholesky factorise(Work work) {
        Cholesky cholesky = moments.factorise(ridge, work);
        cholesky.dependentRow().ifPresent(row -> {
            throw new InferenceException.Singular(units[row]);
        });
        return cholesky;
    }

    Redraws redraws() {
        Redraws redraws = new Redraws(moments.within(), options.updateProbability());
        for (int unit = 0; unit < units.length; unit++) {
            if (Math.abs(redraws.mean(unit)) >= 1) {
                throw new InferenceException.UpdatesTooRare(units[unit]);
            }
        }
        return redraws;
    }

    /** The variance that a fit leaves unexplained. Even a perfect fit leaves the doubt of one transition. */
    double residual(double variance, double explained) {
        return Math.max(variance - explained, variance / moments.freedom());
    }
}
