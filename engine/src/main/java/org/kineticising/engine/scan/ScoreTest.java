package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/** A quick look at responses beside a fit that lacks them, by their scores alone. */
final class ScoreTest {
    /** Each group of delays ends at this many times its start. */
    private static final int GROUP_RATIO = 3;

    /** Keeps the height of an empty window finite. */
    private static final double PSEUDO_COUNT = 0.5;

    private final double[] counts;
    private final double[] expected;
    private final BandedHessian hessian;
    private final double[] border;

    ScoreTest(double[] counts, Fit fit) {
        this.counts = counts;
        border = new double[counts.length + 1];
        expected = fit.expected();
        hessian = new BandedHessian(counts.length / 2);
        hessian.factor(fit.prior(), expected);
    }

    /**
     * The baseline takes about the same toll of responses of one shape and like delay. So these are ranked as if it
     * were known, and only the best of each group is scored in full.
     */
    Finding best(List<Response> responses) {
        Finding best = null;
        int delays = responses.size() / Response.SHAPES;
        for (int start = 1; start <= delays; start *= GROUP_RATIO) {
            for (int shape = 0; shape < Response.SHAPES; shape++) {
                Finding finding = test(leader(responses, shape, start, Math.min(start * GROUP_RATIO, delays + 1)));
                best = best == null || finding.merit() > best.merit() ? finding : best;
            }
        }
        return best;
    }

    /** The share of the information on a response that the baseline leaves. */
    double efficiency(Response response) {
        double information = information(response);
        double toll = hessian.forward(border(response), 2 * response.delay());
        return information > 0 ? Math.max(0, 1 - toll / information) : 0;
    }

    private Response leader(List<Response> responses, int shape, int fromDelay, int toDelay) {
        Response best = null;
        double bestMerit = 0;
        for (int delay = fromDelay; delay < toDelay; delay++) {
            Response response = responses.get((delay - 1) * Response.SHAPES + shape);
            double merit = roughMerit(response);
            if (best == null || merit > bestMerit) {
                best = response;
                bestMerit = merit;
            }
        }
        return best;
    }

    /** Ranks by z, as if the baseline were known. */
    private double roughMerit(Response response) {
        double[] values = response.term().values();
        double score = 0;
        double information = 0;
        // Most of a pair's time goes here, so both sums share one loop.
        for (int bin = response.from(); bin < response.to(); bin++) {
            score += values[bin] * (counts[bin] - expected[bin]);
            information += values[bin] * values[bin] * expected[bin];
        }
        return score * score / (2 * information + 2 * PSEUDO_COUNT) + response.logShare();
    }

    /** Takes the score for a Poisson count's excess. A squared z would favour one stray coincidence. */
    private Finding test(Response response) {
        double toll = hessian.forward(border(response), 2 * response.delay());
        double chance =
                Math.max(0, information(response) - toll) + response.term().priorPrecision();
        double seen = Math.max(Double.MIN_NORMAL, chance + score(response));
        double height = Math.log((seen + PSEUDO_COUNT) / (chance + PSEUDO_COUNT));
        double logRatio = Poisson.logRatio(seen, chance);
        return new Finding(response, height, 1 / Math.sqrt(seen + PSEUDO_COUNT), logRatio, 1);
    }

    private double score(Response response) {
        double[] values = response.term().values();
        double score = 0;
        for (int bin = response.from(); bin < response.to(); bin++) {
            score += values[bin] * (counts[bin] - expected[bin]);
        }
        return score;
    }

    private double information(Response response) {
        double[] values = response.term().values();
        double information = 0;
        for (int bin = response.from(); bin < response.to(); bin++) {
            information += values[bin] * values[bin] * expected[bin];
        }
        return information;
    }

    private double[] border(Response response) {
        double[] values = response.term().values();
        int centre = counts.length / 2;
        int side = response.side();
        Arrays.fill(border, 0);
        for (int lag = response.delay(); lag < response.delay() + response.to() - response.from(); lag++) {
            border[2 * lag] = values[centre + side * lag] * expected[centre + side * lag];
            border[2 * lag + 1] = side * border[2 * lag];
        }
        return border;
    }
}
