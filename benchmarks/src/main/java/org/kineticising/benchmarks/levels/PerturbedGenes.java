package org.kineticising.benchmarks.levels;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Genes in the style of the DREAM4 challenge: hubs and feed-forward loops, Hill kinetics through unrecorded proteins,
 * molecular and measurement noise. Each trial starts at rest, and some genes are perturbed for its first half.
 */
final class PerturbedGenes {
    private static final int TIMES = 21;
    private static final int SUBSTEPS = 20;
    private static final double STEP = 50;
    private static final double MOLECULAR_NOISE = 0.05;

    private record Input(int source, int sign, double half, double steepness, double strength) {}

    private final Random random;
    private final int[][] signs;
    private final Input[][] inputs;
    private final boolean[] joint;
    private final double[] messageDecay;
    private final double[] proteinDecay;
    private final double[] message;
    private final double[] protein;

    private PerturbedGenes(int genes, long seed) {
        random = new Random(seed);
        signs = network(genes);
        inputs = new Input[genes][];
        joint = new boolean[genes];
        for (int gene = 0; gene < genes; gene++) {
            int[] row = signs[gene];
            inputs[gene] = IntStream.range(0, genes)
                    .filter(source -> row[source] != 0)
                    .mapToObj(source -> new Input(
                            source,
                            row[source],
                            random.nextDouble(0.05, 1),
                            1 + Math.abs(1 + 2 * random.nextGaussian()),
                            random.nextDouble(0.5, 1)))
                    .toArray(Input[]::new);
            joint[gene] = random.nextBoolean();
        }
        messageDecay = random.doubles(genes, 20, 80)
                .map(halfLife -> Math.log(2) / halfLife)
                .toArray();
        proteinDecay = random.doubles(genes, 10, 50)
                .map(halfLife -> Math.log(2) / halfLife)
                .toArray();
        message = random.doubles(genes).toArray();
        protein = message.clone();
    }

    static Experiment simulate(int genes, int trials, long seed) {
        return new PerturbedGenes(genes, seed).run(trials);
    }

    /** A source is drawn in proportion to a heavy-tailed weight, or is a regulator of the last one drawn. */
    private int[][] network(int genes) {
        int[][] edges = new int[genes][genes];
        double[] weights =
                IntStream.range(0, genes).mapToDouble(gene -> 1 / (gene + 1.5)).toArray();
        Arrays.parallelPrefix(weights, Double::sum);
        for (int target = 1; target < genes; target++) {
            int source = -1;
            do {
                int[] above = source < 0 ? new int[genes] : edges[source];
                int[] parents = IntStream.range(0, genes)
                        .filter(gene -> above[gene] != 0)
                        .toArray();
                int reach = random.nextDouble() < 0.9 ? Math.min(target, Math.max(6, genes * 2 / 5)) : genes;
                source = parents.length > 0 && random.nextDouble() < 0.4
                        ? parents[random.nextInt(parents.length)]
                        : -Arrays.binarySearch(weights, random.nextDouble() * weights[reach - 1]) - 1;
                edges[target][source] = source == target ? 0 : random.nextDouble() < 0.6 ? 1 : -1;
            } while (random.nextDouble() < 0.55);
        }
        return edges;
    }

    private Experiment run(int trials) {
        int genes = signs.length;
        double[][] levels = new double[genes][trials * TIMES];
        double share = genes > 30 ? random.nextDouble(0.08, 0.33) : 0.33;
        double[] none = new double[genes];
        for (int trial = 0; trial < trials; trial++) {
            double[] pushes = IntStream.range(0, genes)
                    .mapToDouble(gene -> random.nextDouble() < share ? random.nextDouble(-1, 1) : 0)
                    .toArray();
            for (int time = -TIMES; time < TIMES; time++) {
                for (int gene = 0; gene < genes && time >= 0; gene++) {
                    double measured = message[gene] * Math.exp(0.08 * random.nextGaussian());
                    levels[gene][trial * TIMES + time] = Math.max(0, measured + 0.02 * random.nextGaussian());
                }
                for (int substep = 0; substep < SUBSTEPS; substep++) {
                    advance(time >= 0 && time < TIMES / 2 ? pushes : none);
                }
            }
        }
        return Experiment.of(levels, Experiment.evenTimes(TIMES, STEP), signs);
    }

    private void advance(double[] pushes) {
        for (int gene = 0; gene < message.length; gene++) {
            double goal = Math.max(0, Math.min(1, activation(gene) + pushes[gene]));
            message[gene] = relax(message[gene], goal, messageDecay[gene]);
            protein[gene] = relax(protein[gene], message[gene], proteinDecay[gene]);
        }
    }

    private double activation(int gene) {
        double product = 1;
        double sum = 0;
        for (Input input : inputs[gene]) {
            double bound = 1 / (1 + Math.pow(input.half / protein[input.source], input.steepness));
            double effect = 1 - input.strength * (input.sign > 0 ? 1 - bound : bound);
            product *= effect;
            sum += effect;
        }
        int count = inputs[gene].length;
        return count == 0 ? 0.6 : joint[gene] ? Math.pow(product, 1 / Math.sqrt(count)) : sum / count;
    }

    private double relax(double level, double goal, double decay) {
        double rate = decay * STEP / SUBSTEPS;
        double noise = MOLECULAR_NOISE * Math.sqrt(rate * (goal + level)) * random.nextGaussian();
        return Math.max(0, level + rate * (goal - level) + noise);
    }
}
