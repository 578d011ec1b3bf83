package org.kineticising.cli.csv;

/** Reads a run of cells that are exactly 1, 0 or -1, without a branch that depends on them. */
final class SpinScanner {
    private SpinScanner() {}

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
