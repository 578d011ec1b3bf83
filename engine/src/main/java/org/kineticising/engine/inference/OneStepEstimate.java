package org.kineticising.engine.inference;

import java.util.List;
import org.kineticising.engine.confounds.DriveDiscount;
import org.kineticising.engine.work.Work;

/**
 * A target's couplings as one linear step from having none. Unlike a fitted likelihood, their test holds however few
 * the transitions are.
 *
 * @param scale what turns these couplings into those of nMF
 * @param freedom the degrees of freedom of the noise
 */
record OneStepEstimate(double[] couplings, double[] errors, double scale, double freedom) {
    static void discount(List<OneStepEstimate> targets, List<double[]> loadings, Work work) {
        DriveDiscount.apply(
                targets.stream().map(OneStepEstimate::couplings).toList(),
                targets.stream().map(OneStepEstimate::errors).toList(),
                loadings,
                work);
    }

    double z(int source) {
        return couplings[source] / errors[source];
    }

    double pValue(int source, CoincidenceTest counts) {
        double z = z(source);
        // Under the null the gain is the nMF one, and the noise includes what this source explains.
        double inflation = Math.sqrt(1 + z * z / freedom);
        return counts.ofScore(z / inflation, 4 * errors[source] * inflation * scale);
    }
}
