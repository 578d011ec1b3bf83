package org.kineticising.engine.kernels;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.kineticising.engine.work.Work;

/**
 * Overlaps without population counts, by the method of four Russians. For each five rows, a table holds the sums of
 * all their subsets, at four bits a column. A column's own five bits then choose the entry that it adds to its counts.
 */
final class TableOverlaps implements Overlaps {
    /** Counts of more rows would not fit in 16 bits. */
    private static final int MOST_WORDS = 1023;
    // A tile's tables and sums stay in the second-level cache.
    private static final int TILE_ROWS = 512;
    private static final int TILE_COLUMNS = 1024;

    private Tile[] tiles = new Tile[0];

    @Override
    public void add(long[][] columns, int words, int first, int[][] counts, Work work) {
        if (words > MOST_WORDS) {
            throw new IllegalArgumentException("Too many words at once: " + words);
        }
        int down = (counts.length + TILE_ROWS - 1) / TILE_ROWS;
        int across = (columns.length + TILE_COLUMNS - 1) / TILE_COLUMNS;
        int height = (counts.length + down - 1) / down;
        int workers = Math.min(work.threads(), down * across);
        tiles = Arrays.copyOf(tiles, Math.max(tiles.length, workers));
        AtomicInteger left = new AtomicInteger(down * across);
        work.forEach(workers, worker -> {
            if (tiles[worker] == null) {
                tiles[worker] = new Tile(height, Math.min(TILE_COLUMNS, columns.length));
            }
            for (int task = left.decrementAndGet(); task >= 0; task = left.decrementAndGet()) {
                work.checkCancelled();
                int top = task / across * height;
                tiles[worker].add(
                        columns,
                        words,
                        first + top,
                        task % across * TILE_COLUMNS,
                        Arrays.copyOfRange(counts, top, Math.min(counts.length, top + height)));
            }
        });
    }

    /** The sums of a rectangle of counts. They widen from 4 bits to 8 and to 16 as they grow. */
    private static final class Tile {
        private static final int BITS = 5;
        private static final int TABLES = 12;
        private static final int STEP = BITS * TABLES;
        private static final long NIBBLES = 0x0F0F0F0F0F0F0F0FL;
        private static final long BYTES = 0x00FF00FF00FF00FFL;

        private final long[][] tables;
        /** Sums of whole words, in which a column's carries spill into the next. The odd columns' sums undo that. */
        private final long[][] all;

        private final long[][] odd;
        /** Four rows for each row of counts. */
        private final long[][] wide;
        /** The most that a byte of each row can hold by now. */
        private final int[] loads;

        private final long[] keys;
        private final long[] square = new long[16];
        private final long[][] transposed;

        Tile(int rows, int columns) {
            int length = AlignedRows.ofDoubles((columns + 15) / 16);
            // Made together, so that they are aligned alike.
            long[][] together = new long[2 * rows + (TABLES << BITS)][length];
            all = new long[rows][];
            odd = new long[rows][];
            Arrays.setAll(all, row -> together[2 * row]);
            Arrays.setAll(odd, row -> together[2 * row + 1]);
            tables = Arrays.copyOfRange(together, 2 * rows, together.length);
            wide = new long[4 * rows][length];
            transposed = new long[16][length];
            loads = new int[rows];
            keys = new long[rows];
        }

        /**
         * @param source the column that the first row of counts belongs to
         * @param from the tile's first column
         */
        void add(long[][] columns, int words, int source, int from, int[][] counts) {
            int width = Math.min(TILE_COLUMNS, source + counts.length - from);
            int skipped = Math.max(0, from - source);
            for (int offset = 0; width > 0 && offset < 64 * words; offset += STEP) {
                transpose(columns, words, offset, from, width);
                fillTables((width + 15) / 16);
                for (int row = skipped; row < counts.length; row++) {
                    keys[row] = bits(columns[source + row], words, offset) & (1L << STEP) - 1;
                }
                for (int row = skipped; row < counts.length; row++) {
                    addRow(row, Math.min(width - 1, source + row - from) / 16 + 1);
                }
            }
            for (int row = skipped; row < counts.length; row++) {
                empty(row, counts[row], from, Math.min(width, source + row + 1 - from));
            }
        }

        private static long bits(long[] column, int words, int offset) {
            int word = offset >>> 6;
            long low = word < words ? column[word] >>> offset : 0;
            return word + 1 < words ? low | column[word + 1] << 1 << ~offset : low;
        }

        /** Gives {@code transposed[r]} the rows 4r to 4r + 3 from the offset on, in four bits for each column. */
        private void transpose(long[][] columns, int words, int offset, int from, int width) {
            for (int group = 0; 16 * group < width; group++) {
                for (int lane = 0; lane < 16; lane++) {
                    square[lane] =
                            16 * group + lane < width ? bits(columns[from + 16 * group + lane], words, offset) : 0;
                }
                swap(8, 0x00000000FFFFFFFFL);
                swap(4, 0x0000FFFF0000FFFFL);
                swap(2, BYTES);
                swap(1, NIBBLES);
                for (int row = 0; row < 16; row++) {
                    transposed[row][group] = square[row];
                }
            }
        }

        private void swap(int size, long mask) {
            for (int pair = 0; pair < 8; pair++) {
                int row = (pair & -size) << 1 | pair & (size - 1);
                long differing = (square[row] >>> 4 * size ^ square[row + size]) & mask;
                square[row] ^= differing << 4 * size;
                square[row + size] ^= differing;
            }
        }

        private void fillTables(int length) {
            for (int row = 0; row < STEP; row++) {
                int base = row / BITS << BITS;
                int bit = 1 << row % BITS;
                pick(tables[base + bit], transposed[row / 4], row % 4, length);
                for (int lower = 1; lower < bit; lower++) {
                    sum(tables[base + bit + lower], tables[base + bit], tables[base + lower], length);
                }
            }
        }

        private static void pick(long[] out, long[] nibbles, int bit, int length) {
            for (int j = 0; j < length; j++) {
                out[j] = nibbles[j] >>> bit & 0x1111111111111111L;
            }
        }

        private static void sum(long[] out, long[] first, long[] second, int length) {
            for (int j = 0; j < length; j++) {
                out[j] = first[j] + second[j];
            }
        }

        private long[] entry(int table, long key) {
            return tables[table << BITS | (int) (key >>> BITS * table) & (1 << BITS) - 1];
        }

        private void addRow(int row, int length) {
            int load = Long.bitCount(keys[row]);
            if (loads[row] + load > 255) {
                widen(row, length);
            }
            loads[row] += load;
            for (int table = 0; table < TABLES; table += 3) {
                addThree(
                        all[row],
                        odd[row],
                        entry(table, keys[row]),
                        entry(table + 1, keys[row]),
                        entry(table + 2, keys[row]),
                        length);
            }
        }

        // Three entries fill four bits, and six would stop the compiler from vectorising.
        private static void addThree(long[] sums, long[] odds, long[] a, long[] b, long[] c, int length) {
            for (int j = 0; j < length; j++) {
                long sum = a[j] + b[j] + c[j];
                sums[j] += sum;
                odds[j] += sum >>> 4 & NIBBLES;
            }
        }

        private void widen(int row, int length) {
            long[] evens = all[row];
            long[] odds = odd[row];
            for (int j = 0; j < length; j++) {
                evens[j] -= odds[j] << 4;
            }
            spread(evens, wide[4 * row], wide[4 * row + 2], length);
            spread(odds, wide[4 * row + 1], wide[4 * row + 3], length);
            loads[row] = 0;
        }

        private static void spread(long[] bytes, long[] low, long[] high, int length) {
            for (int j = 0; j < length; j++) {
                low[j] += bytes[j] & BYTES;
                high[j] += bytes[j] >>> 8 & BYTES;
            }
            Arrays.fill(bytes, 0, length, 0);
        }

        private void empty(int row, int[] counts, int from, int width) {
            widen(row, (width + 15) / 16);
            for (int part = 0; part < 4; part++) {
                long[] sums = wide[4 * row + part];
                for (int column = part; column < width; column += 4) {
                    counts[from + column] += (int) (sums[column >>> 4] >>> (column << 2 & 48)) & 0xFFFF;
                }
                Arrays.fill(sums, 0);
            }
        }
    }
}
