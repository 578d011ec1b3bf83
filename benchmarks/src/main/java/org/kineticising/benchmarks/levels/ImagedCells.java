package org.kineticising.benchmarks.levels;

import java.util.Random;

/**
 * Neurons under a microscope. They spike at random in steps of a millisecond, at about 1 Hz, and each excites three
 * others over some 30 ms. Their indicator rises in 20 ms and decays in about half a second, and it bleaches by a third.
 */
final class ImagedCells {
    private static final double TICK = 0.001;
    private static final double SYNAPSE = 0.03;
    private static final double RISE = 0.02;
    private static final int TARGETS = 3;

    private ImagedCells() {}

    /**
     * @param strength the mean number of spikes that a spike adds in each of its targets
     * @param contrast a spike's size in deviations of the noise, before bleaching
     */
    static Experiment simulate(int cells, double hertz, double seconds, double strength, double contrast, long seed) {
        Random random = new Random(seed);
        int[][] signs = new int[cells][cells];
        double[][] weights = new double[cells][cells];
        for (int edge = 0; edge < TARGETS * cells && strength > 0; edge++) {
            int source = edge / TARGETS;
            int target = (source + 1 + random.nextInt(cells - 1)) % cells;
            signs[target][source] = 1;
            weights[source][target] = strength * random.nextDouble(0.5, 1.5) / SYNAPSE;
        }
        double[] rates = random.doubles(cells, 0.3, 1.2).toArray();
        double[] decays = random.doubles(cells, 0.4, 0.8).toArray();
        double[] sizes = random.doubles(cells, 0.7 * contrast, 1.3 * contrast).toArray();
        double[] drive = new double[cells];
        double[] bound = new double[cells];
        double[] light = new double[cells];
        double[] times = Experiment.evenTimes((int) (hertz * seconds), 1 / hertz);
        double[][] traces = new double[cells][times.length];
        long tick = 0;
        for (int frame = 0; frame < times.length; frame++) {
            for (; tick * TICK < times[frame]; tick++) {
                for (int cell = 0; cell < cells; cell++) {
                    if (random.nextDouble() < (rates[cell] + drive[cell]) * TICK) {
                        bound[cell]++;
                        for (int target = 0; target < cells; target++) {
                            drive[target] += weights[cell][target];
                        }
                    }
                    drive[cell] *= 1 - TICK / SYNAPSE;
                    bound[cell] *= 1 - TICK / decays[cell];
                    light[cell] += (bound[cell] - light[cell]) * TICK / RISE;
                }
            }
            double bleached = 0.6 + 0.4 * Math.exp(-2 * times[frame] / seconds);
            for (int cell = 0; cell < cells; cell++) {
                traces[cell][frame] =
                        bleached * (40 + sizes[cell] * light[cell]) + Math.sqrt(bleached) * random.nextGaussian();
            }
        }
        return Experiment.of(traces, times, signs);
    }
}
