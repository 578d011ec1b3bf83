package org.kineticising.formats.csv;

/** Reads a run of cells that are exactly 1, 0 or -1, without a branch that depends on them. */
final class SpinScanner {
    /**
     * Three cells fit in eight bytes, and bit 4 is set in a digit but not in a minus, a comma, a tab or a space. So
     * those eight bits give the cells' length and, in the low three bits of an entry, which cells have a minus.
     */
    private static final byte[] LAYOUTS = new byte[256];

    // For each placing of the minuses: the bits that are fixed, their values, and where the delimiters go.
    private static final long[] MASKS = new long[8];
    private static final long[] TEXTS = new long[8];
    private static final long[] DELIMITERS = new long[8];
    /** The three digits, by the minuses and the lowest bits of the eight bytes. */
    private static final byte[] DIGITS = new byte[8 << 8];

    static {
        for (int minuses = 0; minuses < 8; minuses++) {
            int at = 0;
            for (int cell = 0; cell < 3; cell++, at += 2) {
                if ((minuses >>> cell & 1) != 0) {
                    MASKS[minuses] |= 0xFFL << 8 * at;
                    TEXTS[minuses] |= (long) '-' << 8 * at++;
                }
                MASKS[minuses] |= (cell < 2 ? 0xFFFEL : 0xFEL) << 8 * at;
                TEXTS[minuses] |= (long) '0' << 8 * at;
                DELIMITERS[minuses] |= (cell < 2 ? 0x100L : 0) << 8 * at;
                for (int lowest = 0; lowest < 256; lowest++) {
                    DIGITS[minuses << 8 | lowest] |= (byte) ((lowest >>> at & 1) << cell);
                }
            }
            for (int key = 0; key < 256; key++) {
                if (LAYOUTS[key] == 0 || (key & (1 << at - 1) - 1) == gather(TEXTS[minuses] >>> 4)) {
                    LAYOUTS[key] = (byte) (at << 3 | minuses);
                }
            }
        }
    }

    private SpinScanner() {}

    /** The lowest bit of each byte. */
    private static int gather(long word) {
        return (int) ((word & 0x0101010101010101L) * 0x0102040810204080L >>> 56);
    }

    /** Returns where the last cell ends, or −1 if the cells are anything else. */
    static int scan(byte[] bytes, int start, int end, byte delimiter, int count, long[] ones, long[] zeros) {
        // The line end stands in for the last delimiter while the loop runs.
        byte lineEnd = bytes[end];
        bytes[end] = delimiter;
        int at = start;
        int faults = 0;
        for (int first = 0; first < count && faults == 0; first += 64) {
            long minusBits = 0;
            long oneBits = 0;
            int cells = Math.min(64, count - first);
            int cell = 0;
            for (; cell + 3 <= cells && at < end; cell += 3) {
                long word = (long) Lines.WORDS.get(bytes, at);
                int layout = LAYOUTS[gather(word >>> 4)];
                int length = layout >>> 3;
                int minuses = layout & 7;
                if ((word & MASKS[minuses]) != (TEXTS[minuses] | DELIMITERS[minuses] * delimiter)
                        || bytes[at + length - 1] != delimiter) {
                    break;
                }
                minusBits |= (long) minuses << cell;
                oneBits |= (long) DIGITS[minuses << 8 | gather(word)] << cell;
                at += length;
            }
            for (; cell < cells && at < end; cell++) {
                int minus = ((bytes[at] & 255 ^ '-') - 1) >>> 31;
                int digit = bytes[at + minus] - '0';
                faults |= digit & ~1 | bytes[at + minus + 1] ^ delimiter;
                minusBits |= (long) minus << cell;
                oneBits |= (long) digit << cell;
                at += 2 + minus;
            }
            faults |= cells - cell;
            ones[first >>> 6] = oneBits & ~minusBits;
            zeros[first >>> 6] = ~oneBits & -1L >>> -cells;
        }
        bytes[end] = lineEnd;
        return faults == 0 && at - 1 <= end ? at - 1 : -1;
    }
}
