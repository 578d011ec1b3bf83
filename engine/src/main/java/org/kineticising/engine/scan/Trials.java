package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.spikes.SpikeTrains;

/** What repeated trials tell about a pair: the part of the stimulus, and whether a response is there in all of them. */
record Trials(SpikeTrains spikes, Lags lags) {
    /** Enough other trials for the stimulus's correlogram to have little noise of its own. */
    private static final int MOST_SHIFTS = 16;

    /** Chance alone can give a few trials this much more than the Poisson variance, as a multiple of it. */
    private static final double CHANCE_DISPERSION = 2;

    boolean repeated() {
        return spikes.trials() > 1;
    }

    /** The correlogram between different trials of the two units, which share the stimulus and nothing else. */
    double[] shiftPredictor(UnitPair units) {
        int shifts = Math.min(MOST_SHIFTS, spikes.trials() - 1);
        int[] counts = new int[lags.bins()];
        for (int trial = 0; trial < spikes.trials(); trial++) {
            for (int shift = 1; shift <= shifts; shift++) {
                count(units, trial, (trial + shift) % spikes.trials(), counts);
            }
        }
        return Arrays.stream(counts).mapToDouble(count -> 1.0 / shifts * count).toArray();
    }

    /**
     * How many times more the counts under a term vary between trials than Poisson counts would, and at least 1. A
     * connection acts in proportion to each trial's coincidences. An artefact in one trial does not.
     */
    double dispersion(UnitPair units, Term term) {
        if (!repeated()) {
            return 1;
        }
        double[] pooled = new double[lags.bins()];
        double[] under = new double[spikes.trials()];
        double[] totals = new double[spikes.trials()];
        for (int trial = 0; trial < spikes.trials(); trial++) {
            int[] whole = new int[lags.bins()];
            count(units, trial, trial, whole);
            double[] counts = Arrays.stream(whole).asDoubleStream().toArray();
            under[trial] = Products.dot(term.values(), counts);
            totals[trial] = Arrays.stream(counts).sum();
            Vectors.add(pooled, 1, counts);
        }
        double share =
                Arrays.stream(under).sum() / Math.max(1, Arrays.stream(totals).sum());
        double poisson = 0;
        for (int bin = 0; bin < pooled.length; bin++) {
            poisson += Math.pow(term.values()[bin] - share, 2) * pooled[bin];
        }
        double[] residuals = Vectors.add(under, -share, totals);
        return poisson > 0 ? Math.max(1, Products.dot(residuals, residuals) / poisson - CHANCE_DISPERSION) : 1;
    }

    private void count(UnitPair units, int firstTrial, int secondTrial, int[] counts) {
        Coincidences.count(
                spikes.times(firstTrial, units.first()),
                spikes.times(secondTrial, units.second()),
                Lags.BIN_NANOSECONDS,
                counts);
    }
}
