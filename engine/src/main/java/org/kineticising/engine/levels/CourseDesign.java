package org.kineticising.engine.levels;

import org.kineticising.engine.work.Work;

/** How much a set of courses can tell, before any fit. It does not depend on the seed. */
public final class CourseDesign {
    final Courses standardized;
    final RepeatedCourses repeated;

    public CourseDesign(Courses courses, Work work) {
        if (courses.steps() < LevelNetwork.FEWEST_STEPS) {
            throw new IllegalArgumentException(
                    "At least " + LevelNetwork.FEWEST_STEPS + " steps are needed, not " + courses.steps());
        }
        standardized = CourseArithmetic.standardized(courses);
        repeated = new RepeatedCourses(CourseArithmetic.filled(standardized).levels(), new Steps(courses), work);
    }

    /** From one time to the next, in all trials. */
    public int steps() {
        return standardized.steps();
    }

    /** The courses that the trials repeat, such as a treatment's response. They are no evidence of an edge. */
    public int repeatedCourses() {
        return repeated.count();
    }

    /** The steps' worth of evidence that is left without them. */
    public int freeSteps() {
        return steps() - repeated.lostSteps();
    }
}
