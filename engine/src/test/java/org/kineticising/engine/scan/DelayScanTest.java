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
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** The scan against networks whose truth is known. */
class DelayScanTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"0.4, 1", "0.25, 17", "-0.4, 6"})
    void recoversAKineticIsingCouplingWithItsDelayAndError(double coupling, int delay) {
        SummaryStatistics estimates = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int run = 0; run < 16; run++) {
            DelayedCoupling found = scan(kineticIsing(coupling, delay)).get(0);
            assertThat(found.called()).isTrue();
            assertThat(found.delay()).isEqualTo(delay / 1000.0);
            estimates.addValue(found.coupling());
            errors.addValue(found.standardError());
        }
        // A ratio of rates falls short of the ratio of odds by up to 0.02 at these rates.
        assertThat(estimates.getMean()).isCloseTo(coupling, within(0.045));
        assertThat(estimates.getStandardDeviation() / errors.getMean()).isBetween(0.5, 1.6);
    }

    /** The response is a box of 1,800 spikes, which none of the scan's shapes fits. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6, 10})
    void aTallResponseIsCalledAndKeepsItsSizeWhateverItsShape(int width) {
        long[] source = poisson(8, 900, random);
        long[] own = poisson(8, 900, random);
        long[] target = driven(own, source, 0.25, 4 * MILLISECOND, random);
        Arrays.setAll(target, spike -> target[spike] + random.nextLong(width * MILLISECOND));
        double planted = (target.length - own.length) / (double) source.length;
        List<DelayedCoupling> found = scan(oneTrial(source, target));
        assertThat(found).extracting(DelayedCoupling::called).containsExactly(true, false);
        assertThat(found.get(0).effect().transmission()).isCloseTo(planted, within(0.08 * planted));
    }

    @Test
    void dalesLawWeighsAgainstASourcesOddConnectionAndCanBeTurnedOff() {
        long[][] trains = new long[10][];
        trains[0] = poisson(15, 600, random);
        for (int unit = 1; unit < 9; unit++) {
            trains[unit] = driven(poisson(8, 600, random), trains[0], 0.03, 3 * MILLISECOND, random);
        }
        long[] silencers = driven(new long[0], trains[0], 0.35, 0, random);
        trains[9] = Coincidences.without(poisson(8, 600, random), silencers, 3 * MILLISECOND, 7 * MILLISECOND);
        DelayedCoupling wary = scan(oneTrial(trains)).get(8);
        DelayedCoupling free = DelayScan.scan(
                        oneTrial(trains), ScanOptions.withDefaults().withDale(false), Work.onThreads(1))
                .couplings()
                .get(8);
        assertThat(free.coupling()).isNegative();
        assertThat(free.p()).isEqualTo(wary.p());
        assertThat(1 - wary.probability()).isGreaterThan(5 * (1 - free.probability()));
    }

    @Test
    void findsExcitationAndInhibitionUnderFastSharedInput() {
        Circuit circuit = new Circuit()
                .integrateAndFire()
                .size(14, 0, 900)
                .rate(8)
                .inhibitory(0.5)
                .shared(15, 3, 2.5);
        Tally tally = Tally.of(CircuitSimulator.simulate(circuit, 1));
        assertThat(tally.matthewsCorrelation()).isGreaterThan(0.85);
        assertThat(tally.wrongSign()).isZero();
    }

    @Test
    void callsNothingBetweenUnitsThatOnlyShareInput() {
        List<Circuit> circuits = List.of(
                Scenarios.unwired(10, 600).shared(3, 3, 8),
                Scenarios.unwired(10, 600).shared(15, 2, 4).bursting(0.5, 4.5),
                Scenarios.unwired(10, 600).rate(8).shared(8, 4, 3.5).deadTime(1.5),
                Scenarios.unwired(10, 600).rate(8).rhythm(40, 1.2, 1));
        for (Circuit circuit : circuits) {
            assertThat(calls(CircuitSimulator.simulate(circuit, 1).spikes())).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 10})
    void pIsHonestFromAFewCoincidencesToMany(double rate) {
        long[][] trains = new long[70][];
        Arrays.setAll(trains, unit -> poisson(rate, 200, random));
        List<DelayedCoupling> couplings = scan(oneTrial(trains));
        for (double level : new double[] {0.05, 0.01, 0.001}) {
            assertThat(couplings).filteredOn(pair -> pair.p() <= level).hasSizeLessThanOrEqualTo((int)
                    (level * couplings.size()));
        }
    }

    @Test
    void explainsTheShortcutOfAChainAndTheLinkBetweenSiblings() {
        long[] root = poisson(5, 900, random);
        long[] middle = driven(poisson(5, 900, random), root, 0.2, 3 * MILLISECOND, random);
        long[] end = driven(poisson(5, 900, random), middle, 0.2, 4 * MILLISECOND, random);
        long[] sibling = driven(poisson(5, 900, random), root, 0.2, 12 * MILLISECOND, random);
        assertThat(calls(oneTrial(root, end))).containsExactly("0>1");
        assertThat(calls(oneTrial(root, middle, end, sibling))).containsExactly("0>1", "0>3", "1>2");
    }

    @Test
    void findsBothHalvesOfAReciprocalPair() {
        long[] one = poisson(5, 600, random);
        long[] other = poisson(5, 600, random);
        SpikeTrains spikes = oneTrial(
                driven(one, other, 0.05, 2 * MILLISECOND, random), driven(other, one, 0.05, 2 * MILLISECOND, random));
        assertThat(calls(spikes)).containsExactly("0>1", "1>0");
    }

    @Test
    void aBurstingSourceMakesNoEdgeBackwards() {
        long[] onsets = poisson(3, 900, random);
        long[] source = driven(onsets, onsets, 0.8, 6 * MILLISECOND, random);
        long[] target = driven(poisson(5, 900, random), source, 0.1, 2 * MILLISECOND, random);
        assertThat(calls(oneTrial(source, target))).containsExactly("0>1");
    }

    @Test
    void aStimulusThatReachesOneUnitLaterIsNoConnection() {
        long[] stimulus = poisson(10, 5, random);
        long[][][] times = new long[40][2][];
        for (long[][] trial : times) {
            trial[0] = driven(poisson(5, 5, random), stimulus, 0.4, 0, random);
            trial[1] = driven(poisson(5, 5, random), stimulus, 0.4, 5 * MILLISECOND, random);
        }
        assertThat(calls(oneTrial(times[0]))).containsExactly("0>1");
        assertThat(calls(SpikeTrains.ofNanoseconds(times))).isEmpty();
    }

    @Test
    void aResponseMustBeSpreadOverTheTrials() {
        long[][][] everywhere = new long[20][][];
        long[][][] once = new long[20][][];
        for (int trial = 0; trial < once.length; trial++) {
            long[] source = poisson(10, 20, random);
            long[] own = poisson(10, 20, random);
            everywhere[trial] = new long[][] {source, driven(own, source, 0.025, MILLISECOND, random)};
            once[trial] = new long[][] {source, driven(own, source, trial == 0 ? 0.5 : 0, MILLISECOND, random)};
        }
        assertThat(calls(SpikeTrains.ofNanoseconds(everywhere))).containsExactly("0>1");
        assertThat(calls(SpikeTrains.ofNanoseconds(once))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.5, 1, 2, 2.5, 10 / 3.0, 5, 10})
    void aCoarseGridNeitherMakesNorHidesAConnection(double milliseconds) {
        long[] source = poisson(15, 900, random);
        long[] own = poisson(15, 900, random);
        long[] target = driven(own, source, 0.05, 10 * MILLISECOND, random);
        assertThat(calls(oneTrial(onGrid(source, milliseconds), onGrid(own, milliseconds))))
                .isEmpty();
        assertThat(calls(oneTrial(onGrid(source, milliseconds), onGrid(target, milliseconds))))
                .containsExactly("0>1");
    }

    /** Times as a file would hold them, to the microsecond. */
    private static long[] onGrid(long[] train, double milliseconds) {
        double tick = milliseconds * MILLISECOND;
        return Arrays.stream(train)
                .map(time -> Math.round(Math.floor(time / tick) * tick / 1000) * 1000)
                .toArray();
    }

    /** Two ±1 spins in steps of a millisecond. The second feels the first as it was {@code delay} steps before. */
    private SpikeTrains kineticIsing(double coupling, int delay) {
        double restingField = -1.95;
        double resting = (1 + Math.tanh(restingField)) / 2;
        double driven = (1 + Math.tanh(restingField + 2 * coupling)) / 2;
        boolean[] on = new boolean[600_000];
        LongStream.Builder source = LongStream.builder();
        LongStream.Builder target = LongStream.builder();
        for (int step = delay; step < on.length; step++) {
            on[step] = random.nextDouble() < resting;
            if (on[step]) {
                source.add(step * MILLISECOND);
            }
            if (random.nextDouble() < (on[step - delay] ? driven : resting)) {
                target.add(step * MILLISECOND);
            }
        }
        return oneTrial(source.build().toArray(), target.build().toArray());
    }

    @Test
    void aBurstingCultureShowsMoreOfItsWiringBetweenTheBursts() {
        Recording culture = new BurstingCulture(2.8, 600).simulate(1);
        ScanOptions options = ScanOptions.withDefaults();
        ScanResult both = DelayScan.scan(culture.spikes(), options, Work.onThreads(1));
        ScanResult all = DelayScan.scan(culture.spikes(), options.withBetweenBursts(false), Work.onThreads(1));
        Tally tally = Tally.of(both.couplings(), culture.weights());
        assertThat(tally.found())
                .isGreaterThan(2 * Tally.of(all.couplings(), culture.weights()).found() + 5);
        assertThat(tally.falseShare()).isLessThan(0.15);
        assertThat(all.networkBursts()).isZero();
        List<DelayedCoupling> called =
                both.couplings().stream().filter(DelayedCoupling::called).toList();
        for (int call = 0; call < called.size(); call++) {
            DelayedCoupling pair = called.get(call);
            double alone = all.couplings().get(both.couplings().indexOf(pair)).p();
            if (pair.betweenBursts()) {
                // Far from lag 0, only bursts would leave many coincidences.
                assertThat(both.correlograms().get(call).count(0)).isLessThan(6);
            } else {
                assertThat(pair.p()).isCloseTo(alone * (2 - alone), within(1e-9 * alone));
            }
        }
    }
}
