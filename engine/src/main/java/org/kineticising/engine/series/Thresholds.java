package org.kineticising.engine.series;

import java.util.Arrays;

/** Levels that split a unit's values into low and high. Each takes the values in ascending order. */
public final class Thresholds {
    private Thresholds() {}

    public static double mean(double[] sorted) {
        return Arrays.stream(sorted).map(value -> value / sorted.length).sum();
    }

    public static double median(double[] sorted) {
        return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }

    /** Halfway between the means of the two groups that leave the least variance, found by trying every split. */
    public static double twoMeans(double[] sorted) {
        double mean = mean(sorted);
        double scale = Math.max(mean - sorted[0], sorted[sorted.length - 1] - mean);
        double below = 0;
        double best = 0;
        double threshold = sorted[sorted.length - 1];
        for (int low = 1; low < sorted.length; low++) {
            below += (sorted[low - 1] - mean) / scale;
            double high = sorted.length - low;
            double between = below * below / (low * high);
            if (sorted[low] > sorted[low - 1] && between > best) {
                best = between;
                threshold = mean + scale * (below / low - below / high) / 2;
            }
        }
        return threshold;
    }
}
