package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.patterns.Patterns;

/** Twenty units without any connection: levels that are split at their means, and spikes in bins. */
final class Unconnected {
    static final int UNITS = 20;
    private static final int FRAMES = 5000;
    static final int BINS = 60_000;

    private Unconnected() {}

    /** A value for each unit and step. */
    interface Course {
        double at(int unit, int step);
    }

    static LabFault.Sample randomWalks(long seed) {
        Random random = new Random(seed);
        return levels(FRAMES, unit -> {
            double[] walk = new double[FRAMES];
            Arrays.setAll(walk, step -> (step == 0 ? 0 : walk[step - 1]) + 0.1 * random.nextGaussian());
            return noisy(walk, 1, random);
        });
    }

    static LabFault.Sample slowNoise(long seed) {
        Random random = new Random(seed);
        return levels(FRAMES, unit -> noisy(Drives.autoregressive(FRAMES, 0.99, 1, random), 0.7, random));
    }

    static LabFault.Sample bleaching(long seed) {
        Random random = new Random(seed);
        return levels(FRAMES, unit -> {
            double span = FRAMES * random.nextDouble(0.3, 1);
            return noisy(
                    IntStream.range(0, FRAMES)
                            .mapToDouble(step -> Math.exp(-step / span))
                            .toArray(),
                    0.1,
                    random);
        });
    }

    static LabFault.Sample calcium(long seed) {
        Random random = new Random(seed);
        return levels(FRAMES, unit -> {
            double[] trace = new double[FRAMES];
            Arrays.setAll(
                    trace, step -> (step == 0 ? 0 : 0.96 * trace[step - 1]) + (random.nextDouble() < 0.01 ? 1 : 0));
            return noisy(trace, 0.2, random);
        });
    }

    /** Half of an offset's variance is shared by the units, as a batch's is. */
    static LabFault.Sample offsets(int trials, int steps, long seed) {
        Random random = new Random(seed);
        double[] batches = noisy(new double[trials], 0.6, random);
        return levels(steps, unit -> {
            double[] own = noisy(batches, 0.6, random);
            return noisy(
                    IntStream.range(0, trials * steps)
                            .mapToDouble(row -> own[row / steps])
                            .toArray(),
                    1,
                    random);
        });
    }

    static LabFault.Sample sharedGain(long seed) {
        Random random = new Random(seed);
        double[] gain = Drives.autoregressive(BINS, 0.998, 0.7, random);
        double[] rates = random.doubles(UNITS, 0.01, 0.05).toArray();
        return spikes(BINS, BINS, (unit, step) -> rates[unit] * Math.exp(gain[step]), random);
    }

    static LabFault.Sample comeAndGo(long seed) {
        Random random = new Random(seed);
        int[] starts = random.ints(UNITS, 0, 2 * BINS / 3).toArray();
        return spikes(
                BINS, BINS, (unit, step) -> step >= starts[unit] && step < starts[unit] + BINS / 3 ? 0.05 : 0, random);
    }

    static LabFault.Sample pacemakers(long seed) {
        Random random = new Random(seed);
        boolean[][] fires = new boolean[UNITS][BINS];
        for (boolean[] unit : fires) {
            double period = random.nextDouble(19.8, 20.2);
            for (double time = period * random.nextDouble();
                    time < BINS;
                    time += period * (1 + 0.02 * random.nextGaussian())) {
                unit[(int) time] = true;
            }
        }
        return spikes(BINS, BINS, (unit, step) -> fires[unit][step] ? 1 : 0, random);
    }

    static LabFault.Sample trialGain(long seed) {
        Random random = new Random(seed);
        int steps = 200;
        double[] gains = noisy(new double[100], 0.5, random);
        double[] peaks = random.doubles(UNITS, 60, 120).toArray();
        return spikes(
                gains.length * steps,
                steps,
                (unit, row) -> Math.exp(gains[row / steps])
                        * (0.03 + 0.25 * Math.exp(-Math.pow((row % steps - peaks[unit]) / 30, 2))),
                random);
    }

    private static double[] noisy(double[] values, double deviation, Random random) {
        return Arrays.stream(values)
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }

    private static LabFault.Sample levels(int trial, IntFunction<double[]> course) {
        List<double[]> levels = IntStream.range(0, UNITS).mapToObj(course).toList();
        double[] means = levels.stream()
                .mapToDouble(level -> Arrays.stream(level).average().orElseThrow())
                .toArray();
        return spikes(
                levels.get(0).length,
                trial,
                (unit, step) -> levels.get(unit)[step] > means[unit] ? 1 : 0,
                new Random(0));
    }

    static LabFault.Sample spikes(int rows, int trial, Course chance, Random random) {
        Patterns.Builder patterns = Patterns.builder(UNITS);
        boolean[] up = new boolean[UNITS];
        for (int row = 0; row < rows; row++) {
            for (int unit = 0; unit < UNITS; unit++) {
                up[unit] = random.nextDouble() < chance.at(unit, row);
            }
            patterns.add(up);
        }
        return new LabFault.Sample(patterns.build(), trial, new double[UNITS][UNITS]);
    }
}
