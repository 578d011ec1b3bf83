package org.kineticising.engine.inference;

import org.kineticising.engine.correlations.Correlations;

/** Schäfer and Strimmer's intensity: the share of the correlations' squares that sampling noise accounts for. */
final class Shrinkage {
    // At 1 every coupling would be zero, and pairs could not even be ranked.
    private static final double MOST = 0.99;

    private Shrinkage() {}

    static double fromData(Moments moments) {
        Correlations within = moments.within();
        double noise = 0;
        double total = 0;
        for (int i = 0; i < moments.units(); i++) {
            for (int j = 0; j < moments.units(); j++) {
                if (i != j) {
                    double equal = within.covariance()[i][j];
                    double scale = moments.variance(i) * moments.variance(j);
                    noise += noise(equal, scale, within.mean()[i] * within.mean()[j]);
                    total += equal * equal / scale;
                }
                double delayed = within.delayedCovariance()[i][j];
                double scale = moments.nextVariance()[i] * moments.variance(j);
                noise += noise(delayed, scale, within.nextMean()[i] * within.mean()[j]);
                total += delayed * delayed / scale;
            }
        }
        return total > 0 ? Math.min(MOST, noise / moments.freedom() / total) : MOST;
    }

    /** The variance of a product of two standardised spins, which their means and covariance fix. */
    private static double noise(double covariance, double variances, double means) {
        return Math.max(0, 1 + (4 * means * covariance - covariance * covariance) / variances);
    }
}
