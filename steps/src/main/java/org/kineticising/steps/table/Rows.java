package org.kineticising.steps.table;

import java.util.Arrays;

/** A cursor over a table. It starts before the first row. */
public interface Rows extends AutoCloseable {
    boolean next();

    /** True for an empty cell, and for NaN in a column of numbers. */
    boolean isMissing(int column);

    /** The cell as a number, with true as 1 and false as 0. NaN if it is missing or no number. */
    double number(int column);

    /** The cell as a name, or empty if it is missing. Numbers are spelled by {@link Numbers#format}. */
    String text(int column);

    /** The share of the rows that has been read. */
    double progress();

    /** Where the cursor is, for messages: "line 12 of spikes.csv". */
    String place();

    /**
     * Packs adjacent cells that are all 1, 0 or −1, as in {@link Patterns}. Sources that can do so faster override it.
     *
     * @param ones receives a bit for each cell that is 1
     * @param zeros receives a bit for each cell that is 0
     * @return false if some cell is anything else, which leaves the bits undefined
     */
    default boolean spins(int first, int count, long[] ones, long[] zeros) {
        Arrays.fill(ones, 0);
        Arrays.fill(zeros, 0);
        for (int index = 0; index < count; index++) {
            double value = number(first + index);
            int whole = (int) value;
            if (whole != value || whole < -1 || whole > 1) {
                return false;
            }
            ones[index >>> 6] |= (long) ((whole + 1) >> 1) << index;
            zeros[index >>> 6] |= (long) (~whole & 1) << index;
        }
        return true;
    }

    @Override
    default void close() {}
}
