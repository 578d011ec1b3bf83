package org.kineticising.steps.method.infer;

import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.Method;

/** What an inference was asked for, as far as its messages and tables depend on that. */
public record InferSettings(Method method, Confounds confounds, double updateProbability, Timing timing) {
    /** What changes in the course of a trial: nothing, everything, or the fields alone. */
    public enum Timing {
        POOLED,
        PER_TIME,
        STIMULUS_LOCKED
    }
}
