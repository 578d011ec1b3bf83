package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kineticising.engine.series.Thresholds;

/** Puts levels on a scale where their noise is about the same high and low. Arrays are by unit and then by row. */
public final class Scaling {
    private Scaling() {}

    public static double[][] roots(double[][] levels) {
        return Arrays.stream(levels)
                .map(unit -> Arrays.stream(unit).map(Math::sqrt).toArray())
                .toArray(double[][]::new);
    }

    /**
     * Each row's depth of sequencing: the median ratio of its counts to their units' means, over the better expressed
     * half of the units. Where that is 0, as in sparse counts, all rows go by their totals. A row without counts has 0.
     */
    public static double[] librarySizes(double[][] counts) {
        double[] means = Arrays.stream(counts)
                .mapToDouble(unit -> Arrays.stream(unit)
                        .filter(count -> !Double.isNaN(count))
                        .average()
                        .orElse(0))
                .toArray();
        double middle = Thresholds.median(Arrays.stream(means).sorted().toArray());
        int rows = counts[0].length;
        double[] medians = new double[rows];
        double[] totals = new double[rows];
        for (int row = 0; row < rows; row++) {
            int at = row;
            int[] known = IntStream.range(0, counts.length)
                    .filter(unit -> means[unit] > 0 && !Double.isNaN(counts[unit][at]))
                    .toArray();
            double[] ratios = Arrays.stream(known)
                    .filter(unit -> means[unit] >= middle)
                    .mapToDouble(unit -> counts[unit][at] / means[unit])
                    .sorted()
                    .toArray();
            medians[row] = ratios.length == 0 ? 0 : Thresholds.median(ratios);
            totals[row] = known.length == 0
                    ? 0
                    : Arrays.stream(known).mapToDouble(unit -> counts[unit][at]).sum()
                            / Arrays.stream(known)
                                    .mapToDouble(unit -> means[unit])
                                    .sum();
        }
        return IntStream.range(0, rows).allMatch(row -> medians[row] > 0 || totals[row] == 0) ? medians : totals;
    }

    /** The counts as if all rows were sequenced equally deeply. A row without counts becomes missing. */
    public static double[][] evened(double[][] counts) {
        double[] sizes = librarySizes(counts);
        return Arrays.stream(counts)
                .map(unit -> IntStream.range(0, unit.length)
                        .mapToDouble(row -> sizes[row] > 0 ? unit[row] / sizes[row] : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
    }
}
