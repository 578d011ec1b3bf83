package org.kineticising.engine.inference;

/** How the variance Δ of a unit's input is taken. */
public enum FieldVariance {
    /** (J C Jᵀ)ᵢᵢ, which counts the correlations between inputs. */
    FULL,
    /** The paper's Σⱼ Jᵢⱼ²(1 − mⱼ²). */
    DIAGONAL
}
