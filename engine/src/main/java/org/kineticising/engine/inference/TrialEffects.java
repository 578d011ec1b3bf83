package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.confounds.Chronology;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.engine.work.Work;

/** How the trials of a stimulus differ: in the level of activity, and in the strength of the response. */
final class TrialEffects {
    private static final int ITERATIONS = 8;

    private final CentredSpins recording;
    private final Chronology chronology;
    /** As {@code [unit][transition's run]}, summed over the units in the last row. */
    private final double[][] levels;

    private final double[][] gains;
    private final int[] runs;

    TrialEffects(CentredSpins recording, Work work) {
        this.recording = recording;
        chronology = recording.chronology();
        runs = new int[chronology.count()];
        for (int at = 1; at < runs.length; at++) {
            runs[at] = runs[at - 1] + (chronology.continues(at) ? 0 : 1);
        }
        int units = recording.units();
        levels = new double[units + 1][runs[runs.length - 1] + 1];
        gains = new double[units + 1][levels[0].length];
        work.forEach(units, unit -> {
            float[] spins = recording.deviations(unit, 1);
            double[] response = logOdds(unit);
            double resting = Arrays.stream(response).average().orElseThrow();
            for (int at = 0; at < spins.length; at++) {
                levels[unit][runs[at]] += spins[at];
                gains[unit][runs[at]] += spins[at] * (response[chronology.steps()[at]] - resting);
            }
        });
        for (int unit = 0; unit < units; unit++) {
            Products.subtractOne(levels[units], -1, levels[unit], 0, levels[0].length);
            Products.subtractOne(gains[units], -1, gains[unit], 0, levels[0].length);
        }
    }

    /** The mean response at each step, with half a trial added to each state. */
    private double[] logOdds(int unit) {
        double trials = (double) chronology.count() / recording.means().later().size();
        return Arrays.stream(recording.means().of(unit, 1))
                .map(mean -> 2 * Approximation.NMF.drive(mean * trials / (trials + 1), 0))
                .toArray();
    }

    /** The other units' level and gain in each trial, and the target's own level in each window. */
    List<float[]> of(int target) {
        double[] response = logOdds(target);
        double resting = Arrays.stream(response).average().orElseThrow();
        int all = recording.units();
        float[] level = new float[runs.length];
        float[] gain = new float[runs.length];
        float[] scaled = new float[runs.length];
        for (int at = 0; at < runs.length; at++) {
            level[at] = (float) (levels[all][runs[at]] - levels[target][runs[at]]);
            gain[at] = (float) (gains[all][runs[at]] - gains[target][runs[at]]);
            scaled[at] = (float) (gain[at] * (response[chronology.steps()[at]] - resting));
        }
        return List.of(level, gain, scaled, ownLevel(target, response));
    }

    /** The shift of the log odds that gives each window its count, under a prior that keeps it finite. */
    private float[] ownLevel(int target, double[] response) {
        double[] odds = Arrays.stream(response).map(Math::exp).toArray();
        double[] spins =
                chronology.sums(chronology.deviations(recording.problem().units()[target], 1, new double[odds.length]));
        float[] level = new float[runs.length];
        for (int window = 0; window < spins.length; window++) {
            int from = chronology.windows()[window];
            int to = chronology.windows()[window + 1];
            double shift = 0;
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                double factor = Math.exp(shift);
                double excess = (spins[window] + to - from) / 2 - shift / 4;
                double slope = 0.25;
                for (int at = from; at < to; at++) {
                    double up = 1 - 1 / (1 + factor * odds[chronology.steps()[at]]);
                    excess -= up;
                    slope += up * (1 - up);
                }
                shift += Math.max(-1, Math.min(1, excess / slope));
            }
            Arrays.fill(level, from, to, (float) shift);
        }
        return level;
    }
}
