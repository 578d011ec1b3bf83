package org.kineticising.engine.inference;

/**
 * What was inferred about one unit as a target. The arrays run over the fitted units, and over the steps of a trial.
 *
 * @param fields one field, or one per step if the fit is stimulus-locked
 * @param naiveGain the gain that nMF gives
 */
record UnitFit(
        double[] couplings,
        double[] errors,
        double[] fields,
        double gain,
        double naiveGain,
        double variance,
        Method method,
        UnitStatus status,
        OneStepEstimate score) {
    /**
     * A likelihood's own test fails on short series, and the score test where strong inputs make the response far from
     * linear. So a coupling from the likelihood has to pass both.
     */
    double pValue(int source, CoincidenceTest counts) {
        double p = score.pValue(source, counts);
        if (method != Method.ML) {
            return p;
        }
        boolean agree = couplings[source] * score.couplings()[source] > 0;
        return agree ? Math.max(p, counts.ofLogOdds(4 * couplings[source], 4 * errors[source])) : 1;
    }

    UnitFit withFields(double[] newFields) {
        return new UnitFit(couplings, errors, newFields, gain, naiveGain, variance, method, status, score);
    }

    UnitFit withScore(OneStepEstimate newScore) {
        return new UnitFit(couplings, errors, fields, gain, naiveGain, variance, method, status, newScore);
    }
}
