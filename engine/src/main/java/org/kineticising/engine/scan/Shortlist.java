package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.List;

/**
 * Thins the responses of one side before they are scored in full. The baseline takes about the same toll of responses
 * of one shape and like delay, so these can be ranked as if the baseline were known.
 */
final class Shortlist {
    /** Each group of delays ends at this many times its start. */
    private static final int GROUP_RATIO = 3;

    private Shortlist() {}

    /** The best of each shape in each group of delays. The responses come by delay and then shape. */
    static List<Response> of(List<Response> responses, double[] counts, double[] expected) {
        List<Response> shortlist = new ArrayList<>();
        int delays = responses.size() / Response.SHAPES;
        for (int start = 1; start <= delays; start *= GROUP_RATIO) {
            for (int shape = 0; shape < Response.SHAPES; shape++) {
                Response best = responses.get((start - 1) * Response.SHAPES + shape);
                double bestMerit = Double.NEGATIVE_INFINITY;
                for (int delay = start; delay < start * GROUP_RATIO && delay <= delays; delay++) {
                    Response response = responses.get((delay - 1) * Response.SHAPES + shape);
                    double merit = merit(response, counts, expected);
                    if (merit > bestMerit) {
                        bestMerit = merit;
                        best = response;
                    }
                }
                shortlist.add(best);
            }
        }
        return shortlist;
    }

    /** Half a Poisson deviance less the price of the search. A squared z would favour one stray coincidence. */
    static double merit(Response response, double score, double information) {
        double observed = Math.max(information + score, 1e-9);
        return observed * Math.log(observed / information) - score + response.logShare();
    }

    private static double merit(Response response, double[] counts, double[] expected) {
        double[] profile = response.profile();
        double score = 0;
        double information = PoissonModel.HEIGHT_PRECISION;
        int bin = response.bin(counts.length / 2, 0);
        for (double height : profile) {
            score += height * (counts[bin] - expected[bin]);
            information += height * height * expected[bin];
            bin += response.side();
        }
        return merit(response, score, information);
    }
}
