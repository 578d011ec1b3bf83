package org.kineticising.engine.kernels;

import java.util.Arrays;
import org.kineticising.engine.work.Work;

/** The upper triangle of Σ w·x·xᵀ over packed rows x, stored as {@code [word][row]}. */
public final class WeightedOverlaps {
    private static final int CLASSES = 256;
    private static final int BLOCK_WORDS = 128;

    private WeightedOverlaps() {}

    /** The plain sum, which is also the fastest for few rows or few set bits. */
    public static double[][] exact(long[][] words, int units, double[] weights) {
        double[][] sums = new double[units][units];
        int[] active = new int[units];
        for (int row = 0; row < weights.length; row++) {
            addRow(words, row, weights[row], active, sums);
        }
        return sums;
    }

    private static void addRow(long[][] words, int row, double weight, int[] active, double[][] sums) {
        int count = 0;
        for (int word = 0; word < words.length && weight != 0; word++) {
            for (long bits = words[word][row]; bits != 0; bits &= bits - 1) {
                active[count++] = 64 * word + Long.numberOfTrailingZeros(bits);
            }
        }
        for (int first = 0; first < count; first++) {
            double[] sum = sums[active[first]];
            for (int second = first; second < count; second++) {
                sum[active[second]] += weight;
            }
        }
    }

    /**
     * Replaces the weights by the means of narrow classes of them, and returns the sum for those weights. Within a
     * class it is then a population count, 64 rows at a time.
     *
     * @param fine whether a class spans a quarter of a doubling, or a whole one
     */
    public static double[][] rounded(long[][] words, int units, double[] weights, boolean fine, Work work) {
        int[] starts = new int[CLASSES + 1];
        int[] order = sortByClass(weights, fine ? -1 : -4, starts);
        double[][] sums = new double[units][units];
        double[][] lower = new double[units][units];
        long[][] columns = new long[units][BLOCK_WORDS];
        int[][] counts = new int[units][units];
        int[] active = new int[units];
        Overlaps overlaps = Overlaps.forColumns(units);
        for (int kind = 0; kind < CLASSES; kind++) {
            int from = starts[kind];
            int to = starts[kind + 1];
            if (to - from < 8) {
                for (int index = from; index < to; index++) {
                    addRow(words, order[index], weights[order[index]], active, sums);
                }
                continue;
            }
            double weight = replaceByMean(weights, order, from, to);
            for (int first = from; first < to; first += 64 * BLOCK_WORDS) {
                int count = Math.min(64 * BLOCK_WORDS, to - first);
                gather(words, order, first, count, columns);
                overlaps.add(columns, (count + 63) / 64, 0, counts, work);
            }
            for (int i = 0; i < units; i++) {
                for (int j = 0; j <= i; j++) {
                    lower[i][j] += weight * counts[i][j];
                }
                Arrays.fill(counts[i], 0);
            }
        }
        for (int i = 0; i < units; i++) {
            for (int j = 0; j <= i; j++) {
                sums[j][i] += lower[i][j];
            }
        }
        return sums;
    }

    private static int[] sortByClass(double[] weights, int mask, int[] starts) {
        for (double weight : weights) {
            if (weight != 0) {
                starts[classOf(weight) & mask]++;
            }
        }
        for (int kind = 1; kind <= CLASSES; kind++) {
            starts[kind] += starts[kind - 1];
        }
        int[] order = new int[starts[CLASSES]];
        for (int row = weights.length - 1; row >= 0; row--) {
            if (weights[row] != 0) {
                order[--starts[classOf(weights[row]) & mask]] = row;
            }
        }
        return order;
    }

    /** A double's exponent and two bits of its mantissa, from 2⁻³² to 2³². */
    private static int classOf(double weight) {
        int kind = (int) (Double.doubleToRawLongBits(weight) >>> 50) - 4 * (1023 - 32);
        return Math.max(0, Math.min(CLASSES - 1, kind));
    }

    private static double replaceByMean(double[] weights, int[] order, int from, int to) {
        double mean = 0;
        for (int index = from; index < to; index++) {
            mean += weights[order[index]];
        }
        mean /= to - from;
        for (int index = from; index < to; index++) {
            weights[order[index]] = mean;
        }
        return mean;
    }

    private static void gather(long[][] words, int[] order, int from, int count, long[][] columns) {
        long[] square = new long[64];
        for (int word = 0; word < words.length; word++) {
            long[] source = words[word];
            for (int first = 0; first < count; first += 64) {
                int rows = Math.min(64, count - first);
                for (int row = 0; row < rows; row++) {
                    square[row] = source[order[from + first + row]];
                }
                BitColumns.store(
                        square, rows, columns, 64 * word, Math.min(64, columns.length - 64 * word), first / 64);
            }
        }
    }
}
