package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * A time course that a connection may add to the log of a correlogram: nothing before the delay, then a quick rise to
 * 1 and a decay.
 *
 * @param side 1 where the second unit of the correlogram responds, −1 where the first does
 * @param profile the height at each lag from the delay on
 * @param logShare the log of this response's part of the significance level; the parts of one side add up to 1
 */
record Response(int side, int delay, int shape, double[] profile, double logShare) {
    /** Rise and decay times in milliseconds. The first shape is one bin wide. */
    private static final double[][] TIME_CONSTANTS = {{0.1, 0.1}, {0.1, 1.2}, {0.2, 3}, {0.3, 8}, {3, 2}, {3, 7}};

    static final int SHAPES = TIME_CONSTANTS.length;

    private static final double NEGLIGIBLE_HEIGHT = 0.03;

    /** Shares fall with the delay, because most direct connections act within a few milliseconds. */
    private static final double TYPICAL_DELAY = 3;

    static List<Response> all(int side, Lags lags) {
        double total = 0;
        for (int delay = 1; delay <= lags.longestDelay(); delay++) {
            total += SHAPES / (delay + TYPICAL_DELAY);
        }
        List<Response> all = new ArrayList<>();
        for (int delay = 1; delay <= lags.longestDelay(); delay++) {
            for (int shape = 0; shape < SHAPES; shape++) {
                double[] profile = profile(shape, lags.reach() - delay + 1);
                all.add(new Response(side, delay, shape, profile, -Math.log((delay + TYPICAL_DELAY) * total)));
            }
        }
        return all;
    }

    static double[] profile(int shape, int longest) {
        double[] heights = new double[longest];
        double peak = 0;
        int length = 0;
        for (int step = 0; step < longest; step++) {
            heights[step] =
                    -Math.expm1(-(step + 0.5) / TIME_CONSTANTS[shape][0]) * Math.exp(-step / TIME_CONSTANTS[shape][1]);
            peak = Math.max(peak, heights[step]);
            length = heights[step] >= NEGLIGIBLE_HEIGHT * peak ? step + 1 : length;
        }
        double[] profile = new double[length];
        for (int step = 0; step < length; step++) {
            profile[step] = heights[step] / peak;
        }
        return profile;
    }

    /** The bin of the profile's entry. */
    int bin(int reach, int step) {
        return reach + side * (delay + step);
    }
}
