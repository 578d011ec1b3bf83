package org.kineticising.engine.scan;

/**
 * How large a response is.
 *
 * @param height as in {@link Finding}, like its standard error
 * @param baseline the counts that are expected without the response
 * @param excess the coincidences that the response adds
 * @param chanceCount the coincidences in a bin without it
 */
record Measurement(double height, double standardError, double[] baseline, double excess, double chanceCount) {
    /** With a baseline that spans all bins. */
    Measurement(double height, double standardError, double[] baseline, double excess) {
        this(height, standardError, baseline, excess, Vectors.sum(baseline) / baseline.length);
    }

    /** For a height that was found beside this baseline. */
    static Measurement of(Finding finding, double[] baseline) {
        Response response = finding.response();
        double excess = 0;
        for (int bin = response.from(); bin < response.to(); bin++) {
            excess += baseline[bin]
                    * Math.expm1(finding.height() * response.term().values()[bin]);
        }
        return new Measurement(finding.height(), finding.standardError(), baseline, excess);
    }

    /** For counts with this many times the Poisson variance. */
    Measurement dispersed(double dispersion) {
        return new Measurement(height, standardError * Math.sqrt(dispersion), baseline, excess, chanceCount);
    }
}
