package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/** The smallest response that a pair could have shown, taking one of the usual shape. */
final class Sensitivity {
    /** The shape that decays in 3 ms. */
    private static final int SHAPE = 2;

    private static final int DELAY = 2;
    static final double TALLEST = 12;
    private static final int STEPS = 1200;
    private static final double STEP = TALLEST / STEPS;
    /** By height in steps, the log likelihood ratio to expect for each chance coincidence in a bin. */
    private static final double[] EVIDENCE = table();

    private final double needed;

    /** The level is the p that it takes to be called. */
    Sensitivity(double level, List<Response> responses) {
        double merit = -Math.log(level);
        // Finding.p has a factor of about 2 / √(4π · ratio).
        needed = merit - reference(responses).logShare() - Math.log(Math.PI * merit) / 2;
    }

    static Response reference(List<Response> responses) {
        return responses.get(Math.min(DELAY - 1, responses.size() / Response.SHAPES - 1) * Response.SHAPES + SHAPE);
    }

    static double evidence(double height) {
        double steps = Math.min(STEPS - 1, height / STEP);
        int below = (int) steps;
        return EVIDENCE[below] + (steps - below) * (EVIDENCE[below + 1] - EVIDENCE[below]);
    }

    /** For this many chance coincidences in a bin, net of what the baseline takes up. */
    double height(double count) {
        double wanted = needed / count;
        int found = Arrays.binarySearch(EVIDENCE, wanted);
        int above = Math.max(1, found < 0 ? -found - 1 : found);
        if (above > STEPS) {
            return TALLEST;
        }
        return STEP * (above - (EVIDENCE[above] - wanted) / (EVIDENCE[above] - EVIDENCE[above - 1]));
    }

    private static double[] table() {
        double[] shape = reference(Response.all(1, new Lags(DELAY))).term().values();
        double[] table = new double[STEPS + 1];
        Arrays.setAll(
                table,
                step -> Arrays.stream(shape)
                        .map(value -> Poisson.logRatio(Math.exp(step * STEP * value), 1))
                        .sum());
        return table;
    }
}
