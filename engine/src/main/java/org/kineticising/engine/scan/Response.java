package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A time course that a connection may add to the log of a correlogram: nothing before the delay, then a quick rise to
 * 1 and a decay.
 *
 * @param side 1 where the second unit of the correlogram responds, −1 where the first does
 * @param from the first bin where the term is not 0
 * @param to the bin after the last
 * @param logShare the log of this response's part of the significance level; the parts of one side add up to 1
 */
record Response(int side, int delay, Term term, int from, int to, double logShare) {
    /** With ±1 spins that are rarely on, a coupling J multiplies the target's odds of firing by exp(4J). */
    static final double LOG_ODDS_PER_COUPLING = 4;

    /** A weak prior keeps the height finite when a window is empty, or holds every coincidence. */
    static final double HEIGHT_DEVIATION = 4;

    /**
     * Rise and decay times in milliseconds. The first shape is one bin wide. Only four shapes gave more false calls and
     * wrong signs.
     */
    private static final double[][] TIME_CONSTANTS = {{0.1, 0.1}, {0.1, 1.2}, {0.2, 3}, {0.3, 8}, {3, 2}, {3, 7}};

    static final int SHAPES = TIME_CONSTANTS.length;

    private static final double NEGLIGIBLE_HEIGHT = 0.03;

    /**
     * Shares fall with the delay, because most direct connections act within a few milliseconds. With 1 or 10 the score
     * is about the same.
     */
    private static final double TYPICAL_DELAY = 3;

    /** By delay and then shape. */
    static List<Response> all(int side, Lags lags) {
        double[] shares = delayShares(lags);
        List<Response> all = new ArrayList<>();
        for (int delay = 1; delay <= lags.longestDelay(); delay++) {
            for (int shape = 0; shape < SHAPES; shape++) {
                all.add(of(side, delay, shape, lags, Math.log(shares[delay - 1] / SHAPES)));
            }
        }
        return all;
    }

    /** How common a delay in milliseconds is before the data, up to a factor. */
    static double delayWeight(double delay) {
        return 1 / (delay + TYPICAL_DELAY);
    }

    /** The weights of the delays from 1 ms on, which add up to 1. */
    static double[] delayShares(Lags lags) {
        return Vectors.shares(IntStream.rangeClosed(1, lags.longestDelay())
                .mapToDouble(Response::delayWeight)
                .toArray());
    }

    private static Response of(int side, int delay, int shape, Lags lags, double logShare) {
        double[] heights = new double[lags.reach() - delay + 1];
        double rise = TIME_CONSTANTS[shape][0];
        double decay = TIME_CONSTANTS[shape][1];
        Arrays.setAll(heights, step -> -Math.expm1(-(step + 0.5) / rise) * Math.exp(-step / decay));
        double peak = Arrays.stream(heights).max().orElseThrow();
        double[] values = new double[lags.bins()];
        int onset = lags.reach() + side * delay;
        int end = onset;
        for (int step = 0; step < heights.length && heights[step] >= NEGLIGIBLE_HEIGHT * peak; step++) {
            end = onset + side * step;
            values[end] = heights[step] / peak;
        }
        Term term = new Term(values, 0, HEIGHT_DEVIATION);
        return new Response(side, delay, term, Math.min(onset, end), Math.max(onset, end) + 1, logShare);
    }
}
