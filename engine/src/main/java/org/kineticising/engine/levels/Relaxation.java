package org.kineticising.engine.levels;

/**
 * One way for a level to follow its input: τ dm/dt = −m + input + noise, measured with noise of its own. A Kalman
 * filter turns that into a regression of {@link #response} on {@link #regressor} with white noise.
 */
final class Relaxation {
    /** τ, in median steps. */
    final double timeConstant;
    /** The share of a resting unit's variance that the measurement adds. */
    final double measured;

    private final Steps steps;
    private final RepeatedCourses repeated;
    private final double[] kept;
    private final double[] gain;
    private final double[] weight;

    Relaxation(Steps steps, RepeatedCourses repeated, double timeConstant, double measured) {
        this.repeated = repeated;
        this.steps = steps;
        this.timeConstant = timeConstant;
        this.measured = measured;
        kept = new double[steps.count];
        gain = new double[steps.count];
        weight = new double[steps.count];
        double uncertainty = 0;
        double logWeights = 0;
        for (int step = 0; step < steps.count; step++) {
            kept[step] = Math.exp(-steps.length[step] / timeConstant);
            double renewed = -Math.expm1(-2 * steps.length[step] / timeConstant);
            double predicted =
                    (1 - renewed) * (steps.opensTrial[step] ? measured : uncertainty) + (1 - measured) * renewed;
            gain[step] = predicted / (predicted + measured);
            uncertainty = (1 - gain[step]) * predicted;
            weight[step] = 1 / Math.sqrt(predicted + measured);
            logWeights += Math.log(weight[step]);
        }
        // With a determinant of 1, the likelihoods of all relaxations compare as they are.
        double scale = Math.exp(-logWeights / steps.count);
        for (int step = 0; step < steps.count; step++) {
            weight[step] *= scale;
        }
    }

    /** The steps that are left to tell the noise by. */
    int freeSteps() {
        return steps.count - repeated.lostSteps();
    }

    /** The part of each step's level that the levels before it do not foretell. */
    double[] response(double[] levels) {
        double[] white = new double[steps.count];
        double state = 0;
        for (int step = 0; step < white.length; step++) {
            int row = steps.row[step];
            double predicted = kept[step] * (steps.opensTrial[step] ? levels[row - 1] : state);
            double surprise = levels[row] - predicted;
            state = predicted + gain[step] * surprise;
            white[step] = weight[step] * surprise;
        }
        return repeated.takeOutOf(white);
    }

    /** What an input of this course adds to the response. */
    double[] regressor(double[] input) {
        double[] white = new double[steps.count];
        double state = 0;
        for (int step = 0; step < white.length; step++) {
            double effect = (steps.opensTrial[step] ? 0 : kept[step] * state) + (1 - kept[step]) * input[step];
            state = (1 - gain[step]) * effect;
            white[step] = weight[step] * effect;
        }
        return repeated.takeOutOf(white);
    }

    /** The factor by which {@link #regressor} multiplies every input, or NaN if it does more than that. */
    double plainFactor() {
        return steps.even && measured == 0 ? weight[0] * (1 - kept[0]) : Double.NaN;
    }
}
