package org.kineticising.engine.inference;

/** What is done about drift, the units' own slow states and shared drive. */
public enum Confounds {
    /** Discounts them under {@link Method#AUTO}. Under a named method they are only reported. */
    AUTO,
    DISCOUNT,
    /** Does not look for them, and does not test the residuals. */
    IGNORE
}
