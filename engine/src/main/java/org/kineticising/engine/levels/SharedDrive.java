package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What moves many units within the same step. Given the past, the model's units are independent, so this shows as the
 * first principal component of the residuals.
 *
 * @param share its share of the residuals' variance, beyond the Marchenko–Pastur edge that independent ones reach
 * @param excess the ratio of its eigenvalue to that edge
 * @param loadings its size in each unit's levels
 * @param noises the variance that it leaves in each unit's residuals
 */
record SharedDrive(double share, double excess, double[] loadings, double[] noises) {
    /** A course that fewer units share cannot be told from their own. */
    private static final double FEWEST_UNITS = 5;

    private static final double LEAST_SHARE = 0.015;
    private static final double LEAST_EXCESS = 1.35;

    static SharedDrive in(double[][] residuals) {
        double[][] scaled =
                Arrays.stream(residuals).map(CourseArithmetic::standardized).toArray(double[][]::new);
        double[] course = SharedCourses.of(scaled, 1).get(0);
        double steps = course.length;
        double[] loadings = new double[scaled.length];
        double[] noises = new double[scaled.length];
        double eigenvalue = 0;
        for (int unit = 0; unit < scaled.length; unit++) {
            double correlation = CourseArithmetic.dot(scaled[unit], course) / steps;
            eigenvalue += correlation * correlation;
            loadings[unit] = CourseArithmetic.dot(residuals[unit], course) / steps;
            noises[unit] = CourseArithmetic.dot(residuals[unit], residuals[unit])
                            / steps
                            * Math.max(0.1, 1 - correlation * correlation)
                    + 1e-6;
        }
        double edge = Math.pow(1 + Math.sqrt(scaled.length / steps), 2);
        return new SharedDrive(
                Math.max(0, eigenvalue - edge) / Math.max(scaled.length, 10), eigenvalue / edge, loadings, noises);
    }

    /** Whether it is large, clear and widespread enough to be taken out. */
    boolean matters() {
        double[] weights = IntStream.range(0, loadings.length)
                .mapToDouble(unit -> loadings[unit] * loadings[unit] / (loadings[unit] * loadings[unit] + noises[unit]))
                .toArray();
        return share > LEAST_SHARE
                && excess > LEAST_EXCESS
                && Math.pow(Arrays.stream(weights).sum(), 2) >= FEWEST_UNITS * CourseArithmetic.dot(weights, weights);
    }

    /** Estimates the drive in each row by weighted least squares, and regresses it out of each unit. */
    Courses removedFrom(Courses courses) {
        double[][] levels = courses.levels();
        double[] drive = new double[courses.rows()];
        for (int row = 0; row < drive.length; row++) {
            double precision = Double.MIN_NORMAL;
            for (int unit = 0; unit < levels.length; unit++) {
                if (!Double.isNaN(levels[unit][row])) {
                    drive[row] += loadings[unit] / noises[unit] * levels[unit][row];
                    precision += loadings[unit] / noises[unit] * loadings[unit];
                }
            }
            drive[row] /= precision;
        }
        return courses.with(IntStream.range(0, levels.length)
                .mapToObj(unit -> {
                    double[] rest = levels[unit].clone();
                    CourseArithmetic.add(rest, -loadings[unit], drive);
                    return CourseArithmetic.standardized(rest);
                })
                .toArray(double[][]::new));
    }
}
