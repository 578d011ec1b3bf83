package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.confounds.Chronology;
import org.kineticising.engine.confounds.Factors;
import org.kineticising.engine.confounds.Traces;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** Stand-ins for what drives a target beside its sources. Each is a series in the order of time. */
final class Covariates {
    // Further drives are left to the discount, which costs less.
    private static final int TRACED_DRIVES = 2;

    private final CentredSpins recording;
    private final List<float[]> common = new ArrayList<>();
    private final Optional<TrialEffects> trials;
    /** The transition of each state. */
    private final int[] order;

    /**
     * @param strata the transitions as the likelihood has them
     * @param deviations of the residuals that the drives were found in
     */
    Covariates(CentredSpins recording, List<Transitions> strata, Factors drives, double[] deviations, Work work) {
        this.recording = recording;
        Chronology chronology = recording.chronology();
        order = strata.stream()
                .flatMapToInt(stratum -> Arrays.stream(stratum.earlierRows(0, stratum.count())))
                .map(row -> Arrays.binarySearch(chronology.rows(), row))
                .toArray();
        float[][] estimates = new float[Math.min(TRACED_DRIVES, drives.count())][chronology.count()];
        for (int unit = 0; unit < recording.units() && estimates.length > 0; unit++) {
            work.checkCancelled();
            float[] spins = recording.deviations(unit, 0);
            for (int drive = 0; drive < estimates.length; drive++) {
                float weight = (float) (drives.loadings()[unit][drive] / Math.max(0.01, deviations[unit]));
                for (int at = 0; at < spins.length; at++) {
                    estimates[drive][at] += weight * spins[at];
                }
            }
        }
        for (float[] estimate : estimates) {
            common.addAll(prepared(Traces.of(estimate, chronology)));
        }
        trials = recording.isLocked() ? Optional.of(new TrialEffects(recording, work)) : Optional.empty();
    }

    /** Those that all targets have: the past of each drive, as the units together tell it. */
    List<float[]> common() {
        return common;
    }

    List<float[]> of(int target) {
        List<float[]> all = new ArrayList<>(common);
        all.addAll(prepared(Traces.of(recording.deviations(target, 0), recording.chronology())));
        trials.ifPresent(effects -> all.addAll(prepared(effects.of(target))));
        return all;
    }

    /** In the order of the states, and about as spread as a source's bit. Those that never vary are dropped. */
    private List<float[]> prepared(List<float[]> covariates) {
        List<float[]> prepared = new ArrayList<>();
        for (float[] series : covariates) {
            recording.chronology().centre(series, false);
            double deviation = Math.sqrt(Traces.dot(series, series) / series.length);
            if (deviation > 1e-6) {
                float[] ordered = new float[order.length];
                for (int state = 0; state < order.length; state++) {
                    ordered[state] = (float) (series[order[state]] / (2 * deviation));
                }
                prepared.add(ordered);
            }
        }
        return prepared;
    }

    float[] inTimeOrder(double[] ofStates, double scale) {
        float[] series = new float[order.length];
        for (int state = 0; state < order.length; state++) {
            series[order[state]] = (float) (scale * ofStates[state]);
        }
        return series;
    }
}
