package org.kineticising.engine.inference;

/** How couplings are inferred. */
public enum Method {
    /** MF for each unit where its assumption holds, and maximum likelihood for the others. */
    AUTO,
    /** The exact mean field of Mézard and Sakellariou. */
    MF,
    TAP,
    /** Naive mean field. */
    NMF,
    /** Maximum likelihood, which needs the patterns themselves. */
    ML
}
