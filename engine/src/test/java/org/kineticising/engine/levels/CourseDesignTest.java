package org.kineticising.engine.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;

class CourseDesignTest {
    private static final int TIMES = 8;
    private final Random random = new Random(1);

    /** Forty units in trials of eight times. Trials of one arm share a smooth course, beside a little noise. */
    private CourseDesign design(int... arms) {
        double[][] levels = new double[40][arms.length * TIMES];
        for (double[] unit : levels) {
            double[] phases = random.doubles(arms.length, 0, 2 * Math.PI).toArray();
            Arrays.setAll(
                    unit,
                    row -> Math.sin(0.7 * (row % TIMES) + phases[arms[row / TIMES]]) + 0.1 * random.nextGaussian());
        }
        return new CourseDesign(
                new Courses(
                        levels,
                        IntStream.range(0, arms.length * TIMES)
                                .mapToDouble(row -> Math.pow(row % TIMES, 1.5))
                                .toArray(),
                        IntStream.rangeClosed(0, arms.length)
                                .map(trial -> trial * TIMES)
                                .toArray()),
                Work.onThreads(1));
    }

    @Test
    void eachArmCostsOneTrialAndDifferentPerturbationsCostNothing() {
        assertThat(design(0, 0, 0).freeSteps()).isEqualTo(2 * (TIMES - 1));
        assertThat(design(0, 1, 0, 1, 0, 1).freeSteps()).isEqualTo(4 * (TIMES - 1));
        assertThat(design(0, 1, 2, 3, 4, 5).repeatedCourses()).isZero();
        assertThat(design(IntStream.range(0, 30).map(trial -> trial / 3).toArray())
                        .repeatedCourses())
                .isZero();
        assertThat(design(0).repeatedCourses()).isZero();
    }

    @Test
    void whatIsLeftOfReplicatesIsTheirDifferenceFromTheMean() {
        double[] steps = IntStream.range(0, 3 * (TIMES - 1))
                .mapToDouble(step -> step % (TIMES - 1) + 10 * (step / (TIMES - 1)))
                .toArray();
        design(0, 0, 0).repeated.takeOutOf(steps);
        for (int step = 0; step < steps.length; step++) {
            assertThat(steps[step]).isCloseTo(10 * (step / (TIMES - 1) - 1), within(0.5));
        }
    }

    @Test
    void aStepOverAMissingSampleIsLikeNoOther() {
        double[] times = {0, 1, 2, 4, 0, 2, 4, 10, 11.1, 12, 14};
        Steps steps = new Steps(new Courses(new double[0][], times, new int[] {0, 4, 7, 11}));
        assertThat(steps.simultaneous()).containsExactly(new int[] {0, 5}, new int[] {1, 6}, new int[] {2, 4, 7});
    }
}
