package org.kineticising.benchmarks.levels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Series in which no unit drives another, each with a structure that could pass for edges. */
enum UnconnectedSeries {
    SHUFFLED_ROWS,
    RANDOM_WALKS,
    SMOOTH_SERIES,
    REPLICATED_RESPONSES,
    SHUFFLED_TRIALS,
    SHARED_DRIFT,
    BATCHES,
    OUTLIERS,
    SMOOTH_DRIFT,
    SWITCHED_OFF,
    UNEQUAL_PACE,
    TWO_ARMS,
    TWO_PROBES;

    Experiment simulate(int units, int trials, int times, long seed) {
        Random random = new Random(seed);
        int rows = trials * times;
        double[][] levels;
        if (this == SHUFFLED_ROWS || this == SHUFFLED_TRIALS) {
            double[][] genes =
                    PerturbedGenes.simulate(units, trials, seed).courses().levels();
            int length = genes[0].length / trials;
            List<Integer> common = order(rows, random);
            levels = Arrays.stream(genes)
                    .map(gene -> {
                        List<Integer> own = order(trials, random);
                        return IntStream.range(0, rows)
                                .mapToDouble(row -> this == SHUFFLED_ROWS
                                        ? gene[common.get(row) % gene.length]
                                        : gene[own.get(row / times) * length + row % times % length])
                                .toArray();
                    })
                    .toArray(double[][]::new);
        } else {
            double[] shared = this == BATCHES || this == UNEQUAL_PACE
                    ? slow(trials, times, 1, random)
                    : slow(trials, times, 0.95, random);
            for (int trial = 0; trial < trials && this == SMOOTH_DRIFT; trial++) {
                double[] waves = random.doubles(6).toArray();
                for (int time = 0; time < times; time++) {
                    shared[trial * times + time] = wave(waves, 0.3 * time / times);
                }
            }
            levels = IntStream.range(0, units)
                    .mapToObj(unit -> unit(trials, times, shared, random))
                    .toArray(double[][]::new);
            for (int unit = 1; unit < units && this == TWO_PROBES; unit += 2) {
                levels[unit] = Arrays.stream(levels[unit - 1])
                        .map(level -> level + 0.6 * random.nextGaussian())
                        .toArray();
            }
        }
        return Experiment.of(levels, Experiment.evenTimes(times, 1), new int[units][units]);
    }

    boolean needsTrials() {
        return this == SHUFFLED_TRIALS || this == UNEQUAL_PACE || this == TWO_ARMS;
    }

    private static List<Integer> order(int count, Random random) {
        List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);
        return order;
    }

    private double[] unit(int trials, int times, double[] shared, Random random) {
        double[] levels = new double[trials * times];
        double[] own = slow(trials, times, 0.6, random);
        double loading = 2 * random.nextGaussian();
        double peak = random.nextDouble(0.1, 0.7) * times;
        double[] waves = new double[0];
        for (int row = 0; row < levels.length; row++) {
            int time = row % times;
            waves = time == 0 ? random.doubles(6).toArray() : waves;
            levels[row] = switch (this) {
                case RANDOM_WALKS -> (time == 0 ? 0 : levels[row - 1]) + random.nextGaussian();
                case SMOOTH_SERIES -> wave(waves, (double) time / times) + 0.1 * random.nextGaussian();
                case REPLICATED_RESPONSES ->
                    loading * Math.pow(time / peak * Math.exp(1 - time / peak), 3) + 0.15 * random.nextGaussian();
                case UNEQUAL_PACE ->
                    loading * Math.tanh(time * Math.exp(0.15 * shared[row]) - peak) + 0.15 * random.nextGaussian();
                case TWO_ARMS -> row / times % 2 * loading * (1 + Math.tanh(time - peak)) + 0.3 * own[row];
                case TWO_PROBES -> own[row];
                case OUTLIERS -> own[row] + (random.nextDouble() < 0.01 ? 15 : 0);
                case SWITCHED_OFF -> Math.rint(Math.exp(4 + 0.5 * own[row] - (loading > 1 ? 30 * time / peak : 0)));
                default -> loading * shared[row] + 0.5 * own[row] + 0.3 * random.nextGaussian();
            };
        }
        return levels;
    }

    private static double wave(double[] draws, double time) {
        return IntStream.range(0, 3)
                .mapToDouble(wave -> Math.sin(2 * Math.PI * ((0.3 + 2 * draws[wave]) * time + draws[3 + wave])))
                .sum();
    }

    /** Noise of variance 1, of which each step keeps a share. */
    private static double[] slow(int trials, int times, double kept, Random random) {
        double[] values = new double[trials * times];
        for (int row = 0; row < values.length; row++) {
            values[row] = row % times == 0
                    ? random.nextGaussian()
                    : kept * values[row - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return values;
    }
}
