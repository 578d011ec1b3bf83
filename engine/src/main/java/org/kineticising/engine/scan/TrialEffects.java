package org.kineticising.engine.scan;

import java.util.Arrays;

/** How much of a response comes from the trials themselves: from their shared stimulus, or from a few odd ones. */
final class TrialEffects {
    /** Enough other trials for the stimulus's correlogram to have little noise of its own. */
    private static final int MOST_SHIFTS = 16;

    private static final double OUTLYING_DEVIATIONS = 3;

    /** An odd trial also has this many coincidences too many, since a rare count has no normal tail. */
    private static final double OUTLYING_COINCIDENCES = 3;

    private final Correlograms correlograms;
    private final int trials;

    TrialEffects(Correlograms correlograms, int trials) {
        this.correlograms = correlograms;
        this.trials = trials;
    }

    double explainedShare(UnitPair units, double[] contrast) {
        if (trials < 2) {
            return 0;
        }
        int[] counts = correlograms.between(units.first(), units.second());
        double seen = dot(contrast, counts);
        if (seen == 0) {
            return 0;
        }
        int shifts = Math.min(MOST_SHIFTS, trials - 1);
        double stimulus = dot(contrast, correlograms.acrossTrials(units.first(), units.second(), shifts)) / shifts;
        return Math.max(0, stimulus / seen) + outlyingShare(units, contrast, counts, seen);
    }

    /** A connection acts in every trial, in proportion to the trial's coincidences. An artefact does not. */
    private double outlyingShare(UnitPair units, double[] contrast, int[] counts, double seen) {
        double total = 0;
        double variance = 0;
        double largestWeight = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            total += counts[bin];
            variance += contrast[bin] * contrast[bin] * counts[bin];
            largestWeight = Math.max(largestWeight, Math.abs(contrast[bin]));
        }
        double outlying = 0;
        double outlyingPart = 0;
        for (int trial = 0; trial < trials; trial++) {
            int[] own = correlograms.inTrial(units.first(), units.second(), trial);
            double part = Arrays.stream(own).sum() / total;
            double share = dot(contrast, own) / seen;
            double limit = OUTLYING_DEVIATIONS * Math.sqrt(variance * part) + OUTLYING_COINCIDENCES * largestWeight;
            if ((share - part) * Math.abs(seen) > limit) {
                outlying += share;
                outlyingPart += part;
            }
        }
        return 1 - (1 - outlying) / (1 - outlyingPart);
    }

    private static double dot(double[] weights, int[] counts) {
        double sum = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            sum += weights[bin] * counts[bin];
        }
        return sum;
    }
}
