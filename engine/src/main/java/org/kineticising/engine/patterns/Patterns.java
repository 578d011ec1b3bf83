package org.kineticising.engine.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of spins at one bit each: a set bit is +1 and a clear one −1. Immutable. */
public final class Patterns {
    // Chunks let the rows grow without ever being copied.
    private static final int CHUNK_SHIFT = 12;
    private static final int CHUNK_ROWS = 1 << CHUNK_SHIFT;

    private final int units;
    private final int rows;
    private final long[][] chunks;

    private Patterns(int units, int rows, long[][] chunks) {
        this.units = units;
        this.rows = rows;
        this.chunks = chunks;
    }

    public static Builder builder(int units) {
        return new Builder(units);
    }

    /** The length of a packed row, in which unit u is bit {@code u % 64} of word {@code u / 64}. */
    public static int words(int units) {
        return (units + 63) >>> 6;
    }

    public int units() {
        return units;
    }

    public int rows() {
        return rows;
    }

    public boolean isUp(int row, int unit) {
        int bit = (row & (CHUNK_ROWS - 1)) * units + unit;
        return (chunks[row >>> CHUNK_SHIFT][bit >>> 6] >>> bit & 1) != 0;
    }

    /** One word of a packed row. */
    public long word(int row, int word) {
        long[] chunk = chunks[row >>> CHUNK_SHIFT];
        int bit = (row & (CHUNK_ROWS - 1)) * units;
        int index = (bit >>> 6) + word;
        long bits = chunk[index] >>> bit | chunk[index + 1] << 1 << ~bit;
        int left = units - 64 * word;
        return left < 64 ? bits & (1L << left) - 1 : bits;
    }

    public void copyRow(int row, long[] packed) {
        for (int word = 0; word < words(units); word++) {
            packed[word] = word(row, word);
        }
    }

    /** Packs only the given units, in the given order. */
    public void copyRow(int row, int[] order, long[] packed) {
        Arrays.fill(packed, 0);
        for (int unit = 0; unit < order.length; unit++) {
            packed[unit >>> 6] |= (isUp(row, order[unit]) ? 1L : 0L) << unit;
        }
    }

    /** The given rows, in the given order. */
    public Patterns selectRows(int[] order) {
        Builder builder = new Builder(units);
        long[] packed = new long[words(units)];
        for (int row : order) {
            copyRow(row, packed);
            builder.add(packed);
        }
        return builder.build();
    }

    /** The given units, in the given order. */
    public Patterns selectUnits(int[] order) {
        Builder builder = new Builder(order.length);
        long[] packed = new long[words(order.length)];
        for (int row = 0; row < rows; row++) {
            copyRow(row, order, packed);
            builder.add(packed);
        }
        return builder.build();
    }

    /** Collects rows in the order they are added. */
    public static final class Builder {
        private final int units;
        private final List<long[]> chunks = new ArrayList<>();
        private long[] chunk;
        private int rows;

        private Builder(int units) {
            if (units < 1 || units > Integer.MAX_VALUE / CHUNK_ROWS) {
                throw new IllegalArgumentException("Patterns cannot have " + units + " units");
            }
            this.units = units;
        }

        /** Adds a packed row. Bits past the last unit are ignored. */
        public Builder add(long[] packed) {
            int within = rows & (CHUNK_ROWS - 1);
            if (within == 0) {
                chunk = new long[CHUNK_ROWS / 64 * units + 1];
                chunks.add(chunk);
            }
            int bit = within * units;
            int index = bit >>> 6;
            for (int left = units; left > 0; left -= 64) {
                long bits = packed[(units - left) >>> 6] & (left < 64 ? (1L << left) - 1 : -1L);
                chunk[index++] |= bits << bit;
                chunk[index] |= bits >>> 1 >>> ~bit;
            }
            rows = Math.incrementExact(rows);
            return this;
        }

        public Builder add(boolean... up) {
            if (up.length != units) {
                throw new IllegalArgumentException("A row needs " + units + " spins, not " + up.length);
            }
            long[] packed = new long[words(units)];
            for (int unit = 0; unit < units; unit++) {
                packed[unit >>> 6] |= (up[unit] ? 1L : 0L) << unit;
            }
            return add(packed);
        }

        public Builder addAll(Patterns patterns) {
            if (patterns.units != units) {
                throw new IllegalArgumentException("A row needs " + units + " spins, not " + patterns.units);
            }
            long[] packed = new long[words(units)];
            for (int row = 0; row < patterns.rows; row++) {
                patterns.copyRow(row, packed);
                add(packed);
            }
            return this;
        }

        public int rows() {
            return rows;
        }

        public Patterns build() {
            return new Patterns(units, rows, chunks.toArray(long[][]::new));
        }
    }
}
