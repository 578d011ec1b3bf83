package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.engine.scan.Trains.MILLISECOND;
import static org.kineticising.engine.scan.Trains.calls;
import static org.kineticising.engine.scan.Trains.driven;
import static org.kineticising.engine.scan.Trains.oneTrial;
import static org.kineticising.engine.scan.Trains.poisson;
import static org.kineticising.engine.scan.Trains.scan;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synapses like a retina's, and the marks of spike sorting that resemble connections. */
class SharpSynapsesTest {
    private final SplittableRandom random = new SplittableRandom(20);

    @ParameterizedTest
    @CsvSource({"0.03, 0.08, 80", "0.2, 0.05, 140", "0.2, 0.3, 0", "0.9, 0.05, 0", "0.9, 0.15, 80"})
    void isCalledOneWayWithItsPeakAndTransmission(double efficacy, double jitter, double refresh) {
        for (int run = 0; run < 4; run++) {
            RelayPairs.Pair pair = new RelayPairs(1, 500, efficacy, jitter, refresh).pair(random);
            List<DelayedCoupling> found = scan(oneTrial(pair.source(), pair.target()));
            assertThat(found).extracting(DelayedCoupling::called).containsExactly(true, false);
            DelayedCoupling synapse = found.get(0);
            double passed = (double) pair.passed() / pair.source().length;
            assertThat(synapse.coupling()).isPositive();
            assertThat(synapse.artefact()).isEqualTo(Artefact.NONE);
            assertThat(1000 * synapse.peak()).isCloseTo(pair.latency(), within(0.2));
            assertThat(synapse.delay()).isBetween(synapse.peak() - 0.0012, synapse.peak());
            assertThat(synapse.effect().transmission()).isCloseTo(passed, within(0.3 * passed));
        }
    }

    @Test
    void spikesThatTheSorterMissedMakeNoCallBack() {
        long[] onsets = poisson(15, 500, random);
        long[] source = driven(onsets, onsets, 0.4, 3 * MILLISECOND, random);
        long[] target = driven(poisson(0.2, 500, random), source, 0.7, 2 * MILLISECOND, random);
        assertThat(calls(oneTrial(driven(new long[0], source, 0.5, 0, random), target)))
                .containsExactly("0>1");
    }

    @Test
    void anExactCopyThatIgnoresHistoryIsAnAxon() {
        long[] cell = poisson(3, 600, random);
        long[] copy = jittered(driven(poisson(3, 600, random), cell, 0.4, 2 * MILLISECOND, random), 0.05);
        assertThat(scan(oneTrial(cell, copy))).allMatch(pair -> pair.artefact() == Artefact.AXON);
        assertThat(scan(oneTrial(cell, jittered(copy, 0.25)))).allMatch(pair -> pair.artefact() == Artefact.NONE);
    }

    @Test
    void theLaterSpikesOfBurstsInAnotherUnitAreASplitCell() {
        long[] cell = poisson(5, 900, random);
        long[] later = jittered(driven(new long[0], cell, 0.35, 5 * MILLISECOND, random), 0.8);
        long[] first = Coincidences.without(cell, later, -5 * MILLISECOND / 2, 5 * MILLISECOND / 2);
        assertThat(scan(oneTrial(first, later))).allMatch(pair -> pair.artefact() == Artefact.SPLIT_CELL);
        assertThat(scan(oneTrial(cell, later))).allMatch(pair -> pair.artefact() == Artefact.NONE);
    }

    @Test
    void aGapFromLagZeroIsAShadowAndALaterOneIsInhibition() {
        long[] large = poisson(10, 600, random);
        long[] small = poisson(10, 600, random);
        assertThat(scan(oneTrial(large, Coincidences.without(small, large, 0, 3 * MILLISECOND))))
                .allMatch(pair -> pair.artefact() == Artefact.SHADOW && !pair.called());
        assertThat(calls(oneTrial(large, Coincidences.without(small, large, MILLISECOND, 4 * MILLISECOND))))
                .containsExactly("0>1");
    }

    private long[] jittered(long[] train, double milliseconds) {
        return Arrays.stream(train)
                .map(time -> time + Math.round(milliseconds * MILLISECOND * random.nextGaussian()))
                .sorted()
                .toArray();
    }
}
