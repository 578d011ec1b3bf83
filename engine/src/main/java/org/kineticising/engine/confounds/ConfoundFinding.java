package org.kineticising.engine.confounds;

import java.util.BitSet;

/**
 * The result of one test of all units' residuals.
 *
 * @param sizes the share of each unit's residual variance that is due to the cause
 * @param affected the units that show it by themselves
 */
public record ConfoundFinding(boolean found, double[] sizes, BitSet affected) {
    public static ConfoundFinding none(int units) {
        return new ConfoundFinding(false, new double[units], new BitSet());
    }
}
