package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.kernels.Products;

/**
 * Looks in a {@link ResidualCorrelogram} for a response of one shape at every delay, against one {@link Background}.
 */
final class MatchedFilter {
    /** In milliseconds. */
    record Shape(double rise, double decay) {
        private static final int SAMPLES = 5;

        /** Averaged over each bin, with a peak of 1. */
        double[] at(double delay, Lags lags) {
            double[] values = new double[lags.bins()];
            for (int bin = 0; bin < values.length; bin++) {
                for (int sample = 0; sample < SAMPLES; sample++) {
                    double since = bin - lags.reach() + (sample - SAMPLES / 2) / (double) SAMPLES - delay;
                    values[bin] += since > 0 ? -Math.expm1(-since / rise) * Math.exp(-since / decay) : 0;
                }
            }
            return Vectors.times(1 / Arrays.stream(values).max().orElseThrow(), values);
        }
    }

    /** By delay. */
    record Scores(double[] z, double[] heights) {}

    private final Background background;
    private final double[][] templates;
    private final double[][] white;

    MatchedFilter(Background background, double[][] templates) {
        this.background = background;
        this.templates = templates;
        white = Arrays.stream(templates).map(background::whiten).toArray(double[][]::new);
    }

    Scores scores(ResidualCorrelogram trace) {
        double[] residuals = background.whiten(trace.residuals());
        double[] prediction = background.whiten(trace.prediction());
        double total = 1 + Products.dot(prediction, prediction);
        Vectors.add(residuals, -Products.dot(prediction, residuals) / total, prediction);
        Scores scores = new Scores(new double[white.length], new double[white.length]);
        for (int delay = 0; delay < white.length; delay++) {
            double along = Products.dot(white[delay], prediction);
            double information = Products.dot(white[delay], white[delay]) - along * along / total;
            double score = Products.dot(white[delay], residuals);
            scores.z[delay] = score / Math.sqrt(information);
            scores.heights[delay] = score / information;
        }
        return scores;
    }

    /**
     * By delay, the log likelihood ratio of a response of this sign. Each score is taken for a count, with its skew.
     */
    double[] logRatios(ResidualCorrelogram trace, int direction) {
        double[] z = scores(trace).z;
        double[] logRatios = new double[z.length];
        for (int delay = 0; delay < z.length; delay++) {
            if (direction * z[delay] > 0) {
                double count = count(templates[delay], trace.level());
                logRatios[delay] = Poisson.logRatio(Math.max(0, count + z[delay] * Math.sqrt(count)), count);
            }
        }
        return logRatios;
    }

    /** The mean of the Poisson count that is as skewed as the template's score. */
    private static double count(double[] template, double[] level) {
        double variance = 0;
        double skew = 0;
        for (int bin = 0; bin < template.length; bin++) {
            variance += level[bin] * template[bin] * template[bin];
            skew += level[bin] * template[bin] * template[bin] * template[bin];
        }
        return variance * variance * variance / (skew * skew);
    }
}
