package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/**
 * The earlier rows of all transitions, each distinct row of a stratum once, since sparse activity repeats a few rows
 * endlessly. A set bit is a unit's rarer state.
 */
final class DistinctStates {
    private final Patterns patterns;
    private final int[] units;
    private final long[] flips;
    private final int[] laterRows;
    private final int[] stateOfTransition;
    private final int[] strata;
    private final long[][] words;
    private int[] counts = new int[0];
    private int size;
    private long setBits;

    /**
     * @param merge false keeps a state for every transition, in their order, as covariates need
     */
    DistinctStates(List<Transitions> steps, Problem problem, boolean merge, Work work) {
        patterns = steps.get(0).patterns();
        units = problem.units();
        flips = new long[Patterns.words(units.length)];
        for (int unit = 0; unit < units.length; unit++) {
            flips[unit >>> 6] |= (problem.moments().within().mean()[unit] > 0 ? 1L : 0L) << unit;
        }
        laterRows = new int[Math.toIntExact(problem.moments().within().transitions())];
        stateOfTransition = new int[laterRows.length];
        strata = new int[steps.size() + 1];
        words = new long[flips.length][0];
        int transition = 0;
        long[] row = new long[flips.length];
        for (int stratum = 0; stratum < steps.size(); stratum++) {
            Transitions step = steps.get(stratum);
            if (step.patterns() != patterns) {
                throw new IllegalArgumentException("All steps must be transitions of the same patterns");
            }
            int[] slots = new int[merge ? Integer.highestOneBit(Math.min(step.count(), 1 << 28)) * 4 : 0];
            for (int earlier : step.earlierRows(0, step.count())) {
                read(earlier, row);
                int state = merge ? find(row, slots) : append(row);
                counts[state]++;
                laterRows[transition] = earlier + 1;
                stateOfTransition[transition++] = state;
                if ((transition & 0xFFFF) == 0) {
                    work.checkCancelled();
                }
            }
            strata[stratum + 1] = size;
        }
    }

    private void read(int earlier, long[] row) {
        if (units.length == patterns.units()) {
            patterns.copyRow(earlier, row);
        } else {
            patterns.copyRow(earlier, units, row);
        }
        for (int word = 0; word < row.length; word++) {
            row[word] ^= flips[word];
        }
    }

    /** Looks a row up in an open-addressed table of state + 1, and adds it if it is new. */
    private int find(long[] row, int[] slots) {
        long hash = 0;
        for (long word : row) {
            hash = (hash ^ hash >>> 29 ^ word) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 64 - Integer.numberOfTrailingZeros(slots.length));
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (equals(slots[slot] - 1, row)) {
                return slots[slot] - 1;
            }
        }
        slots[slot] = size + 1;
        return append(row);
    }

    private int append(long[] row) {
        if (size == counts.length) {
            int capacity = (int) Math.min(laterRows.length, 2L * size + 64);
            counts = Arrays.copyOf(counts, capacity);
            Arrays.setAll(words, word -> Arrays.copyOf(words[word], capacity));
        }
        for (int word = 0; word < row.length; word++) {
            words[word][size] = row[word];
            setBits += Long.bitCount(row[word]);
        }
        return size++;
    }

    private boolean equals(int state, long[] row) {
        for (int word = 0; word < row.length; word++) {
            if (words[word][state] != row[word]) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return size;
    }

    int units() {
        return units.length;
    }

    int strata() {
        return strata.length - 1;
    }

    /** The first state of a stratum, which is also the end of the one before. */
    int start(int stratum) {
        return strata[stratum];
    }

    /** The packed states as {@code [word][state]}. */
    long[][] words() {
        return words;
    }

    /** How many transitions start from each state. */
    int[] counts() {
        return counts;
    }

    /** Whether visiting each set bit is cheaper than counting all bits. */
    boolean isSparse() {
        return (double) setBits / size < 4 + units.length / 16.0;
    }

    /** The spin that a unit's set bit stands for. */
    int rareSpin(int unit) {
        return (flips[unit >>> 6] >>> unit & 1) == 0 ? 1 : -1;
    }

    /** 1 if the unit is up in this state, or else 0. */
    int up(int state, int unit) {
        return (int) ((words[unit >>> 6][state] ^ flips[unit >>> 6]) >>> unit) & 1;
    }

    /** How many transitions from each state end with the target up. */
    int[] successes(int target) {
        int[] successes = new int[size];
        int unit = units[target];
        for (int transition = 0; transition < laterRows.length; transition++) {
            successes[stateOfTransition[transition]] += patterns.isUp(laterRows[transition], unit) ? 1 : 0;
        }
        return successes;
    }
}
