package org.kineticising.engine.inference;

/** Data from which no network can be inferred. */
public abstract sealed class InferenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private InferenceException(String message) {
        super(message);
    }

    /** Fewer transitions than the units need. */
    public static final class TooFewTransitions extends InferenceException {
        private static final long serialVersionUID = 1L;
        private final long needed;

        TooFewTransitions(long needed) {
            super("At least " + needed + " transitions are needed");
            this.needed = needed;
        }

        public long needed() {
            return needed;
        }
    }

    /** C has no inverse, because a unit is a linear combination of earlier ones. */
    public static final class Singular extends InferenceException {
        private static final long serialVersionUID = 1L;
        private final int unit;

        Singular(int unit) {
            super("C is singular at unit " + unit);
            this.unit = unit;
        }

        public int unit() {
            return unit;
        }
    }

    /** A unit's mean moves further in a step than the update probability allows. */
    public static final class UpdatesTooRare extends InferenceException {
        private static final long serialVersionUID = 1L;
        private final int unit;

        UpdatesTooRare(int unit) {
            super("The update probability is too small for unit " + unit);
            this.unit = unit;
        }

        public int unit() {
            return unit;
        }
    }
}
