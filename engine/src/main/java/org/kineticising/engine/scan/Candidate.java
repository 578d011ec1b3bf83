package org.kineticising.engine.scan;

import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * A response that the second stage weighs.
 *
 * @param z the normal deviate of its p
 * @param delay in bins
 * @param dispersion as in {@link Finding}
 * @param settled as in {@link PairFit.Account}
 */
record Candidate(DirectedPair pair, boolean inhibitory, double z, int delay, double dispersion, boolean settled) {
    /** Pairs with a larger p are taken for unconnected. */
    static final double LARGEST_P = 0.2;

    static final double LEAST_Z = deviate(LARGEST_P);

    /** Of a two-sided p. */
    static double deviate(double p) {
        return Math.sqrt(2) * InverseErfc.value(Math.max(Double.MIN_NORMAL, p));
    }

    /** 0 for excitation and 1 for inhibition. */
    int sign() {
        return inhibitory ? 1 : 0;
    }

    Candidate with(double otherZ, int otherDelay) {
        return new Candidate(pair, inhibitory, otherZ, otherDelay, dispersion, settled);
    }
}
