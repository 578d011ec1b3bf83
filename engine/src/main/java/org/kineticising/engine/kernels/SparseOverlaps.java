package org.kineticising.engine.kernels;

import java.util.Arrays;
import org.kineticising.engine.work.Work;

/** Overlaps from lists of each row's set bits, which is the fastest way for spikes in short bins. */
final class SparseOverlaps implements Overlaps {
    /** The share of set bits up to which lists pay. */
    private static final double DENSITY = 0.025;

    private static final int FEWEST_COLUMNS = 100;

    static boolean pays(long[][] columns, int words) {
        long left = columns.length < FEWEST_COLUMNS ? -1 : (long) (DENSITY * 64 * words * columns.length);
        for (int column = 0; column < columns.length && left >= 0; column++) {
            for (int word = 0; word < words; word++) {
                left -= Long.bitCount(columns[column][word]);
            }
        }
        return left >= 0;
    }

    @Override
    public void add(long[][] columns, int words, int first, int[][] counts, Work work) {
        int[][] lists = new int[64][columns.length];
        int[] sizes = new int[64];
        long[] slice = new long[first + counts.length];
        for (int word = 0; word < words; word++) {
            work.checkCancelled();
            Arrays.fill(sizes, 0);
            long pairs = 0;
            for (int column = 0; column < slice.length; column++) {
                slice[column] = columns[column][word];
                for (long bits = slice[column]; bits != 0; bits &= bits - 1) {
                    int row = Long.numberOfTrailingZeros(bits);
                    lists[row][sizes[row]++] = column;
                    pairs += sizes[row];
                }
            }
            if (pairs > (long) slice.length * slice.length / 4) {
                addBurst(slice, first, counts);
            } else {
                for (int row = 0; row < 64; row++) {
                    addPairs(lists[row], sizes[row], first, counts);
                }
            }
        }
    }

    private static void addPairs(int[] list, int size, int first, int[][] counts) {
        for (int upper = size - 1; upper >= 0 && list[upper] >= first; upper--) {
            int[] row = counts[list[upper] - first];
            for (int lower = 0; lower <= upper; lower++) {
                row[list[lower]]++;
            }
        }
    }

    private static void addBurst(long[] slice, int first, int[][] counts) {
        for (int i = first; i < slice.length; i++) {
            int[] row = counts[i - first];
            for (int j = 0; j <= i; j++) {
                row[j] += Long.bitCount(slice[i] & slice[j]);
            }
        }
    }
}
