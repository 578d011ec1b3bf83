package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * 200 noisy integrate-and-fire cells with depressing synapses, whose network bursts arise from the wiring. A fifth are
 * inhibitory, a tenth of the pairs are connected, and 40 cells are recorded. Steps are a millisecond.
 *
 * @param gain of the synapses: at 2.8 about half of the spikes fall in bursts, and at 3.8 nine in ten
 */
record BurstingCulture(double gain, int seconds) implements Scenario {
    private static final int CELLS = 200;
    private static final int RECORDED = 40;
    private static final int RING = 8;

    @Override
    public Recording simulate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] weights = new double[CELLS][CELLS];
        int[][] delays = new int[CELLS][];
        for (int source = 0; source < CELLS; source++) {
            int sign = random.nextDouble() < 0.2 ? -1 : 1;
            delays[source] = random.ints(CELLS, 1, 6).toArray();
            for (int target = 0; target < CELLS; target++) {
                if (target != source && random.nextDouble() < 0.1) {
                    weights[source][target] = sign * Math.min(8, gain * Math.exp(random.nextGaussian(-0.25, 0.7)));
                }
            }
        }
        return new Recording(Trains.oneTrial(run(weights, delays, random)), weights);
    }

    private long[][] run(double[][] weights, int[][] delays, SplittableRandom random) {
        double[] drives = Stream.generate(() -> random.nextGaussian(5, 0.8))
                .limit(CELLS)
                .mapToDouble(drive -> drive)
                .toArray();
        double[] voltages = new double[CELLS];
        double[] currents = new double[CELLS];
        double[] adaptations = new double[CELLS];
        double[] spent = new double[CELLS];
        int[] readyAt = new int[CELLS];
        double[][] arriving = new double[RING][CELLS];
        LongStream.Builder[] spikes =
                Stream.generate(LongStream::builder).limit(CELLS).toArray(LongStream.Builder[]::new);
        for (int step = 0; step < 1000 * seconds; step++) {
            double[] now = arriving[step % RING];
            for (int cell = 0; cell < CELLS; cell++) {
                currents[cell] = (Math.abs(currents[cell]) < 1e-9 ? 0 : 0.607 * currents[cell]) + now[cell];
                now[cell] = 0;
                adaptations[cell] *= 0.9993;
                spent[cell] *= 0.9995;
                if (step >= readyAt[cell]) {
                    voltages[cell] += (drives[cell] - voltages[cell] - adaptations[cell]) / 20
                            + 0.393 * currents[cell]
                            + random.nextGaussian();
                }
                if (voltages[cell] > 15) {
                    voltages[cell] = 5;
                    readyAt[cell] = step + 4;
                    adaptations[cell] += 0.25;
                    spikes[cell].add(Math.round((step + random.nextDouble()) * Trains.MILLISECOND));
                    for (int target = 0; target < CELLS; target++) {
                        arriving[(step + delays[cell][target]) % RING][target] +=
                                weights[cell][target] * (1 - spent[cell]);
                    }
                    spent[cell] += 0.1 * (1 - spent[cell]);
                }
            }
        }
        return Arrays.stream(spikes, 0, RECORDED)
                .map(train -> train.build().toArray())
                .toArray(long[][]::new);
    }
}
