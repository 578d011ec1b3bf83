package org.kineticising.engine.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Pairs of successive rows of some patterns, each named by its earlier row. Stored as runs, so it takes no room. */
public final class Transitions {
    private final Patterns patterns;
    private final int[] firstRows;
    private final int[] offsets;

    private Transitions(Patterns patterns, int[] firstRows, int[] offsets) {
        this.patterns = patterns;
        this.firstRows = firstRows;
        this.offsets = offsets;
    }

    /** Every row to the next: one unbroken recording. */
    public static Transitions of(Patterns patterns) {
        return ofTrials(patterns, Math.max(1, patterns.rows()));
    }

    /** Trials of equal length that follow one another. No transition spans two. */
    public static Transitions ofTrials(Patterns patterns, int rowsPerTrial) {
        Builder builder = new Builder(patterns);
        for (int row = 0; row + 1 < patterns.rows(); row++) {
            if ((row + 1) % rowsPerTrial != 0) {
                builder.add(row);
            }
        }
        return builder.build();
    }

    /** For each step of trials of equal length, that step's transition in every trial. */
    public static List<Transitions> perStep(Patterns patterns, int rowsPerTrial) {
        List<Transitions> steps = new ArrayList<>();
        for (int step = 0; step + 1 < rowsPerTrial; step++) {
            Builder builder = new Builder(patterns);
            for (int row = step; row + 1 < patterns.rows(); row += rowsPerTrial) {
                builder.add(row);
            }
            steps.add(builder.build());
        }
        return steps;
    }

    public static Builder builder(Patterns patterns) {
        return new Builder(patterns);
    }

    public Patterns patterns() {
        return patterns;
    }

    public int count() {
        return offsets[firstRows.length];
    }

    /** The first transition of each unbroken run, and then the count. */
    public int[] runStarts() {
        return offsets.clone();
    }

    /** The earlier rows of {@code length} transitions, starting with transition {@code from}. */
    public int[] earlierRows(int from, int length) {
        int[] rows = new int[length];
        int run = Arrays.binarySearch(offsets, from);
        run = run < 0 ? -run - 2 : run;
        for (int index = 0; index < length; index++) {
            if (from + index == offsets[run + 1]) {
                run++;
            }
            rows[index] = firstRows[run] + from + index - offsets[run];
        }
        return rows;
    }

    /** Collects transitions one by one. */
    public static final class Builder {
        private final Patterns patterns;
        private int[] firstRows = new int[4];
        private int[] offsets = new int[4];
        private int runs;
        private int count;
        private int lastRow = -2;

        private Builder(Patterns patterns) {
            this.patterns = patterns;
        }

        /** Adds the transition from this row to the next. */
        public Builder add(int earlierRow) {
            Objects.checkIndex(earlierRow, patterns.rows() - 1);
            if (earlierRow != lastRow + 1) {
                if (runs == firstRows.length) {
                    firstRows = Arrays.copyOf(firstRows, 2 * runs);
                    offsets = Arrays.copyOf(offsets, 2 * runs);
                }
                firstRows[runs] = earlierRow;
                offsets[runs++] = count;
            }
            lastRow = earlierRow;
            count++;
            return this;
        }

        public Transitions build() {
            int[] ends = Arrays.copyOf(offsets, runs + 1);
            ends[runs] = count;
            return new Transitions(patterns, Arrays.copyOf(firstRows, runs), ends);
        }
    }
}
