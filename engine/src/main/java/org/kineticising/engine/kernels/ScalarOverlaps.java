package org.kineticising.engine.kernels;

import org.kineticising.engine.work.Work;

/** One 64-bit population count at a time, on 2 × 2 columns so that each load serves twice. */
final class ScalarOverlaps implements Overlaps {
    private static final int BAND = 8;

    @Override
    public void add(long[][] columns, int words, int first, int[][] counts, Work work) {
        int bands = (counts.length + BAND - 1) / BAND;
        work.forEach(bands, task -> {
            int from = (bands - 1 - task) * BAND;
            int to = Math.min(counts.length, from + BAND);
            int[] spare = new int[columns.length];
            for (int j = 0; j < first + to; j += 2) {
                for (int i = from; i < to; i += 2) {
                    boolean pair = i + 1 < to;
                    long[] lower = columns[first + (pair ? i + 1 : i)];
                    square(columns[first + i], lower, columns, j, words, counts[i], pair ? counts[i + 1] : spare);
                }
            }
        });
    }

    private static void square(long[] a0, long[] a1, long[][] columns, int j, int words, int[] out0, int[] out1) {
        boolean pair = j + 1 < columns.length;
        long[] b0 = columns[j];
        long[] b1 = columns[pair ? j + 1 : j];
        int c00 = 0;
        int c01 = 0;
        int c10 = 0;
        int c11 = 0;
        for (int word = 0; word < words; word++) {
            c00 += Long.bitCount(a0[word] & b0[word]);
            c01 += Long.bitCount(a0[word] & b1[word]);
            c10 += Long.bitCount(a1[word] & b0[word]);
            c11 += Long.bitCount(a1[word] & b1[word]);
        }
        out0[j] += c00;
        out1[j] += c10;
        if (pair) {
            out0[j + 1] += c01;
            out1[j + 1] += c11;
        }
    }
}
