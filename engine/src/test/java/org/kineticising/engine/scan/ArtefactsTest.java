package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.engine.scan.Trains.MILLISECOND;
import static org.kineticising.engine.scan.Trains.calls;
import static org.kineticising.engine.scan.Trains.driven;
import static org.kineticising.engine.scan.Trains.oneTrial;
import static org.kineticising.engine.scan.Trains.poisson;
import static org.kineticising.engine.scan.Trains.scan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** What spike sorting and stimulators leave is named and not called, and the connection beside it is kept. */
class ArtefactsTest {
    private final SplittableRandom random = new SplittableRandom(4);
    private final long[] source = poisson(10, 600, random);
    private final long[] target = driven(poisson(8, 600, random), source, 0.05, 5 * MILLISECOND, random);

    private static ScanResult result(SpikeTrains spikes) {
        return DelayScan.scan(spikes, ScanOptions.withDefaults(), Work.onThreads(1));
    }

    @Test
    void spikesCountedTwiceMakeNoEdgeAndInheritNone() {
        SpikeTrains spikes =
                oneTrial(source, driven(poisson(8, 600, random), source, 0.25, 6 * MILLISECOND / 10, random), target);
        assertThat(scan(spikes).get(0).artefact()).isEqualTo(Artefact.COUNTED_TWICE);
        assertThat(calls(spikes)).containsExactly("0>2");
    }

    @Test
    void aShadowIsNoInhibition() {
        long dead = 15 * MILLISECOND / 10;
        SpikeTrains spikes = oneTrial(source, Coincidences.without(target, source, -dead, dead));
        assertThat(scan(spikes)).allMatch(pair -> pair.artefact() == Artefact.SHADOW);
        assertThat(calls(spikes)).containsExactly("0>1");
    }

    @Test
    void aCellSortedTwiceKeepsItsConnection() {
        SpikeTrains spikes = oneTrial(driven(new long[0], source, 0.9, MILLISECOND / 10, random), source, target);
        assertThat(result(spikes).copies()).containsExactly(new ScanResult.Copy(0, 1));
        assertThat(calls(spikes)).containsExactly("1>2");
    }

    @Test
    void aStimulusThatAllUnitsShareIsLeftOut() {
        long[] pulses = LongStream.range(1, 300)
                .map(pulse -> pulse * 2000 * MILLISECOND)
                .toArray();
        long[][] trains = new long[8][];
        Arrays.setAll(
                trains,
                unit -> driven(
                        unit == 0 ? source : unit == 1 ? target : poisson(5, 600, random),
                        pulses,
                        1,
                        unit * MILLISECOND / 2,
                        random));
        // Chance may add a crowd or two.
        assertThat(result(oneTrial(trains)).sharedEvents()).hasSizeBetween(pulses.length, pulses.length + 5);
        assertThat(calls(oneTrial(trains))).containsExactly("0>1");
    }

    @Test
    void aRhythmWithPhaseLagsIsNoConnection() {
        Circuit circuit = Scenarios.unwired(20, 600).rate(8).rhythm(40, 1.2, 2 * Math.PI);
        assertThat(calls(circuit.simulate(1).spikes())).isEmpty();
    }
}
