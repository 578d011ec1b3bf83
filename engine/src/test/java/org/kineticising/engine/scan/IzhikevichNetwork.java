package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * A large network of Izhikevich neurons in steps of a millisecond, of which a few are recorded. Every fifth neuron is
 * inhibitory and acts after 1 ms. The others act after up to 20 ms.
 *
 * @param inputs the mean number of connections onto a neuron
 * @param hubs whether the neurons' numbers of connections follow a power law
 * @param weight the median excitatory weight, in millivolts
 */
record IzhikevichNetwork(int neurons, int recorded, double seconds, int inputs, boolean hubs, double weight)
        implements Scenario {
    private static final int RING = 32;
    private static final int NOISE_TABLE = 1 << 18;

    private record Synapse(int target, float weight, int delay) {}

    @Override
    public Recording simulate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] weights = new double[recorded][recorded];
        Synapse[][] synapses = wire(weights, random);
        float[] noise = new float[NOISE_TABLE + neurons];
        for (int index = 0; index < noise.length; index++) {
            noise[index] = (float) (3.5 * random.nextGaussian());
        }
        Membranes membranes = new Membranes(neurons);
        float[][] arriving = new float[RING][neurons];
        float[] drawn = new float[neurons];
        LongStream.Builder[] spikes = new LongStream.Builder[recorded];
        Arrays.setAll(spikes, unit -> LongStream.builder());
        for (int now = 0; now < seconds * 1000; now++) {
            System.arraycopy(noise, random.nextInt(NOISE_TABLE), drawn, 0, neurons);
            membranes.advance(arriving[now % RING], drawn);
            for (int neuron = 0; neuron < neurons; neuron++) {
                if (membranes.fires(neuron)) {
                    for (Synapse synapse : synapses[neuron]) {
                        arriving[(now + synapse.delay) % RING][synapse.target] += synapse.weight;
                    }
                    if (neuron < recorded) {
                        spikes[neuron].add(now * Trains.MILLISECOND);
                    }
                }
            }
        }
        long[][] trains =
                Arrays.stream(spikes).map(train -> train.build().toArray()).toArray(long[][]::new);
        return new Recording(SpikeTrains.ofNanoseconds(new long[][][] {trains}), weights);
    }

    private Synapse[][] wire(double[][] weights, SplittableRandom random) {
        double[] appeal = new double[neurons];
        Arrays.setAll(appeal, neuron -> hubs ? Math.min(12, 0.5 / Math.sqrt(1 - random.nextDouble())) : 1);
        Synapse[][] synapses = new Synapse[neurons][];
        for (int source = 0; source < neurons; source++) {
            List<Synapse> own = new ArrayList<>();
            for (int target = 0; target < neurons; target++) {
                if (source != target && random.nextDouble() < appeal[source] * appeal[target] * inputs / neurons) {
                    double size = Math.min(10, weight * Math.exp(0.4 * random.nextGaussian()));
                    own.add(
                            inhibitory(source)
                                    ? new Synapse(target, -5, 1)
                                    : new Synapse(target, (float) size, random.nextInt(1, 21)));
                    if (source < recorded && target < recorded) {
                        weights[source][target] = inhibitory(source) ? -5 : size;
                    }
                }
            }
            synapses[source] = own.toArray(Synapse[]::new);
        }
        return synapses;
    }

    private static boolean inhibitory(int neuron) {
        return neuron % 5 == 4;
    }

    /** Regular-spiking and fast-spiking cells, in simple loops that compile to vector instructions. */
    private static final class Membranes {
        private final float[] voltage;
        private final float[] recovery;
        private final float[] speed;

        Membranes(int neurons) {
            voltage = new float[neurons];
            recovery = new float[neurons];
            speed = new float[neurons];
            Arrays.fill(voltage, -65);
            Arrays.fill(recovery, -13);
            for (int neuron = 0; neuron < neurons; neuron++) {
                speed[neuron] = inhibitory(neuron) ? 0.1f : 0.02f;
            }
        }

        void advance(float[] arriving, float[] drive) {
            for (int neuron = 0; neuron < drive.length; neuron++) {
                drive[neuron] += arriving[neuron] + 140.5f - recovery[neuron];
            }
            Arrays.fill(arriving, 0);
            halfStep(voltage, drive);
            halfStep(voltage, drive);
            for (int neuron = 0; neuron < drive.length; neuron++) {
                recovery[neuron] += speed[neuron] * (0.2f * voltage[neuron] - recovery[neuron]);
            }
        }

        private static void halfStep(float[] voltage, float[] drive) {
            for (int neuron = 0; neuron < drive.length; neuron++) {
                float now = voltage[neuron];
                voltage[neuron] = Math.min(30f, now + 0.5f * ((0.04f * now + 5) * now + drive[neuron]));
            }
        }

        boolean fires(int neuron) {
            if (voltage[neuron] < 30) {
                return false;
            }
            voltage[neuron] = -65;
            recovery[neuron] += inhibitory(neuron) ? 2 : 8;
            return true;
        }
    }
}
