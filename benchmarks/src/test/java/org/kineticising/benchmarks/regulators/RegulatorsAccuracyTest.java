package org.kineticising.benchmarks.regulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.kineticising.benchmarks.regulators.RegulatedGenes.Design;

/** Small versions of the benchmarks in docs/reference/regulators.md. */
class RegulatorsAccuracyTest {
    @Test
    void regulatorsThatOnlyVaryAndDriftAreNotCalled() {
        assertThat(RegulatorsAccuracy.simulated(new Design(20, 3, 0, 1), 1, 3).wrong)
                .isZero();
    }

    @Test
    void actingRegulatorsAreFoundAndNewTargetsAreAsLikelyAsClaimed() {
        RegulatorsAccuracy.Tally sum = RegulatorsAccuracy.simulated(new Design(30, 3, 0.2, 1), 1, 2);
        assertThat(sum.found).isGreaterThan(sum.acting * 3 / 4);
        assertThat(sum.wrongUndoubted).isLessThanOrEqualTo(1);
        assertThat((double) sum.rightPairs / sum.pairs).isCloseTo(sum.claimed / sum.pairs, within(0.1));
    }
}
