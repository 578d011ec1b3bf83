package org.kineticising.engine.scan;

/**
 * A correlogram, less what third units and the stimulus predict, in units of its counting noise.
 *
 * @param prediction what was taken off, times the doubt about its scale
 * @param level the smoothed counts
 */
record ResidualCorrelogram(double[] residuals, double[] prediction, double[] level) {
    private static final double LEVEL_MILLISECONDS = 10;
    private static final double LEAST_LEVEL = 0.01;

    static ResidualCorrelogram of(ScanData data, UnitPair units) {
        double[] predicted = data.thirdUnits().predict(units);
        if (data.trials().repeated()) {
            // Third units follow the stimulus too, so the two predictions overlap.
            predicted =
                    Vectors.times(0.5, Vectors.add(predicted, 1, data.trials().shiftPredictor(units)));
        }
        double[] counts = new double[predicted.length];
        double[] prediction = new double[predicted.length];
        for (int bin = 0; bin < predicted.length; bin++) {
            counts[bin] = data.correlograms().between(units)[bin] / data.exposure()[bin];
            prediction[bin] = predicted[bin] / data.exposure()[bin];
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
        return new ResidualCorrelogram(residuals, prediction, level);
    }

    /** As seen from the source of a side. */
    ResidualCorrelogram from(int side) {
        return side > 0
                ? this
                : new ResidualCorrelogram(
                        Vectors.reversed(residuals), Vectors.reversed(prediction), Vectors.reversed(level));
    }

    ResidualCorrelogram less(double[] response) {
        return new ResidualCorrelogram(Vectors.add(residuals.clone(), -1, response), prediction, level);
    }
}
