package org.kineticising.engine.kernels;

/**
 * Row lengths that, with an array's header, fill whole cache lines. Such rows made together start at the same place in
 * a line, so when the compiler aligns the one that a vector loop writes, it aligns those it reads too.
 */
final class AlignedRows {
    private static final int LINE = 64;
    private static final int HEADER = 16;

    private AlignedRows() {}

    static int ofInts(int length) {
        return padded(length, Integer.BYTES);
    }

    static int ofDoubles(int length) {
        return padded(length, Double.BYTES);
    }

    private static int padded(int length, int bytes) {
        return ((length * bytes + HEADER + LINE - 1) / LINE * LINE - HEADER) / bytes;
    }
}
