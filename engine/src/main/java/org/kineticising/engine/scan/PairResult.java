package org.kineticising.engine.scan;

/**
 * What is kept of one direction of a pair once it is tested.
 *
 * @param height as in {@link Measurement}, like the three that follow
 * @param efficiency the share of the information on a usual response that the baseline leaves
 * @param sourceSpikes as in {@link PairFit.Account}, like the two that follow
 */
record PairResult(
        Finding finding,
        double height,
        double standardError,
        double excess,
        double chanceCount,
        double efficiency,
        long sourceSpikes,
        Timing timing,
        boolean settled,
        Artefact artefact) {
    /** The sensitivity is that of the whole recording. */
    Effect effect(Sensitivity sensitivity) {
        double squares = 0;
        double slope = 0;
        Response response = finding.response();
        for (int bin = response.from(); bin < response.to(); bin++) {
            double value = response.term().values()[bin];
            double root = Math.exp(height * value / 2);
            squares += 4 * (root - 1) * (root - 1);
            slope += value * value * root * root;
        }
        double spikes = Math.max(1, sourceSpikes);
        return new Effect(
                excess / spikes,
                sensitivity.height(efficiency * chanceCount) / Response.LOG_ODDS_PER_COUPLING,
                Math.copySign(Math.sqrt(squares), height),
                standardError * Math.sqrt(slope),
                chanceCount / spikes / Lags.seconds(1),
                chanceCount);
    }
}
