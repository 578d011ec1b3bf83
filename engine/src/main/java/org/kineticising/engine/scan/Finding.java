package org.kineticising.engine.scan;

/**
 * The best response in one direction of a pair, and the evidence for it.
 *
 * @param height the log ratio of rates at the response's peak
 * @param logRatio the log likelihood ratio of the response against none
 * @param dispersion how many times the Poisson variance the counts have; the error and the ratio allow for it
 */
record Finding(Response response, double height, double standardError, double logRatio, double dispersion) {
    /** For a pair that cannot be tested. The standard error is the prior's. */
    static Finding nothing(Response response) {
        return new Finding(response, 0, Response.HEIGHT_DEVIATION, 0, 1);
    }

    /** For counts with this many times the variance that it allows for. */
    Finding dispersed(double factor) {
        return new Finding(response, height, standardError * Math.sqrt(factor), logRatio / factor, dispersion * factor);
    }

    /** The log likelihood ratio, less the price of the search. */
    double merit() {
        return logRatio + response.logShare();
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
        double tail = Math.exp(-merit()) / Math.max(1, Math.sqrt(2 * Math.PI) * latticeScore);
        return -Math.expm1(-2 * tail);
    }
}
