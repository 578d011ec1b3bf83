package org.kineticising.steps.read.series;

import java.util.Arrays;

/** A column of numbers stored as runs with a constant decimal step, so that regular times and trials take no room. */
final class Progressions {
    private static final double SCALE = 1e9;

    private int[] starts = new int[4];
    private double[] firsts = new double[4];
    private double[] steps = new double[4];
    private int runs;
    private int size;
    // Only a hint, so threads may race for it.
    private int recent;

    void add(double value) {
        if (runs > 0 && size - starts[runs - 1] == 1) {
            steps[runs - 1] = Math.rint(value * SCALE) - Math.rint(firsts[runs - 1] * SCALE);
        }
        if (runs == 0 || value(runs - 1, size) != value) {
            if (runs == starts.length) {
                starts = Arrays.copyOf(starts, 2 * runs);
                firsts = Arrays.copyOf(firsts, 2 * runs);
                steps = Arrays.copyOf(steps, 2 * runs);
            }
            starts[runs] = size;
            firsts[runs++] = value;
        }
        size++;
    }

    private double value(int run, int index) {
        int offset = index - starts[run];
        return offset == 0 ? firsts[run] : (Math.rint(firsts[run] * SCALE) + offset * steps[run]) / SCALE;
    }

    double get(int index) {
        int run = recent;
        if (index < starts[run] || run + 1 < runs && index >= starts[run + 1]) {
            run = Arrays.binarySearch(starts, 0, runs, index);
            run = run < 0 ? -run - 2 : run;
            recent = run;
        }
        return value(run, index);
    }

    int size() {
        return size;
    }

    long bytes() {
        return 20L * starts.length;
    }

    Progressions select(int[] order) {
        Progressions selected = new Progressions();
        for (int index : order) {
            selected.add(get(index));
        }
        return selected;
    }
}
