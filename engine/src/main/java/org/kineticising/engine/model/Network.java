package org.kineticising.engine.model;

/**
 * Couplings and fields at β = 1. The arrays are shared: do not change them.
 *
 * @param couplings J, as {@code [target][source]}
 * @param fields H
 */
public record Network(double[][] couplings, double[] fields) {
    public Network {
        for (double[] row : couplings) {
            if (row.length != fields.length || couplings.length != fields.length) {
                throw new IllegalArgumentException("Couplings must be square, with a field for each row");
            }
        }
    }

    public int units() {
        return fields.length;
    }

    public double coupling(int target, int source) {
        return couplings[target][source];
    }
}
