package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.confounds.Chronology;
import org.kineticising.engine.confounds.LateSources;
import org.kineticising.engine.confounds.Residuals;
import org.kineticising.engine.confounds.Traces;
import org.kineticising.engine.kernels.BitSums;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** The fitted units' spins in the order of time, with the means that they are taken about. */
record CentredSpins(Problem problem, StepMeans means, Chronology chronology) {
    // With fewer transitions for each unit, a likelihood fits the noise, and its residuals say little.
    private static final int TRANSITIONS_PER_UNIT = 20;

    int units() {
        return problem.units().length;
    }

    boolean isLocked() {
        return means.earlier().size() > 1;
    }

    /**
     * @param lag 0 for the earlier rows, and 1 for the later ones
     */
    float[] deviations(int unit, int lag) {
        return chronology.deviations(problem.units()[unit], lag, means.of(unit, lag));
    }

    LateSources lateSources() {
        return new LateSources(
                chronology, problem.units(), problem.moments().within().transitions());
    }

    /** The model's own residuals for the units whose fit can be trusted, and those of the linear fit for the others. */
    Residuals residuals(List<UnitFit> fits, Work work) {
        long[][] words = chronology.words();
        double[] slack = new double[units()];
        double transitions = problem.moments().within().transitions();
        List<float[]> series = work.map(units(), unit -> {
            UnitFit fit = fits.get(unit);
            boolean trusted = (fit.method() == Method.ML || fit.method() == Method.MF && fit.status() == UnitStatus.OK)
                    && transitions >= TRANSITIONS_PER_UNIT * units();
            float[] residuals = deviations(unit, 1);
            double variance = Traces.dot(residuals, residuals);
            if (trusted) {
                subtractModel(unit, fit, inputs(words, fit.couplings()), residuals);
            } else {
                subtractLinear(unit, fit.score(), inputs(words, fit.score().couplings()), residuals);
                double left = Traces.dot(residuals, residuals) * transitions / problem.residualFreedom();
                slack[unit] = Math.max(0, 1 - left / (variance + Double.MIN_NORMAL));
            }
            return chronology.centre(residuals, false);
        });
        return new Residuals(chronology, series, slack, problem.residualFreedom() / transitions);
    }

    private double[] inputs(long[][] words, double[] couplings) {
        double[] terms = new double[chronology.patterns().units()];
        for (int source = 0; source < couplings.length; source++) {
            terms[problem.units()[source]] = 2 * couplings[source];
        }
        double[] inputs = new double[chronology.count()];
        Arrays.fill(inputs, -Arrays.stream(couplings).sum());
        BitSums.add(words, terms, inputs);
        return inputs;
    }

    private void subtractModel(int unit, UnitFit fit, double[] inputs, float[] residuals) {
        double rate = problem.options().updateProbability();
        double[] later = means.of(unit, 1);
        for (int at = 0; at < inputs.length; at++) {
            int step = chronology.steps()[at];
            double expected = 1 - 2 / (1 + Math.exp(2 * (fit.fields()[step] + inputs[at])));
            if (rate < 1) {
                boolean up = chronology.patterns().isUp(chronology.rows()[at], problem.units()[unit]);
                expected = rate * expected + (1 - rate) * (up ? 1 : -1);
            }
            residuals[at] += (float) (later[step] - expected);
        }
        if (isLocked()) {
            centreSteps(residuals);
        }
    }

    /** The fields of a step are smoothed, which would leave all units' residuals a little of the stimulus. */
    private void centreSteps(float[] residuals) {
        double[] sums = new double[means.earlier().size()];
        int[] counts = new int[sums.length];
        for (int at = 0; at < residuals.length; at++) {
            sums[chronology.steps()[at]] += residuals[at];
            counts[chronology.steps()[at]]++;
        }
        for (int at = 0; at < residuals.length; at++) {
            residuals[at] -=
                    (float) (sums[chronology.steps()[at]] / counts[chronology.steps()[at]]);
        }
    }

    private void subtractLinear(int unit, OneStepEstimate fit, double[] inputs, float[] residuals) {
        double rate = problem.options().updateProbability();
        double[] earlier = means.of(unit, 0);
        double[] gains = means.of(unit, 1);
        double[] centres = new double[gains.length];
        for (int step = 0; step < gains.length; step++) {
            double redrawn = (gains[step] - (1 - rate) * earlier[step]) / rate;
            gains[step] = rate * fit.scale() * Math.max(0, 1 - redrawn * redrawn);
            centres[step] = Products.dot(fit.couplings(), means.earlier().get(step));
        }
        float[] own = deviations(unit, 0);
        for (int at = 0; at < inputs.length; at++) {
            int step = chronology.steps()[at];
            residuals[at] -= (float) (gains[step] * (inputs[at] - centres[step]) + (1 - rate) * own[at]);
        }
    }
}
