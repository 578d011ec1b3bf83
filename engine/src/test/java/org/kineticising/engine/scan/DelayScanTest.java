package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;

class DelayScanTest {
    @Test
    void findsTheWiringOfIntegrateAndFireNeurons() {
        Recording recording =
                CircuitSimulator.simulate(new Circuit().integrateAndFire().size(12, 0, 900), 1);
        Tally tally = Tally.of(
                DelayScan.scan(recording.spikes(), DelayScan.DEFAULT_MAX_DELAY, Work.onThreads(1)),
                recording.weights());
        assertThat(tally.matthewsCorrelation()).isGreaterThan(0.7);
        assertThat(tally.wrongSign()).isZero();
    }
}
