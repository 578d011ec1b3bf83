package org.kineticising.engine.scan;

/**
 * The best response in one direction of a pair, and the evidence for it.
 *
 * @param height the log ratio of rates at the response's peak
 * @param logRatio the log likelihood ratio of the response against none
 * @param contrast weights by bin that measure the response and ignore the baseline; empty for a weak finding
 */
record Finding(Response response, double height, double standardError, double logRatio, double[] contrast) {
    static final double[] NO_CONTRAST = {};

    /** A larger p is never called, and is not worth a search for other explanations. */
    static final double NOTABLE_P = 0.05;

    /** For units that never fire near each other. The standard error is the prior's. */
    static Finding nothing(Response response) {
        return new Finding(response, 0, Math.sqrt(1 / PoissonModel.HEIGHT_PRECISION), 0, NO_CONTRAST);
    }

    /**
     * The saddlepoint tail of a count, which stays true down to a single coincidence and never exceeds Chernoff's
     * bound. It is doubled for the two signs, and corrected for the search by Šidák's rule.
     */
    double p() {
        if (logRatio <= 0) {
            return 1;
        }
        double latticeScore = Math.min(-Math.expm1(-Math.abs(height)) / standardError, Math.sqrt(2 * logRatio));
        double tail = Math.exp(-logRatio - response.logShare()) / Math.max(1, Math.sqrt(2 * Math.PI) * latticeScore);
        return -Math.expm1(-2 * tail);
    }

    boolean notable() {
        return contrast.length > 0 && p() < NOTABLE_P;
    }

    /** Lets go of a contrast that will not be needed: a million of them would fill the heap. */
    Finding compact() {
        return notable() ? this : new Finding(response, height, standardError, logRatio, NO_CONTRAST);
    }

    Finding withLogRatioAtMost(double limit) {
        return new Finding(response, height, standardError, Math.min(logRatio, limit), contrast);
    }

    /** What is left when something else explains this share of the response. */
    Finding discounted(double explainedShare) {
        double left = 1 - Math.max(0, Math.min(1, explainedShare));
        return new Finding(response, height * left, standardError, logRatio * left * left, NO_CONTRAST);
    }
}
