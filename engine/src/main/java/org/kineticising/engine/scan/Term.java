package org.kineticising.engine.scan;

/**
 * A shape that may be added to the log of a correlogram, with a Gaussian prior on its height.
 *
 * @param values by bin
 */
record Term(double[] values, double priorMean, double priorDeviation) {
    /** Keeps the log of a small prediction from being mostly noise. */
    private static final double PSEUDO_COUNT = 1;

    /** A prediction errs in proportion to its swings. In the trough of a strong rhythm, that is all there is of it. */
    private static final double FLOOR = 1;
    /**
     * A prediction may be too small by half, or not apply to the pair at all. Holding its scale at 1 gave over three
     * times the false calls.
     */
    static final double PREDICTION_DEVIATION = 0.5;

    /** Less gives false calls under shared input, and more hides connections of 1 to 2 ms. */
    private static final double SKEW_DEVIATION = 0.15;

    private static final double PINNED_DEVIATION = 1e-3;

    /** The shape of the counts that a cause other than a connection predicts. */
    static Term predicted(double[] counts, double[] exposure) {
        double[] logs = new double[counts.length];
        double floor = PSEUDO_COUNT + FLOOR * deviation(counts, exposure);
        double mean = 0;
        for (int bin = 0; bin < logs.length; bin++) {
            logs[bin] = exposure[bin] > 0 ? Math.log(Math.max(0, counts[bin]) / exposure[bin] + floor) : 0;
            mean += logs[bin] * exposure[bin] / logs.length;
        }
        for (int bin = 0; bin < logs.length; bin++) {
            logs[bin] = exposure[bin] > 0 ? logs[bin] - mean : 0;
        }
        return new Term(logs, 1, PREDICTION_DEVIATION);
    }

    private static double deviation(double[] counts, double[] exposure) {
        double mean = Vectors.sum(counts) / Vectors.sum(exposure);
        double squares = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            squares += Math.pow(counts[bin] - mean * exposure[bin], 2);
        }
        return Math.sqrt(squares / counts.length);
    }

    /** The same shape, held at the height that its prior expects. */
    Term pinned() {
        return new Term(values, priorMean, PINNED_DEVIATION);
    }

    /** Lets this term's central peak lean to one side, as it does when one unit follows shared input more slowly. */
    Term skew() {
        double[] odd = new double[values.length];
        for (int bin = 0; bin < odd.length; bin++) {
            odd[bin] = Integer.signum(bin - odd.length / 2) * (values[bin] + values[odd.length - 1 - bin]) / 2;
        }
        return new Term(odd, 0, SKEW_DEVIATION);
    }

    double priorPrecision() {
        return 1 / (priorDeviation * priorDeviation);
    }
}
