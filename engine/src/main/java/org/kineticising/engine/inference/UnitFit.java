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
        UnitStatus status) {}
