package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.List;

/** Small operations on courses. */
final class CourseArithmetic {
    private CourseArithmetic() {}

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }

    static void add(double[] sum, double factor, double[] term) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += factor * term[index];
        }
    }

    /** Scaled to a length of 1, or all 0. */
    static double[] normalized(double[] course) {
        double length = Math.sqrt(dot(course, course));
        double[] scaled = new double[course.length];
        add(scaled, length > 1e-100 ? 1 / length : 0, course);
        return scaled;
    }

    /** What is left of a course beside an orthonormal basis. */
    static double[] beside(List<double[]> basis, double[] course) {
        double[] rest = course.clone();
        basis.forEach(known -> add(rest, -dot(known, rest), known));
        return rest;
    }

    /** Adds what is new in a course to an orthonormal basis, if anything is. */
    static void extend(List<double[]> basis, double[] course) {
        double[] rest = beside(basis, course);
        if (dot(rest, rest) > 1e-12 * dot(course, course)) {
            basis.add(normalized(rest));
        }
    }

    /** Scaled to mean 0 and variance 1, or all 0 if it is flat. NaN stays NaN. */
    static double[] standardized(double[] values) {
        double size = Double.MIN_NORMAL;
        int known = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                size = Math.max(size, Math.abs(value));
                known++;
            }
        }
        double mean = 0;
        for (double value : values) {
            mean += Double.isNaN(value) ? 0 : value / size / known;
        }
        double variance = 0;
        for (double value : values) {
            variance += Double.isNaN(value) ? 0 : (value / size - mean) * (value / size - mean) / known;
        }
        double factor = variance > 1e-26 ? 1 / Math.sqrt(variance) : 0;
        double[] scaled = new double[values.length];
        for (int index = 0; index < scaled.length; index++) {
            scaled[index] = (values[index] / size - mean) * factor;
        }
        return scaled;
    }

    static Courses standardized(Courses courses) {
        return courses.with(Arrays.stream(courses.levels())
                .map(CourseArithmetic::standardized)
                .toArray(double[][]::new));
    }

    static Courses filled(Courses courses) {
        return courses.with(Arrays.stream(courses.levels())
                .map(levels -> carriedForward(levels, courses.starts()))
                .toArray(double[][]::new));
    }

    /** With each missing level replaced by the last one known in its trial, or else by the mean of 0. */
    private static double[] carriedForward(double[] levels, int[] starts) {
        double[] filled = levels.clone();
        for (int trial = 0; trial + 1 < starts.length; trial++) {
            double last = Arrays.stream(levels, starts[trial], starts[trial + 1])
                    .filter(level -> !Double.isNaN(level))
                    .findFirst()
                    .orElse(0);
            for (int row = starts[trial]; row < starts[trial + 1]; row++) {
                last = Double.isNaN(levels[row]) ? last : levels[row];
                filled[row] = last;
            }
        }
        return filled;
    }
}
