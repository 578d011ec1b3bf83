package org.kineticising.engine.kernels;

import java.util.Arrays;
import org.kineticising.engine.patterns.Patterns;

/** Turns packed rows into a column of bits per unit, 64 rows to a word, which is what population counts need. */
public final class BitColumns {
    private BitColumns() {}

    /** Writes {@code rows[from..from + count)}, at most 64, into one word of {@code columns[first + unit]}. */
    public static void fill(Patterns patterns, int[] rows, int from, int count, long[][] columns, int first, int word) {
        long[] square = new long[64];
        for (int unit = 0; unit < patterns.units(); unit += 64) {
            for (int row = 0; row < count; row++) {
                square[row] = patterns.word(rows[from + row], unit >>> 6);
            }
            store(square, count, columns, first + unit, Math.min(64, patterns.units() - unit), word);
        }
    }

    /** Writes the first {@code count} rows of a square of bits, which it destroys, into one word of some columns. */
    public static void store(long[] square, int count, long[][] columns, int first, int width, int word) {
        Arrays.fill(square, count, 64, 0);
        transpose(square);
        for (int bit = 0; bit < width; bit++) {
            columns[first + bit][word] = square[bit];
        }
    }

    /** Transposes 64 × 64 bits by swapping ever smaller off-diagonal blocks. */
    private static void transpose(long[] square) {
        swapTwice(square, 32, 0x00000000FFFFFFFFL, 0x0000FFFF0000FFFFL);
        swapTwice(square, 8, 0x00FF00FF00FF00FFL, 0x0F0F0F0F0F0F0F0FL);
        swapTwice(square, 2, 0x3333333333333333L, 0x5555555555555555L);
    }

    // Two block sizes in one pass halve the loads and stores.
    private static void swapTwice(long[] square, int size, long mask, long halfMask) {
        int half = size / 2;
        for (int quad = 0; quad < 16; quad++) {
            int row = (quad & -half) << 2 | quad & (half - 1);
            long a = square[row];
            long b = square[row + half];
            long c = square[row + size];
            long d = square[row + size + half];
            long first = (a >>> size ^ c) & mask;
            long second = (b >>> size ^ d) & mask;
            a ^= first << size;
            c ^= first;
            b ^= second << size;
            d ^= second;
            first = (a >>> half ^ b) & halfMask;
            second = (c >>> half ^ d) & halfMask;
            square[row] = a ^ first << half;
            square[row + half] = b ^ first;
            square[row + size] = c ^ second << half;
            square[row + size + half] = d ^ second;
        }
    }
}
