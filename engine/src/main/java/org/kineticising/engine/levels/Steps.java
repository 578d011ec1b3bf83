package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.series.Thresholds;

/** The steps from each row to the next in its trial, with time measured in median steps. */
final class Steps {
    /** Times that are rounded when written still count as even. */
    private static final double EVEN = 0.05;

    /** Steps of two trials are the same if their middles and lengths differ by under this share of a length. */
    private static final double ALIKE = 0.4;

    final int count;
    /** The row at which each step ends. */
    final int[] row;

    final int[] trial;
    final boolean[] opensTrial;
    final double[] length;
    /** The time from the trial's start to the step's middle. */
    final double[] middle;
    /** The median step, in the user's unit of time. */
    final double unit;

    final boolean even;

    Steps(Courses courses) {
        count = courses.steps();
        row = new int[count];
        trial = new int[count];
        opensTrial = new boolean[count];
        length = new double[count];
        middle = new double[count];
        double[] times = courses.times();
        int step = 0;
        for (int index = 0; index < courses.trials(); index++) {
            int first = courses.starts()[index];
            for (int end = first + 1; end < courses.starts()[index + 1]; end++, step++) {
                row[step] = end;
                trial[step] = index;
                opensTrial[step] = end == first + 1;
                length[step] = times[end] - times[end - 1];
                middle[step] = times[end] - times[first] - length[step] / 2;
            }
        }
        unit = Thresholds.median(Arrays.stream(length).sorted().toArray());
        even = Arrays.stream(length).allMatch(value -> Math.abs(value / unit - 1) < EVEN);
        Arrays.setAll(length, index -> even ? 1 : length[index] / unit);
        Arrays.setAll(middle, index -> middle[index] / unit);
    }

    /** The sets of two or more steps, each of another trial, that span about the same time of their trials. */
    List<int[]> simultaneous() {
        List<int[]> sets = new ArrayList<>();
        int[] order = Ranking.sorted(IntStream.range(0, count).toArray(), step -> middle[step]);
        boolean[] taken = new boolean[count];
        for (int from = 0; from < count; from++) {
            int first = order[from];
            IntStream.Builder members = IntStream.builder();
            double slack = ALIKE * length[first];
            for (int to = from; !taken[first] && to < count && middle[order[to]] - middle[first] < slack; to++) {
                if (!taken[order[to]] && Math.abs(length[order[to]] - length[first]) < slack) {
                    members.add(order[to]);
                }
            }
            int[] set = members.build().toArray();
            Arrays.stream(set).forEach(step -> taken[step] = true);
            if (set.length > 1) {
                sets.add(set);
            }
        }
        return sets;
    }

    /** The share of the steps whose middle lies before this one's: a clock that runs evenly over uneven samples. */
    double[] ranks() {
        double[] distinct = Arrays.stream(middle).sorted().distinct().toArray();
        return Arrays.stream(middle)
                .map(time -> (Arrays.binarySearch(distinct, time) + 0.5) / distinct.length)
                .toArray();
    }

    /**
     * A unit's level as its targets feel it during each step: low-passed, and from earlier rows alone, since the row
     * that ends the step would let shared noise make edges.
     */
    double[] lowPassed(double[] levels, double lag) {
        double[] felt = new double[count];
        double state = 0;
        for (int step = 0; step < count; step++) {
            double before = levels[row[step] - 1];
            state = opensTrial[step] ? before : state;
            double kept = Math.exp(-length[step] / lag);
            double meanKept = (1 - kept) * lag / length[step];
            felt[step] = meanKept * state + (1 - meanKept) * before;
            state = kept * state + (meanKept - kept) * before + (1 - meanKept) * levels[row[step]];
        }
        return felt;
    }
}
