package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kineticising.engine.scan.Trains.MILLISECOND;
import static org.kineticising.engine.scan.Trains.calls;
import static org.kineticising.engine.scan.Trains.driven;
import static org.kineticising.engine.scan.Trains.oneTrial;
import static org.kineticising.engine.scan.Trains.poisson;
import static org.kineticising.engine.scan.Trains.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Monitor;
import org.kineticising.engine.work.Work;

/** What the scan promises on any input. */
class ScanContractTest {
    private final SplittableRandom random = new SplittableRandom(2);
    private final long[] source = poisson(8, 300, random);
    private final long[] target = driven(poisson(8, 300, random), source, 0.05, 3 * MILLISECOND, random);

    @Test
    void threadsDoNotChangeTheResult() {
        SpikeTrains spikes = CircuitSimulator.simulate(
                        new Circuit().size(12, 0, 120).rate(10).lockedTrials(4), 1)
                .spikes();
        assertThat(DelayScan.scan(spikes, DelayScan.DEFAULT_MAX_DELAY, Work.onThreads(3)))
                .isEqualTo(scan(spikes));
    }

    @Test
    void progressRisesToOne() {
        List<Double> fractions = new ArrayList<>();
        Work work = Work.onThreads(1).withMonitor((fraction, stage) -> fractions.add(Math.rint(fraction * 1e9) / 1e9));
        DelayScan.scan(oneTrial(source, target), DelayScan.DEFAULT_MAX_DELAY, work);
        assertThat(fractions).isSorted().endsWith(1.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.7})
    void stopsWhenCancelled(double after) {
        Monitor monitor = new Monitor() {
            private double done;

            @Override
            public void progress(double fraction, String stage) {
                done = fraction;
            }

            @Override
            public boolean cancelled() {
                return done >= after;
            }
        };
        Work work = Work.onThreads(1).withMonitor(monitor);
        assertThatThrownBy(() -> DelayScan.scan(oneTrial(source, target), DelayScan.DEFAULT_MAX_DELAY, work))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0009, 0.11, Double.NaN})
    void refusesADelayOutOfRange(double delay) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DelayScan.scan(oneTrial(source), delay, Work.onThreads(1)));
    }

    @Test
    void looksNoFurtherThanTheLongestDelay() {
        SpikeTrains spikes = oneTrial(source, driven(poisson(8, 300, random), source, 0.05, 90 * MILLISECOND, random));
        DelayedCoupling far = DelayScan.scan(spikes, DelayScan.LONGEST_MAX_DELAY, Work.onThreads(1))
                .get(0);
        assertThat(far.called()).isTrue();
        assertThat(far.delay()).isEqualTo(0.09);
        assertThat(DelayScan.scan(spikes, DelayScan.SHORTEST_MAX_DELAY, Work.onThreads(1)))
                .allMatch(pair -> !pair.called() && pair.delay() == 0.001);
    }

    @Test
    void fewerThanTwoUnitsHaveNoPairs() {
        assertThat(scan(oneTrial())).isEmpty();
        assertThat(scan(oneTrial(source))).isEmpty();
    }

    @Test
    void silentUnitsAndSingleSpikesAreNotCalled() {
        SpikeTrains spikes =
                oneTrial(source, target, new long[0], new long[] {-MILLISECOND * 500}, new long[] {-MILLISECOND * 498});
        assertComplete(spikes);
        assertThat(calls(spikes)).containsExactly("0>1");
        assertComplete(oneTrial(new long[0], new long[0]));
    }

    @Test
    void aUnitIsNotConnectedToItsDuplicate() {
        long[] refractory = CircuitSimulator.simulate(Scenarios.unwired(1, 600).rate(15), 1)
                .spikes()
                .times(0, 0);
        SpikeTrains spikes = oneTrial(source, source, refractory, refractory);
        assertComplete(spikes);
        assertThat(calls(spikes)).isEmpty();
    }

    @Test
    void theOriginOfTimeDoesNotMatter() {
        assertThat(scan(mapped(time -> time - 150_000_000_123L))).isEqualTo(scan(oneTrial(source, target)));
    }

    @Test
    void timesInTheWrongUnitGiveNoCalls() {
        for (SpikeTrains spikes :
                List.of(mapped(time -> time * 1_000_000), mapped(time -> time / 1_000_000), mapped(time -> 0))) {
            assertComplete(spikes);
            assertThat(calls(spikes)).isEmpty();
        }
        assertComplete(oneTrial(new long[] {Long.MIN_VALUE, 0}, new long[] {Long.MAX_VALUE}));
    }

    @Test
    void anyHandfulOfSpikesGivesFiniteNumbers() {
        for (int run = 0; run < 150; run++) {
            long[][][] times = new long[random.nextInt(1, 4)][random.nextInt(2, 5)][];
            long tick = List.of(1L, MILLISECOND, 7 * MILLISECOND).get(run % 3);
            long ticks = random.nextLong(10, 400) * MILLISECOND / tick;
            for (long[][] trial : times) {
                Arrays.setAll(
                        trial,
                        unit -> random.longs(random.nextInt(12), 0, ticks)
                                .map(step -> step * tick)
                                .toArray());
            }
            assertComplete(SpikeTrains.ofNanoseconds(times));
        }
    }

    @Test
    void aPerfectRelayIsCalledWithFiniteNumbers() {
        long[] metronome = new long[100_000];
        Arrays.setAll(metronome, beat -> beat * 100 * MILLISECOND);
        SpikeTrains spikes = oneTrial(metronome, driven(new long[0], metronome, 1, 3 * MILLISECOND, random));
        assertComplete(spikes);
        assertThat(calls(spikes)).containsExactly("0>1");
        assertThat(scan(spikes).get(0).delay()).isEqualTo(0.003);
    }

    private SpikeTrains mapped(LongUnaryOperator change) {
        return oneTrial(
                Arrays.stream(source).map(change).toArray(),
                Arrays.stream(target).map(change).toArray());
    }

    private static void assertComplete(SpikeTrains spikes) {
        assertThat(scan(spikes)).hasSize(spikes.units() * (spikes.units() - 1)).allSatisfy(pair -> {
            assertThat(pair.source()).isNotEqualTo(pair.target());
            assertThat(pair.coupling()).isFinite();
            assertThat(pair.standardError()).isFinite().isPositive();
            assertThat(pair.p()).isBetween(0.0, 1.0);
            assertThat(pair.delay()).isBetween(0.001, DelayScan.DEFAULT_MAX_DELAY);
        });
    }
}
