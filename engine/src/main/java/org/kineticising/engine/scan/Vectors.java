package org.kineticising.engine.scan;

import org.kineticising.engine.kernels.Products;

/** Arithmetic on plain arrays of one length. */
final class Vectors {
    private Vectors() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double[] times(double factor, double[] values) {
        return add(new double[values.length], factor, values);
    }

    /** Adds a multiple of the values to the sum, in place, and returns it. */
    static double[] add(double[] sum, double factor, double[] values) {
        Products.subtractOne(sum, -factor, values, 0, sum.length);
        return sum;
    }
}
