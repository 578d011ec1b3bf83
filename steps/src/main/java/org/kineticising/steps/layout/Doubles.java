package org.kineticising.steps.layout;

import java.util.Arrays;

/** A growing array. */
final class Doubles {
    private double[] values;
    private int size;

    Doubles() {
        values = new double[4];
    }

    /** Takes over these values. */
    Doubles(double[] values) {
        this.values = values;
        size = values.length;
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
        values[size++] = value;
    }

    double get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    /** The values, in an array that this object goes on sharing. */
    double[] trimmed() {
        if (size < values.length) {
            values = Arrays.copyOf(values, size);
        }
        return values;
    }
}
