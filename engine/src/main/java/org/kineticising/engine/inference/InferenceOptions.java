package org.kineticising.engine.inference;

import java.util.OptionalDouble;

/** Immutable options for {@link Inference}. */
public final class InferenceOptions {
    private final Method method;
    private final FieldVariance variance;
    private final boolean sharedVariance;
    private final double updateProbability;
    private final OptionalDouble shrinkage;
    private final Confounds confounds;

    private InferenceOptions(
            Method method,
            FieldVariance variance,
            boolean sharedVariance,
            double updateProbability,
            OptionalDouble shrinkage,
            Confounds confounds) {
        this.confounds = confounds;
        this.method = method;
        this.variance = variance;
        this.sharedVariance = sharedVariance;
        this.updateProbability = updateProbability;
        this.shrinkage = shrinkage;
    }

    /** {@link Method#AUTO} with the full variance, for parallel dynamics, without shrinkage. */
    public static InferenceOptions withDefaults() {
        return new InferenceOptions(Method.AUTO, FieldVariance.FULL, false, 1, OptionalDouble.of(0), Confounds.AUTO);
    }

    public InferenceOptions withMethod(Method value) {
        return new InferenceOptions(value, variance, sharedVariance, updateProbability, shrinkage, confounds);
    }

    public InferenceOptions withVariance(FieldVariance value) {
        return new InferenceOptions(method, value, sharedVariance, updateProbability, shrinkage, confounds);
    }

    /** The paper's shortcut for MF: one Δ for all units. */
    public InferenceOptions withSharedVariance(boolean value) {
        return new InferenceOptions(method, variance, value, updateProbability, shrinkage, confounds);
    }

    public InferenceOptions withUpdateProbability(double value) {
        if (!(value > 0 && value <= 1)) {
            throw new IllegalArgumentException("The update probability must lie in (0, 1], not " + value);
        }
        return new InferenceOptions(method, variance, sharedVariance, value, shrinkage, confounds);
    }

    /** Scales D and the off-diagonal part of C by 1 − value. */
    public InferenceOptions withShrinkage(double value) {
        if (!(value >= 0 && value < 1)) {
            throw new IllegalArgumentException("Shrinkage must lie in [0, 1), not " + value);
        }
        return new InferenceOptions(
                method, variance, sharedVariance, updateProbability, OptionalDouble.of(value), confounds);
    }

    public InferenceOptions withShrinkageFromData() {
        return new InferenceOptions(
                method, variance, sharedVariance, updateProbability, OptionalDouble.empty(), confounds);
    }

    public InferenceOptions withConfounds(Confounds value) {
        return new InferenceOptions(method, variance, sharedVariance, updateProbability, shrinkage, value);
    }

    public Confounds confounds() {
        return confounds;
    }

    boolean discounts() {
        return confounds == Confounds.DISCOUNT || confounds == Confounds.AUTO && method == Method.AUTO;
    }

    public Method method() {
        return method;
    }

    public FieldVariance variance() {
        return variance;
    }

    public boolean sharedVariance() {
        return sharedVariance;
    }

    public double updateProbability() {
        return updateProbability;
    }

    /** Empty if it is to be chosen from the data. */
    public OptionalDouble shrinkage() {
        return shrinkage;
    }
}
