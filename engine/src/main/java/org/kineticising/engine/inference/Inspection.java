package org.kineticising.engine.inference;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.kineticising.engine.confounds.ConfoundFinding;
import org.kineticising.engine.confounds.Factors;
import org.kineticising.engine.confounds.LatePairs;
import org.kineticising.engine.confounds.LateSources;
import org.kineticising.engine.confounds.Residuals;
import org.kineticising.engine.confounds.SameStep;
import org.kineticising.engine.confounds.TimeTests;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.work.Work;

/** The tests of what the model claims: that residuals are independent of one another and of the past. */
record Inspection(ConfoundFinding drift, ConfoundFinding slowState, SameStep sameStep, Factors drives, LatePairs late) {
    /** Each confound is sought in what the ones before it leave. */
    static Inspection of(CentredSpins sample, List<UnitFit> fits, Work work) {
        Residuals residuals = sample.residuals(fits, work);
        ConfoundFinding drift = TimeTests.drift(residuals, work);
        if (drift.found()) {
            residuals.series().forEach(series -> sample.chronology().centre(series, true));
        }
        ConfoundFinding slowState =
                TimeTests.slowState(residuals, unit -> sample.deviations(unit, 0), drift.found(), work);
        SameStep sameStep = SameStep.of(residuals, slowState.found(), work);
        LateSources sources = sample.lateSources();
        LatePairs late = new LatePairs(work.map(
                fits.size(),
                unit -> sources.on(unit, residuals.series().get(unit), residuals.slack()[unit])));
        return new Inspection(drift, slowState, sameStep, Factors.of(sameStep, work), late);
    }

    boolean isConfounded() {
        return drift.found() || slowState.found() || drives.count() > 0;
    }

    /**
     * @param later a drive that showed only after the other confounds were discounted
     */
    Map<Confound, ConfoundFinding> findings(Factors later) {
        return Map.of(
                Confound.DRIFT, drift,
                Confound.SLOW_STATE, slowState,
                Confound.SHARED_DRIVE, (drives.count() > 0 ? drives : later).finding());
    }

    /** For a fit that stays as it is. */
    Diagnosis undiscounted(Correlations within) {
        return Diagnosis.of(
                within.units(),
                findings(drives),
                false,
                Map.of(
                        Doubt.BURSTS, sameStep.isWidespread() ? Diagnosis.bursting(within) : new BitSet(),
                        Doubt.CONFOUNDED, affected(),
                        Doubt.SAME_STEP, sameStep.tied(drives)),
                PairChecks.of(late));
    }

    private BitSet affected() {
        BitSet affected = new BitSet();
        findings(drives).values().forEach(finding -> affected.or(finding.affected()));
        return affected;
    }
}
