package org.kineticising.engine.levels;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A unit that lies still for most of the series, like a gene that is switched off, has far more noise while it moves
 * than on average. Judged by the average, anything that moves at the same time would pass for its source.
 *
 * @param excess how many times too sure the evidence on this target would be: 1 unless its changes crowd together
 * @param liesStill unlike the excess, this also finds a unit that falls silent within two or three steps
 */
record Intermittency(double excess, boolean liesStill) {
    /** Above this {@link #excess}, a unit moves for under a quarter of the series: too briefly to tell its sources. */
    private static final double MOST_EXCESS = 2;
    /** A step is still if its squared change is under this share of the mean. */
    private static final double STILL = 0.01;

    /** Steps this close share their noise's size. Neighbours are not used, since one outlier touches both. */
    private static final int NEAREST = 2;

    private static final int FARTHEST = 4;
    /** Ordinary responses gather a unit's changes this much, which the evidence allows for in any case. */
    private static final double ORDINARY = 2;

    static Intermittency of(double[] levels, Steps steps) {
        double[] squares = Arrays.stream(steps.row)
                .mapToDouble(row -> Math.pow(levels[row] - levels[row - 1], 2))
                .toArray();
        double mean = StatUtils.mean(squares);
        double products = 0;
        int pairs = 0;
        for (int lag = NEAREST; lag <= FARTHEST; lag++) {
            for (int step = lag; step < steps.count; step++) {
                if (steps.trial[step] == steps.trial[step - lag]) {
                    products += squares[step] * squares[step - lag];
                    pairs++;
                }
            }
        }
        double excess = products > 0 ? Math.max(1, products / pairs / (mean * mean) / ORDINARY) : 1;
        return new Intermittency(excess, excess > MOST_EXCESS || StatUtils.percentile(squares, 75) < STILL * mean);
    }
}
