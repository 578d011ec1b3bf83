package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Time courses of levels. Rows come trial by trial, and times ascend strictly within a trial.
 *
 * @param levels each unit's level in each row, or NaN
 * @param times each row's time
 * @param starts each trial's first row, and then the number of rows
 */
public record Courses(double[][] levels, double[] times, int[] starts) {
    public Courses {
        if (starts.length < 2 || starts[0] != 0 || starts[starts.length - 1] != times.length) {
            throw new IllegalArgumentException("The starts must run from 0 to the number of rows.");
        }
        for (double[] unit : levels) {
            if (unit.length != times.length || Arrays.stream(unit).anyMatch(Double::isInfinite)) {
                throw new IllegalArgumentException("Each unit needs a finite level or NaN for each row.");
            }
        }
        for (int trial = 0; trial + 1 < starts.length; trial++) {
            if (starts[trial] >= starts[trial + 1]) {
                throw new IllegalArgumentException("Trial " + trial + " has no rows.");
            }
            for (int row = starts[trial] + 1; row < starts[trial + 1]; row++) {
                if (!(times[row] > times[row - 1])) {
                    throw new IllegalArgumentException("The time does not rise at row " + row + ".");
                }
            }
        }
    }

    public int units() {
        return levels.length;
    }

    public int rows() {
        return times.length;
    }

    public int trials() {
        return starts.length - 1;
    }

    /** The number of pairs of successive rows within a trial. */
    public int steps() {
        return rows() - trials();
    }

    public int length(int trial) {
        return starts[trial + 1] - starts[trial];
    }

    public int longestTrial() {
        return IntStream.range(0, trials()).map(this::length).max().orElseThrow();
    }

    /** The same trials and times with other levels. */
    public Courses with(double[][] otherLevels) {
        return new Courses(otherLevels, times, starts);
    }
}
