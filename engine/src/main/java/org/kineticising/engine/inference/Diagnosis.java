package org.kineticising.engine.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.engine.confounds.ConfoundFinding;
import org.kineticising.engine.correlations.Correlations;

/**
 * What the tests of a fit found, over the fitted units.
 *
 * @param findings has the confounds that could be tested
 */
record Diagnosis(Map<Confound, ConfoundFinding> findings, boolean discounted, List<Doubt> doubts, PairChecks pairs) {
    private static final double SPARSE_ACTIVITY = 0.05;
    private static final double BURST_COINCIDENCE = 1.5;
    private static final double BURST_EVIDENCE = 5;

    /** Gives each unit the gravest of the doubts that hold for it. */
    static Diagnosis of(
            int units,
            Map<Confound, ConfoundFinding> findings,
            boolean discounted,
            Map<Doubt, BitSet> failed,
            PairChecks pairs) {
        List<Doubt> doubts = IntStream.range(0, units)
                .mapToObj(unit -> Arrays.stream(Doubt.values())
                        .filter(doubt ->
                                failed.containsKey(doubt) && failed.get(doubt).get(unit))
                        .findFirst()
                        .orElse(Doubt.NONE))
                .toList();
        return new Diagnosis(findings, discounted, doubts, pairs);
    }

    /** For a fit whose residuals were not tested. */
    static Diagnosis untested(Correlations within) {
        return of(within.units(), Map.of(), false, Map.of(Doubt.BURSTS, bursting(within)), PairChecks.NONE);
    }

    boolean found(Confound confound) {
        return findings.containsKey(confound) && findings.get(confound).found();
    }

    static BitSet bursting(Correlations within) {
        double covariance = 0;
        for (int unit = 0; unit < within.units(); unit++) {
            covariance += Arrays.stream(within.covariance()[unit], 0, unit).sum();
        }
        return bursting(within, covariance);
    }

    /**
     * All units if they are rarely active, and then together far more often than chance would have it. Otherwise none.
     *
     * @param covariance summed over all pairs
     */
    static BitSet bursting(Correlations within, double covariance) {
        double activity = 0;
        double chance = 0;
        for (double mean : within.mean()) {
            chance += activity * (1 + mean) / 2 * within.transitions();
            activity += (1 + mean) / 2;
        }
        double excess = covariance / 4 * within.transitions();
        BitSet units = new BitSet();
        units.set(
                0,
                within.units(),
                activity < SPARSE_ACTIVITY * within.units()
                        && excess > (BURST_COINCIDENCE - 1) * chance
                        && excess > BURST_EVIDENCE * Math.sqrt(1 + chance));
        return units;
    }
}
