package org.kineticising.engine.scan;

/**
 * A correlogram, less what third units and the stimulus predict, in units of its counting noise.
 *
 * @param prediction what was taken off, times the doubt about its scale
 * @param level the smoothed counts
 */
record Trace(double[] residuals, double[] prediction, double[] level) {
    private static final double LEVEL_MILLISECONDS = 10;
    private static final double LEAST_LEVEL = 0.01;

    static Trace of(Survey survey, UnitPair units) {
        double[] predicted = survey.thirdUnits().predict(units);
        if (survey.trials().repeated()) {
            // Third units follow the stimulus too, so the two predictions overlap.
            predicted =
                    Vectors.times(0.5, Vectors.add(predicted, 1, survey.trials().shiftPredictor(units)));
        }
        double[] counts = new double[predicted.length];
        double[] prediction = new double[predicted.length];
        for (int bin = 0; bin < predicted.length; bin++) {
            counts[bin] = survey.correlograms().between(units)[bin] / survey.exposure()[bin];
            prediction[bin] = predicted[bin] / survey.exposure()[bin];
        }
        double[] level = Vectors.blurred(counts, LEVEL_MILLISECONDS);
        double meanCount = Vectors.sum(counts) / counts.length;
        double meanPrediction = Vectors.sum(prediction) / counts.length;
        double[] residuals = new double[counts.length];
        for (int bin = 0; bin < counts.length; bin++) {
            level[bin] = Math.max(LEAST_LEVEL, level[bin]);
            double noise = Math.sqrt(level[bin]);
            double shape = prediction[bin] - meanPrediction;
            residuals[bin] = (counts[bin] - meanCount - shape) / noise;
            prediction[bin] = Term.PREDICTION_DEVIATION * shape / noise;
        }
        return new Trace(residuals, prediction, level);
    }

    /** As seen from the source of a side. */
    Trace from(int side) {
        return side > 0
                ? this
                : new Trace(Vectors.reversed(residuals), Vectors.reversed(prediction), Vectors.reversed(level));
    }

    Trace less(double[] response) {
        return new Trace(Vectors.add(residuals.clone(), -1, response), prediction, level);
    }
}
