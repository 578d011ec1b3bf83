package org.kineticising.engine.kernels;

import org.kineticising.engine.work.Work;

/** Counts the bits that pairs of columns have in common. */
public interface Overlaps {
    /** The fastest kernel for this processor and for each block's bits, for its own use by one caller. */
    static Overlaps forColumns(int columns) {
        // Below this, rows of counts are too short for the compiler's vector loops.
        boolean wide = columns >= 400;
        Overlaps tuned = wide && VectorOverlaps.supported() ? new VectorOverlaps() : new TableOverlaps();
        return (bits, words, first, counts, work) -> {
            Overlaps dense = wide && words >= 8 ? tuned : new ScalarOverlaps();
            (SparseOverlaps.pays(bits, words) ? new SparseOverlaps() : dense).add(bits, words, first, counts, work);
        };
    }

    /**
     * Adds to {@code counts[i][j]} the overlap of columns {@code first + i} and {@code j} within their first words,
     * for every j up to {@code first + i}. Each row of counts is as long as there are columns; later entries are
     * scratch.
     */
    void add(long[][] columns, int words, int first, int[][] counts, Work work);
}
