package org.kineticising.engine.confounds;

import java.util.List;

/**
 * What a fit leaves unexplained of each unit's later spins.
 *
 * @param series for each unit, with a mean of 0
 * @param slack for the residuals of a linear fit, the share of the variance that it explains, since the curvature of
 *     tanh then leaves structure of its own. For a likelihood's it is 0.
 * @param freedom the share of the transitions that the fit has not used up
 */
public record Residuals(Chronology chronology, List<float[]> series, double[] slack, double freedom) {
    private static final int CELLS = 8_000_000;
    private static final double PRODUCTS = 1e9;
    private static final int FEWEST = 4000;

    /** How many transitions to test. Many units reveal a shared cause sooner, and cost more. */
    public static int sampleSize(int units) {
        return (int) Math.max(FEWEST, Math.min(CELLS / units, PRODUCTS / units / units));
    }

    public int units() {
        return series.size();
    }
}
