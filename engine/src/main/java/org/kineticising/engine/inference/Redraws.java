package org.kineticising.engine.inference;

import java.util.Arrays;
import org.kineticising.engine.correlations.Correlations;

/** The moments of the spin that a unit takes when it is redrawn, which happens in a share r of the steps. */
record Redraws(Correlations observed, double rate) {

    double mean(int unit) {
        return observed.redrawnMean(unit, rate);
    }

    /** A row of (D − (1 − r)C)/r, which equals AJC. */
    double[] delayedCovariance(int target) {
        double[] row = observed.delayedCovariance()[target].clone();
        if (rate < 1) {
            Arrays.setAll(row, j -> (row[j] - (1 - rate) * observed.covariance()[target][j]) / rate);
        }
        return row;
    }

    /** The variance of (s(t+1) − (1 − r)s(t))/r, the quantity that the couplings have to explain. */
    double variance(int unit) {
        double kept = 1 - rate;
        double next = observed.nextMean()[unit];
        double shared = 2 * observed.delayedCovariance()[unit][unit] - kept * observed.covariance()[unit][unit];
        return Math.max(0, 1 - next * next - kept * shared) / (rate * rate);
    }
}
