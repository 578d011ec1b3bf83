package org.kineticising.steps.data;

import java.util.Arrays;

/** A growing array. */
public final class Doubles {
    private double[] values;
    private int size;

    public Doubles() {
        values = new double[4];
    }

    /** Takes over these values. */
    public Doubles(double[] values) {
        this.values = values;
        size = values.length;
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
        values[size++] = value;
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    /** The values, in an array that this object goes on sharing. */
    public double[] trimmed() {
        if (size < values.length) {
            values = Arrays.copyOf(values, size);
        }
        return values;
    }
}
