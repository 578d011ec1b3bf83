package org.kineticising.engine.inference;

/** How far a unit's fit can be trusted. */
public enum UnitStatus {
    OK,
    /** It never changes, and was left out. */
    CONSTANT,
    /** It equals an earlier unit or its opposite, and was left out. */
    DUPLICATE,
    /** MF or TAP had no root and nMF stands in, or the likelihood had no maximum and a prior keeps it finite. */
    NO_SOLUTION,
    /** Its input is too far from Gaussian for a mean-field method, or its residuals contradict the model. */
    UNRELIABLE
}
