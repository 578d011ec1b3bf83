package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.kineticising.engine.evaluation.Ranking;

/** Copies of a unit that keep its own course and its response to a repeated stimulus, but can drive nothing. */
final class Surrogates {
    /** Trials stand in for one another while the longer lasts at most this many times as long. */
    private static final double ALIKE = 1.5;

    private final Courses courses;
    /** Sets of trials of like duration. */
    private final int[][] peers;

    /**
     * @param alone whether no trial may stand in for another
     */
    Surrogates(Courses courses, boolean alone) {
        this.courses = courses;
        int[] order = Ranking.sorted(IntStream.range(0, courses.trials()).toArray(), this::duration);
        List<int[]> sets = new ArrayList<>();
        for (int from = 0, to = 1; to <= order.length; to++) {
            if (to == order.length || alone || duration(order[to]) > ALIKE * duration(order[from])) {
                sets.add(Arrays.copyOfRange(order, from, to));
                from = to;
            }
        }
        peers = sets.toArray(int[][]::new);
    }

    /** Each trial takes the course of another. One without a peer keeps its trend, and the rest is shifted in time. */
    double[] of(double[] levels, UniformRandomProvider random) {
        double[] copy = new double[levels.length];
        for (int[] set : peers) {
            int[] ring = ArraySampler.shuffle(random, set.clone());
            for (int index = 0; index < ring.length; index++) {
                if (ring.length == 1) {
                    shift(levels, ring[0], copy, random);
                } else {
                    borrow(levels, ring[(index + 1) % ring.length], ring[index], copy);
                }
            }
        }
        return copy;
    }

    private double duration(int trial) {
        return courses.times()[courses.starts()[trial + 1] - 1] - courses.times()[courses.starts()[trial]];
    }

    /** Takes the nearest row, since interpolating would smooth the noise. Past its end a course runs backwards. */
    private void borrow(double[] levels, int from, int to, double[] copy) {
        double[] times = courses.times();
        int first = courses.starts()[from];
        int end = courses.starts()[from + 1];
        for (int row = courses.starts()[to]; row < courses.starts()[to + 1]; row++) {
            double elapsed = times[row] - times[courses.starts()[to]];
            double time = times[first] + Math.min(elapsed, 2 * duration(from) - elapsed);
            int found = Arrays.binarySearch(times, first, end, time);
            int later = Math.min(found < 0 ? -found - 1 : found, end - 1);
            copy[row] = levels[later > first && time - times[later - 1] < times[later] - time ? later - 1 : later];
        }
    }

    private void shift(double[] levels, int trial, double[] copy, UniformRandomProvider random) {
        int first = courses.starts()[trial];
        int length = courses.length(trial);
        SimpleRegression trend = new SimpleRegression();
        IntStream.range(0, length).forEach(row -> trend.addData(row, levels[first + row]));
        double slope = length > 1 ? trend.getSlope() : 0;
        int shift = Math.max(1, length / 4) + random.nextInt(Math.max(1, length / 2));
        for (int row = 0; row < length; row++) {
            int source = (row + shift) % length;
            copy[first + row] = levels[first + source] + slope * (row - source);
        }
    }
}
