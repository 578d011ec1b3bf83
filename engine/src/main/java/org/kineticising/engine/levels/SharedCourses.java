package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.List;

/** The leading principal components of many units' courses, by power iteration, which needs no matrix of pairs. */
final class SharedCourses {
    private static final int ITERATIONS = 30;

    private SharedCourses() {}

    static List<double[]> of(double[][] levels, int count) {
        List<double[]> components = new ArrayList<>();
        while (components.size() < count) {
            double[] component = levels[components.size()];
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                double[] next = new double[component.length];
                for (double[] unit : levels) {
                    CourseArithmetic.add(next, CourseArithmetic.dot(unit, component), unit);
                }
                for (double[] earlier : components) {
                    CourseArithmetic.add(next, -CourseArithmetic.dot(earlier, next) / next.length, earlier);
                }
                component = CourseArithmetic.standardized(next);
            }
            components.add(component);
        }
        return components;
    }
}
