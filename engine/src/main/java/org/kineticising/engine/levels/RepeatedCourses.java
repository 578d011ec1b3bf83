package org.kineticising.engine.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.confounds.Leading;
import org.kineticising.engine.work.Work;

/**
 * The courses that trials repeat: a treatment's response, an arm's difference from its control, a replicate's faster
 * pace. In those, any early unit foretells any late one, and further replicates only repeat the coincidence. Each is a
 * weighting of the trials, and the fit sees what is left of every step without it.
 */
final class RepeatedCourses {
    /**
     * A course is taken out if it exceeds the mean of the smaller ones this many times, which noise does not, and
     * by the
     * next constant for each trial. Both were settled on simulated replicates, arms and perturbations.
     */
    private static final double NOISE_RATIO = 1.75;

    /**
     * About what the response of one arm in two adds. Each of many different perturbations adds less,
     * and those are evidence. It shrinks with what is left of the trials, as that is ever likelier a variant of
     * the response.
     */
    private static final double RATIO_A_TRIAL = 0.3;

    /** A course that is repeated holds clearly more than one trial does. */
    private static final double FEWEST_TRIALS = 1.4;

    private static final int MOST_TRIALS = 400;

    /** The steps that span the same time in their trials, and the weightings among those, made orthonormal. */
    private record Moment(int[] steps, List<double[]> weightings) {}

    private final List<Moment> moments = new ArrayList<>();
    private final int count;
    private final int lostSteps;
    private final int trials;

    /**
     * @param levels standardized, without missing levels
     */
    RepeatedCourses(double[][] levels, Steps steps, Work work) {
        trials = steps.trial[steps.count - 1] + 1;
        List<int[]> shared = trials > MOST_TRIALS ? List.of() : steps.simultaneous();
        List<double[]> weightings =
                shared.isEmpty() ? List.of() : dominant(products(levels, steps, shared, trials), work);
        count = weightings.size();
        for (int[] members : count == 0 ? List.<int[]>of() : shared) {
            List<double[]> basis = new ArrayList<>();
            for (double[] weighting : weightings) {
                CourseArithmetic.extend(
                        basis,
                        Arrays.stream(members)
                                .mapToDouble(step -> weighting[steps.trial[step]])
                                .toArray());
            }
            moments.add(new Moment(members, basis));
        }
        lostSteps =
                moments.stream().mapToInt(moment -> moment.weightings.size()).sum();
    }

    /** Of each trial with each. A unit counts by its smoothness, so that a few that respond are not lost in noise. */
    private static DMatrixRMaj products(double[][] levels, Steps steps, List<int[]> shared, int trials) {
        DMatrixRMaj products = new DMatrixRMaj(trials, trials);
        for (double[] unit : levels) {
            double[] means = new double[trials];
            int[] rows = new int[trials];
            for (int step = 0; step < steps.count; step++) {
                means[steps.trial[step]] +=
                        unit[steps.row[step]] + (steps.opensTrial[step] ? unit[steps.row[step] - 1] : 0);
                rows[steps.trial[step]] += steps.opensTrial[step] ? 2 : 1;
            }
            double[] before = new double[steps.count];
            double[] after = new double[steps.count];
            for (int step = 0; step < steps.count; step++) {
                double mean = means[steps.trial[step]] / rows[steps.trial[step]];
                before[step] = unit[steps.row[step] - 1] - mean;
                after[step] = unit[steps.row[step]] - mean;
            }
            double variance = CourseArithmetic.dot(before, before) + CourseArithmetic.dot(after, after);
            double kept = 2 * CourseArithmetic.dot(before, after);
            for (int[] members : kept > 0 && variance > 1e-9 ? shared : List.<int[]>of()) {
                double weight = kept * kept / Math.pow(variance, 3);
                for (int first : members) {
                    for (int second : members) {
                        products.add(
                                steps.trial[first],
                                steps.trial[second],
                                weight * (before[first] * before[second] + after[first] * after[second]));
                    }
                }
            }
        }
        return products;
    }

    /**
     * Lively trials are scaled down to the mean, so that one with large changes of its own is no repeated course. Quiet
     * ones are not scaled up, or the noise of the controls would hide the response of the treated.
     */
    private static List<double[]> dominant(DMatrixRMaj products, Work work) {
        int trials = products.numRows;
        double usual = CommonOps_DDRM.trace(products) / trials;
        double[] sizes = IntStream.range(0, trials)
                .mapToDouble(trial -> Math.sqrt(Math.max(usual, products.get(trial, trial))))
                .toArray();
        for (int cell = 0; cell < trials * trials; cell++) {
            products.data[cell] /= Math.max(Double.MIN_NORMAL, sizes[cell / trials] * sizes[cell % trials]);
        }
        double total = CommonOps_DDRM.trace(products);
        double left = total;
        long others = IntStream.range(0, trials)
                        .filter(trial -> products.get(trial, trial) > 0)
                        .count()
                - 1;
        double forAllTrials = RATIO_A_TRIAL * (others + 1);
        List<double[]> weightings = new ArrayList<>();
        for (Leading.Mode mode : Leading.modes(products, 0, work)) {
            double ratio = NOISE_RATIO + forAllTrials * left / total;
            if (others < 1
                    || weightings.isEmpty() && mode.value() < FEWEST_TRIALS
                    || mode.value() <= 1e-9 + ratio * (left - mode.value()) / others) {
                break;
            }
            weightings.add(IntStream.range(0, trials)
                    .mapToDouble(trial -> mode.vector()[trial] * sizes[trial])
                    .toArray());
            left -= mode.value();
            others--;
        }
        return weightings;
    }

    int count() {
        return count;
    }

    /** Whether what is left of one trial is what is left of any other, but for its size. */
    boolean leaveOneTrial() {
        return count > 0 && count == trials - 1;
    }

    /** How many steps' worth of evidence goes with them. */
    int lostSteps() {
        return lostSteps;
    }

    /** Takes them out of a value for each step, in place. */
    double[] takeOutOf(double[] values) {
        for (Moment moment : moments) {
            int[] steps = moment.steps;
            for (double[] weighting : moment.weightings) {
                double size = 0;
                for (int member = 0; member < steps.length; member++) {
                    size += weighting[member] * values[steps[member]];
                }
                for (int member = 0; member < steps.length; member++) {
                    values[steps[member]] -= size * weighting[member];
                }
            }
        }
        return values;
    }
}
