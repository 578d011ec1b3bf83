package org.kineticising.engine.inference;

/** Why the p-values of the couplings onto a unit, or that of one pair, cannot be trusted. */
public enum Doubt {
    NONE,
    /** The units are rarely active, and then together. */
    BURSTS,
    /** A confound was found, and was not discounted. */
    CONFOUNDED,
    /** Its residuals go with another unit's within a step. */
    SAME_STEP,
    /** Its residuals remember their past. */
    OVER_TIME,
    /** Its last state predicts its next, and correlations cannot show whether a slow state is behind that. */
    UNTESTED_MEMORY,
    /**
     * Effects 2 to 4 steps late, which the model does not allow, are about as strong as the edge.
     *
     * @since 0.3.0
     */
    LATE_EFFECTS
}
