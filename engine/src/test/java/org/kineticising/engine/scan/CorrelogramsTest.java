package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Counting, and the predictions made from counts, against the obvious loops. */
class CorrelogramsTest {
    private static final int UNITS = 4;
    private static final int TRIALS = 3;

    private final Lags lags = new Lags(5);
    private final SpikeTrains spikes = randomTrains();
    private final Correlograms correlograms = new Correlograms(spikes, lags, Work.onThreads(1));

    @Test
    void countsEveryPairOfSpikesWithinATrial() {
        for (UnitPair pair : UnitPair.sample(UNITS, 100)) {
            int[] counts = correlograms.between(pair.first(), pair.second());
            assertThat(Arrays.stream(counts).asDoubleStream().toArray())
                    .isEqualTo(plain(pair.first(), pair.second(), 0));
        }
    }

    @Test
    void unitsInLaterGroupsAreCountedInFull() {
        // Unit u fires u ms after each second, so a pair has all its coincidences at one lag.
        long[][][] times = new long[2][100][];
        for (long[][] trial : times) {
            Arrays.setAll(
                    trial, unit -> new long[] {unit * Lags.BIN_NANOSECONDS, (1000 + unit) * Lags.BIN_NANOSECONDS});
        }
        Correlograms many = new Correlograms(SpikeTrains.ofNanoseconds(times), lags, Work.onThreads(2));
        for (int first = 0; first < 100; first++) {
            for (int second = first; second < 100; second++) {
                int[] expected = new int[lags.bins()];
                if (second - first <= lags.reach()) {
                    expected[lags.reach() + second - first] = 4;
                }
                assertThat(many.between(first, second)).isEqualTo(expected);
            }
        }
    }

    @Test
    void theShiftPredictorIsTheMeanOverOtherTrials() {
        double[] expected = new double[lags.bins()];
        double[] next = plain(1, 2, 1);
        double[] afterNext = plain(1, 2, 2);
        Arrays.setAll(expected, bin -> (next[bin] + afterNext[bin]) / 2);
        assertThat(new Trials(spikes, lags).shiftPredictor(new UnitPair(1, 2))).isEqualTo(expected);
    }

    @Test
    void thirdUnitsPredictTheConvolutionOfTheirCorrelogramsTimesAGainAtEachFrequency() {
        ThirdUnits thirdUnits = new ThirdUnits(spikes, correlograms, lags, Work.onThreads(1));
        double largestGain = 0;
        for (int cycles = 1; cycles <= lags.reach(); cycles++) {
            double agreement = 0;
            double power = 0;
            for (UnitPair pair : UnitPair.sample(UNITS, 100)) {
                double scale = spikes.spikes(pair.first()) * spikes.spikes(pair.second());
                double[] paths = wave(paths(pair), cycles);
                agreement += Products.dot(paths, wave(plain(pair.first(), pair.second(), 0), cycles)) / scale;
                power += Products.dot(paths, paths) / scale;
            }
            double gain = Math.max(0, agreement / power);
            double[] paths = wave(paths(new UnitPair(0, 2)), cycles);
            assertThat(wave(thirdUnits.predict(new UnitPair(0, 2)), cycles))
                    .containsExactly(new double[] {gain * paths[0], gain * paths[1]}, within(1e-3));
            largestGain = Math.max(largestGain, gain);
        }
        assertThat(largestGain).isPositive();
    }

    private double[] paths(UnitPair pair) {
        int bins = lags.bins();
        double[] paths = new double[bins];
        for (int third = 0; third < UNITS; third++) {
            if (third != pair.first() && third != pair.second()) {
                double[] into = plain(pair.first(), third, 0);
                double[] onward = plain(third, pair.second(), 0);
                for (int both = 0; both < bins * bins; both++) {
                    int bin = Math.floorMod(both / bins + both % bins - lags.reach(), bins);
                    paths[bin] += into[both / bins] * onward[both % bins] / spikes.spikes(third);
                }
            }
        }
        return paths;
    }

    private static double[] wave(double[] values, int cycles) {
        double[] parts = new double[2];
        for (int bin = 0; bin < values.length; bin++) {
            parts[0] += values[bin] * Math.cos(2 * Math.PI * cycles * bin / values.length);
            parts[1] += values[bin] * Math.sin(2 * Math.PI * cycles * bin / values.length);
        }
        return parts;
    }

    private double[] plain(int first, int second, int shift) {
        double[] counts = new double[lags.bins()];
        for (int trial = 0; trial < TRIALS; trial++) {
            for (long one : spikes.times(trial, first)) {
                for (long other : spikes.times((trial + shift) % TRIALS, second)) {
                    long lag = Math.round((other - one) / 1e6);
                    if (Math.abs(lag) <= lags.reach()) {
                        counts[(int) lag + lags.reach()]++;
                    }
                }
            }
        }
        return counts;
    }

    private static SpikeTrains randomTrains() {
        SplittableRandom random = new SplittableRandom(3);
        long[][][] times = new long[TRIALS][UNITS][];
        for (long[][] trial : times) {
            Arrays.setAll(
                    trial,
                    unit -> random.longs(40 + 30 * unit, -1_000_000_000, 1_000_000_000)
                            .toArray());
        }
        return SpikeTrains.ofNanoseconds(times);
    }
}
