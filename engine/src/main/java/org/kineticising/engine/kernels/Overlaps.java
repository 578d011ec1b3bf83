package org.kineticising.engine.kernels;

import org.kineticising.engine.work.Work;

/** Counts the bits that pairs of columns have in common. */
public interface Overlaps {
    /** The faster kernel on this processor, for its own use by one caller. */
    static Overlaps forColumns(int columns) {
        // Below this, rows of counts are too short for the compiler's vector loop.
        boolean wide = columns >= 400;
        return wide && VectorOverlaps.supported() ? new VectorOverlaps() : new ScalarOverlaps();
    }

    /**
     * Adds to {@code counts[i][j]} the overlap of columns {@code first + i} and {@code j} within their first words,
     * for every j up to {@code first + i}. Each row of counts is as long as there are columns; later entries are
     * scratch.
     */
    void add(long[][] columns, int words, int first, int[][] counts, Work work);
}
