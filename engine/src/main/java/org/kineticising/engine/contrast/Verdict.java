package org.kineticising.engine.contrast;

/**
 * The test of a coupling in one recording against that in a second.
 *
 * @param p two-sided, of no difference
 * @param change how the second differs from the first, if it does
 */
public record Verdict(double p, Change change) {
    /** Below this p of its own, a recording has shown the coupling. */
    static final double SEEN = 1e-3;

    /** A connection that is lost is weaker, and one that is new is stronger. */
    public enum Change {
        STRONGER,
        WEAKER,
        REVERSED
    }
}
