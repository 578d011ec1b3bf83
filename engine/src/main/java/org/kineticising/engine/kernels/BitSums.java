package org.kineticising.engine.kernels;

/**
 * Sums and products over the set bits of many packed rows, stored as {@code [word][row]}, through tables for several
 * bits at once. A table is made in the method that uses it, where the compiler knows its length and drops the checks.
 */
public final class BitSums {
    // For fewer rows, filling the tables costs more than visiting each set bit.
    private static final int FEW_ROWS = 256;
    // From here on, tables for 11 bits pay.
    private static final int MANY_ROWS = 8192;

    private BitSums() {}

    /** Multiplies {@code values[row]} by the factor of each set bit. This spares an exponential per row. */
    public static void multiply(long[][] words, double[] factors, double[] values) {
        for (int first = 0; first < factors.length; first += 32) {
            multiplyHalf(words[first >>> 6], first, factors, values);
        }
    }

    private static void multiplyHalf(long[] column, int first, double[] factors, double[] values) {
        double[] table = new double[5120];
        for (int part = 0; part < 3; part++) {
            table[2048 * part] = 1;
        }
        for (int bit = 0; bit < Math.min(32, factors.length - first); bit++) {
            int base = 2048 * (bit / 11);
            int half = 1 << bit % 11;
            for (int lower = base; lower < base + half; lower++) {
                table[lower + half] = table[lower] * factors[first + bit];
            }
        }
        for (int row = 0; row < values.length; row++) {
            int bits = (int) (column[row] >>> first);
            values[row] *= table[bits & 2047] * table[2048 + (bits >>> 11 & 2047)] * table[4096 + (bits >>> 22)];
        }
    }

    /** Adds to {@code values[row]} the term of each set bit. */
    public static void add(long[][] words, double[] terms, double[] values) {
        for (int first = 0; first < terms.length; first += 32) {
            addHalf(words[first >>> 6], first, terms, values);
        }
    }

    private static void addHalf(long[] column, int first, double[] terms, double[] values) {
        double[] table = new double[1024];
        for (int bit = 0; bit < Math.min(32, terms.length - first); bit++) {
            int base = 256 * (bit / 8);
            int half = 1 << bit % 8;
            for (int lower = base; lower < base + half; lower++) {
                table[lower + half] = table[lower] + terms[first + bit];
            }
        }
        for (int row = 0; row < values.length; row++) {
            int bits = (int) (column[row] >>> first);
            values[row] += table[bits & 255]
                    + table[256 + (bits >>> 8 & 255)]
                    + (table[512 + (bits >>> 16 & 255)] + table[768 + (bits >>> 24)]);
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
        for (int first = 0; first < units; first += 32) {
            int width = to - from >= MANY_ROWS ? 11 : 8;
            long[] column = words[first >>> 6];
            double[] table = units - first <= 8
                    ? tallyByte(column, first, values, from, to)
                    : width == 8
                            ? tallyBytes(column, first, values, from, to)
                            : tallyElevens(column, first, values, from, to);
            for (int bit = Math.min(32, units - first) - 1; bit >= 0; bit--) {
                // Folding the upper half of a table onto the lower one removes its top bit.
                int base = bit / width << width;
                int half = 1 << bit % width;
                double sum = 0;
                for (int lower = base; lower < base + half; lower++) {
                    sum += table[lower + half];
                    table[lower] += table[lower + half];
                }
                sums[first + bit] = sum;
            }
        }
        return sums;
    }

    // Bits that are always clear would make every row wait for the same cell.
    private static double[] tallyByte(long[] column, int shift, double[] values, int from, int to) {
        double[] table = new double[256];
        for (int row = from; row < to; row++) {
            table[(int) (column[row] >>> shift) & 255] += values[row];
        }
        return table;
    }

    private static double[] tallyBytes(long[] column, int shift, double[] values, int from, int to) {
        double[] table = new double[1024];
        for (int row = from; row < to; row++) {
            int bits = (int) (column[row] >>> shift);
            double value = values[row];
            table[bits & 255] += value;
            table[256 + (bits >>> 8 & 255)] += value;
            table[512 + (bits >>> 16 & 255)] += value;
            table[768 + (bits >>> 24)] += value;
        }
        return table;
    }

    private static double[] tallyElevens(long[] column, int shift, double[] values, int from, int to) {
        double[] table = new double[5120];
        for (int row = from; row < to; row++) {
            int bits = (int) (column[row] >>> shift);
            double value = values[row];
            table[bits & 2047] += value;
            table[2048 + (bits >>> 11 & 2047)] += value;
            table[4096 + (bits >>> 22)] += value;
        }
        return table;
    }
}
