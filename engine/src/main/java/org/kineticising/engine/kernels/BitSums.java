package org.kineticising.engine.kernels;

import java.util.Arrays;

/** Sums and products over the set bits of many packed rows, stored as {@code [word][row]}, a byte at a time. */
public final class BitSums {
    // For fewer rows, filling the tables costs more than visiting each set bit.
    private static final int FEW_ROWS = 256;

    private BitSums() {}

    /** Multiplies {@code values[row]} by the factor of each set bit. This spares an exponential per row. */
    public static void multiply(long[][] words, double[] factors, double[] values) {
        double[] table = new double[1024];
        for (int first = 0; first < factors.length; first += 32) {
            for (int part = 0; part < 4; part++) {
                table[256 * part] = 1;
                for (int bit = 0; bit < 8 && first + 8 * part + bit < factors.length; bit++) {
                    for (int lower = 256 * part; lower < 256 * part + (1 << bit); lower++) {
                        table[lower + (1 << bit)] = table[lower] * factors[first + 8 * part + bit];
                    }
                }
            }
            multiplyHalf(words[first >>> 6], first & 32, factors.length - first <= 8, table, values);
        }
    }

    private static void multiplyHalf(long[] column, int shift, boolean oneByte, double[] table, double[] values) {
        for (int row = 0; row < values.length; row++) {
            int bits = (int) (column[row] >>> shift);
            values[row] *= oneByte
                    ? table[bits & 255]
                    : table[bits & 255]
                            * table[256 + (bits >>> 8 & 255)]
                            * (table[512 + (bits >>> 16 & 255)] * table[768 + (bits >>> 24)]);
        }
    }

    /** Adds to {@code values[row]} the term of each set bit. */
    public static void add(long[][] words, double[] terms, double[] values) {
        double[] table = new double[512];
        for (int first = 0; first < terms.length; first += 16) {
            for (int bit = 0; bit < 16; bit++) {
                double term = first + bit < terms.length ? terms[first + bit] : 0;
                int base = 256 * (bit >>> 3);
                for (int lower = base; lower < base + (1 << (bit & 7)); lower++) {
                    table[lower + (1 << (bit & 7))] = table[lower] + term;
                }
            }
            long[] column = words[first >>> 6];
            for (int row = 0; row < values.length; row++) {
                int bits = (int) (column[row] >>> first);
                values[row] += table[bits & 255] + table[256 + (bits >>> 8 & 255)];
            }
        }
    }

    /** For each unit, the sum of the values of those rows in [from, to) that have its bit set. */
    public static double[] sum(long[][] words, int units, double[] values, int from, int to) {
        double[] sums = new double[units];
        if (to - from < FEW_ROWS) {
            for (int word = 0; word < words.length; word++) {
                for (int row = from; row < to; row++) {
                    for (long bits = words[word][row]; bits != 0; bits &= bits - 1) {
                        sums[64 * word + Long.numberOfTrailingZeros(bits)] += values[row];
                    }
                }
            }
            return sums;
        }
        double[] table = new double[1024];
        for (int first = 0; first < units; first += 32) {
            Arrays.fill(table, 0);
            tallyHalf(words[first >>> 6], first & 32, units - first <= 8, values, from, to, table);
            for (int unit = Math.min(units, first + 32) - 1; unit >= first; unit--) {
                // Folding the upper half of a byte's table onto the lower one removes its top bit.
                int base = 256 * ((unit - first) >>> 3);
                int half = 1 << (unit & 7);
                for (int lower = base; lower < base + half; lower++) {
                    sums[unit] += table[lower + half];
                    table[lower] += table[lower + half];
                }
            }
        }
        return sums;
    }

    private static void tallyHalf(
            long[] column, int shift, boolean oneByte, double[] values, int from, int to, double[] table) {
        for (int row = from; row < to; row++) {
            int bits = (int) (column[row] >>> shift);
            double value = values[row];
            table[bits & 255] += value;
            if (!oneByte) {
                table[256 + (bits >>> 8 & 255)] += value;
                table[512 + (bits >>> 16 & 255)] += value;
                table[768 + (bits >>> 24)] += value;
            }
        }
    }
}
