package org.kineticising.engine.kernels;

/** Matrix products as sums of scaled rows, the shape that Java 17 compiles to vector instructions. */
public final class Products {
    /** Columns that keep four rows of each operand in the first-level cache. */
    static final int TILE = 510;

    private static final int DEPTH = 64;

    private Products() {}

    /** A half-open range of indices. */
    public record Range(int from, int to) {}

    /** {@code out[i][j] -= Σₖ left[i][k] right[k][j]}, summed in an order that depends on the range of k alone. */
    public static void subtract(
            double[][] out, double[][] left, double[][] right, Range rows, Range inner, Range columns) {
        for (int j = columns.from; j < columns.to; j += TILE) {
            int end = Math.min(columns.to, j + TILE);
            for (int k = inner.from; k < inner.to; k += DEPTH) {
                for (int i = rows.from; i < rows.to; i += 4) {
                    block(out, left, right, i, Math.min(rows.to, i + 4), k, Math.min(inner.to, k + DEPTH), j, end);
                }
            }
        }
    }

    private static void block(
            double[][] out, double[][] left, double[][] right, int i0, int i1, int k0, int k1, int from, int to) {
        int k = k0;
        for (; k + 4 <= k1; k += 4) {
            for (int i = i0; i < i1; i++) {
                subtractFour(out[i], left[i], right, k, from, to);
            }
        }
        for (; k < k1; k++) {
            for (int i = i0; i < i1; i++) {
                subtractOne(out[i], left[i][k], right[k], from, to);
            }
        }
    }

    // More terms or a second output row would stop the compiler from vectorising.
    private static void subtractFour(double[] out, double[] left, double[][] right, int k, int from, int to) {
        double a0 = left[k];
        double a1 = left[k + 1];
        double a2 = left[k + 2];
        double a3 = left[k + 3];
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        for (int j = from; j < to; j++) {
            out[j] -= a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
        }
    }

    /** {@code out[j] -= factor × row[j]}. */
    public static void subtractOne(double[] out, double factor, double[] row, int from, int to) {
        for (int j = from; j < to; j++) {
            out[j] -= factor * row[j];
        }
    }

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
