package org.kineticising.engine.links;

import org.kineticising.engine.evaluation.FalseDiscovery;

/**
 * Two cells, and the one-sided test that they are active together. Its numbers are NaN if it was not tested.
 *
 * @param first the lower of the two cells' numbers
 * @param correlation of their activity, with that of all other cells held fixed
 */
public record Link(int first, int second, double correlation, double standardError, double p, double q) {
    public boolean isCalled() {
        return q <= FalseDiscovery.LEVEL;
    }
}
