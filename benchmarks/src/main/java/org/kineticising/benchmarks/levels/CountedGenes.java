package org.kineticising.benchmarks.levels;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * Genes as a lab would sequence them, and unlike {@link PerturbedGenes} throughout: no hubs, no proteins, no pulses.
 * Activators multiply synthesis by Michaelis–Menten terms and repressors speed up decay. A stimulus stays on from time
 * 0, and samples are overdispersed counts from libraries of unequal size.
 */
final class CountedGenes {
    private static final double STEP = 0.05;
    private static final double LAST = 12;

    private CountedGenes() {}

    /** Times that start dense and grow sparse. */
    static double[] unevenTimes(int count) {
        return IntStream.range(0, count)
                .mapToDouble(index -> Math.round(10 * LAST * Math.pow(index / (count - 1.0), 1.6)) / 10.0)
                .toArray();
    }

    /**
     * @param variation how much the replicates' own states differ, as a deviation of log levels
     */
    static Experiment simulate(int genes, double[] times, int replicates, double variation, long seed) {
        Random random = new Random(seed);
        UniformRandomProvider counter = new SplitMix64(seed);
        int[][] signs = new int[genes][genes];
        for (int edge = 0; edge < 1.5 * genes; edge++) {
            int target = random.nextInt(genes);
            signs[target][(target + 1 + random.nextInt(genes - 1)) % genes] = random.nextBoolean() ? 1 : -1;
        }
        int[][] inputs = Arrays.stream(signs)
                .map(row -> IntStream.range(0, genes)
                        .filter(source -> row[source] != 0)
                        .toArray())
                .toArray(int[][]::new);
        double[] decay = random.doubles(genes, Math.log(0.3), Math.log(1.5))
                .map(Math::exp)
                .toArray();
        double[] depth = random.doubles(genes, Math.log(30), Math.log(3000))
                .map(Math::exp)
                .toArray();
        double[] stimulus = random.doubles(genes)
                .map(draw -> draw < 0.3 ? Math.exp(random.nextGaussian()) : 1)
                .toArray();
        double[][] counts = new double[genes][replicates * times.length];
        for (int replicate = 0; replicate < replicates; replicate++) {
            double[] levels = random.doubles(genes)
                    .map(draw -> Math.exp(variation * random.nextGaussian()))
                    .toArray();
            double time = 0;
            for (int sample = 0; sample < times.length; sample++) {
                for (; time < times[sample] - STEP / 2; time += STEP) {
                    for (int gene = 0; gene < genes; gene++) {
                        double synthesis = stimulus[gene];
                        double loss = 1;
                        for (int source : inputs[gene]) {
                            double term = 4 * levels[source] / (3 + levels[source]);
                            synthesis *= signs[gene][source] > 0 ? term : 1;
                            loss *= signs[gene][source] < 0 ? term : 1;
                        }
                        double rate = STEP * decay[gene];
                        levels[gene] = (levels[gene] + rate * synthesis)
                                / (1 + rate * loss)
                                * Math.exp(variation / 2 * Math.sqrt(2 * rate) * random.nextGaussian());
                    }
                }
                double library = Math.exp(0.25 * random.nextGaussian());
                for (int gene = 0; gene < genes; gene++) {
                    double mean = library * depth[gene] * levels[gene] * Math.exp(0.1 * random.nextGaussian());
                    counts[gene][replicate * times.length + sample] = PoissonSampler.of(
                                    counter, Math.max(1e-12, Math.min(mean, 1e8)))
                            .sample();
                }
            }
        }
        return Experiment.of(counts, times, signs);
    }
}
