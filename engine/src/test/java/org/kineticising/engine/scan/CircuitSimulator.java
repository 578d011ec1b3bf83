package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.kineticising.engine.spikes.SpikeTrains;

/** Runs a {@link Circuit} of point-process or leaky integrate-and-fire neurons in steps of half a millisecond. */
final class CircuitSimulator {
    private static final double STEP = 0.5;
    private static final int RING = 128;
    private static final double MEMBRANE_TIME = 10;
    private static final double SLOW_TIME = 200;

    private record Synapse(int target, double weight, int delaySteps) {}

    /** One leaky sum of inputs. The ring holds those still on their way. */
    private static final class Channel {
        private final double[] arriving = new double[RING];
        private final double decay;
        private double value;
        private double weight;
        private int latencySteps;

        Channel(double timeConstant) {
            decay = Math.exp(-STEP / timeConstant);
        }

        double advance(int slot) {
            value = (Math.abs(value) < 1e-9 ? 0 : value * decay) + arriving[slot];
            arriving[slot] = 0;
            return value;
        }
    }

    private static final class Neuron {
        private final List<Synapse> synapses = new ArrayList<>();
        private Channel[] channels;
        private LongStream.Builder spikes;
        private double rate;
        private double bias;
        private double voltage;
        private double slowGain;
        private double cosine;
        private double sine;
        private long readyAt;
        private long burstAt = -1;
    }

    private final Circuit circuit;
    private final SplittableRandom random;
    private final Neuron[] neurons;
    private final double[][] weights;
    private SplittableRandom events;
    private long start;
    private long now;
    private double slow;
    private double phase;

    private CircuitSimulator(Circuit circuit, long seed) {
        this.circuit = circuit;
        random = new SplittableRandom(seed);
        events = random.split();
        neurons = new Neuron[circuit.units + circuit.hiddenUnits + circuit.hubs];
        weights = new double[neurons.length][neurons.length];
        Arrays.setAll(neurons, index -> newNeuron());
        for (int source = 0; source < neurons.length; source++) {
            wire(source);
        }
    }

    static Recording simulate(Circuit circuit, long seed) {
        CircuitSimulator simulator = new CircuitSimulator(circuit, seed);
        simulator.tuneRates();
        long[][][] times = new long[circuit.trials][][];
        for (int trial = 0; trial < times.length; trial++) {
            simulator.events = new SplittableRandom(~seed);
            times[trial] = simulator.sort(Arrays.copyOf(simulator.run(circuit.seconds / times.length), circuit.units));
        }
        return new Recording(SpikeTrains.ofNanoseconds(times), simulator.weights);
    }

    private Neuron newNeuron() {
        Neuron neuron = new Neuron();
        neuron.channels = new Channel[2 + circuit.sharedInputs.size()];
        neuron.channels[0] = new Channel(between(circuit.shortestTimeConstant, circuit.longestTimeConstant));
        neuron.channels[1] = new Channel(between(3, 10));
        for (int input = 0; input < circuit.sharedInputs.size(); input++) {
            Circuit.SharedInput shared = circuit.sharedInputs.get(input);
            Channel channel = new Channel(shared.timeConstant() * between(0.8, 1.25));
            channel.weight = random.nextDouble() < shared.share() ? shared.strength() * between(0.6, 1.2) : 0;
            channel.latencySteps = (int) Math.round(between(0, circuit.latencySpread) / STEP);
            neuron.channels[2 + input] = channel;
        }
        neuron.rate = circuit.medianRate * Math.exp(0.6 * random.nextGaussian());
        neuron.bias = Math.log(neuron.rate / 1000 * STEP) + (circuit.integrateAndFire ? 3 : -1);
        neuron.slowGain = circuit.slowModulation * between(0.3, 1.7);
        double lead = between(0, circuit.rhythm.phaseSpread());
        neuron.cosine = circuit.rhythm.strength() * Math.cos(lead);
        neuron.sine = circuit.rhythm.strength() * Math.sin(lead);
        return neuron;
    }

    private void wire(int source) {
        boolean hub = source >= circuit.units + circuit.hiddenUnits;
        boolean inhibitory = random.nextDouble() < circuit.inhibitoryShare && !hub;
        double density = hub ? circuit.hubReach : circuit.density;
        for (int target = 0; target < neurons.length; target++) {
            boolean mirrored = circuit.reciprocal && target < source;
            if (mirrored ? weights[target][source] != 0 : target != source && random.nextDouble() < density) {
                inhibitory = circuit.mixedSigns ? random.nextDouble() < circuit.inhibitoryShare : inhibitory;
                double weight = circuit.strength * (inhibitory ? -between(1, 2.5) : between(0.7, 2));
                if (circuit.weightDecades > 0) {
                    weight = Math.copySign(4 * circuit.strength, weight)
                            * Math.pow(10, -between(0, circuit.weightDecades));
                }
                int delaySteps = (int) Math.round(between(1, circuit.longestDelay) / STEP);
                weights[source][target] = weight;
                neurons[source].synapses.add(new Synapse(target, weight, delaySteps));
            }
        }
    }

    private void tuneRates() {
        double seconds = Math.min(10, circuit.seconds / 60);
        for (int round = 0; round < 14; round++) {
            long[][] trains = run(seconds);
            for (int unit = 0; unit < neurons.length; unit++) {
                double ratio = (neurons[unit].rate * seconds + 1) / (trains[unit].length + 1);
                neurons[unit].bias += 0.4 * Math.log(ratio);
            }
        }
    }

    private long[][] run(double seconds) {
        for (Neuron neuron : neurons) {
            neuron.spikes = LongStream.builder();
        }
        start = now;
        for (long end = now + (long) (seconds * 1000 / STEP); now < end; now++) {
            slow += -slow * STEP / SLOW_TIME + Math.sqrt(2 * STEP / SLOW_TIME) * random.nextGaussian();
            phase += 2 * Math.PI * circuit.rhythm.frequency() / 1000 * STEP + 0.1 * random.nextGaussian();
            sendSharedInput();
            double cosine = Math.cos(phase);
            double sine = Math.sin(phase);
            for (Neuron neuron : neurons) {
                advance(neuron, neuron.bias + neuron.slowGain * slow, neuron.cosine * cosine + neuron.sine * sine);
            }
        }
        return Arrays.stream(neurons)
                .map(neuron -> neuron.spikes.build().toArray())
                .toArray(long[][]::new);
    }

    private void sendSharedInput() {
        for (int input = 0; input < circuit.sharedInputs.size(); input++) {
            Circuit.SharedInput shared = circuit.sharedInputs.get(input);
            if (events.nextDouble() < shared.rate() / 1000 * STEP) {
                for (Neuron neuron : neurons) {
                    if (random.nextBoolean()) {
                        Channel channel = neuron.channels[2 + input];
                        channel.arriving[slot(channel.latencySteps)] += channel.weight;
                    }
                }
            }
        }
    }

    private void advance(Neuron neuron, double background, double rhythm) {
        double input = rhythm;
        for (Channel channel : neuron.channels) {
            input += channel.advance(slot(0));
        }
        boolean fires;
        if (circuit.integrateAndFire) {
            double leak = STEP / MEMBRANE_TIME;
            neuron.voltage += leak * (background + 2.5 * input - neuron.voltage)
                    + 1.5 * Math.sqrt(2 * leak) * random.nextGaussian();
            fires = neuron.voltage > 0;
        } else {
            // The hazard saturates, or recurrent excitation would run away.
            double draw = random.nextDouble();
            fires = draw < 0.15 && draw < 1 / (1 / 0.15 + Math.exp(-background - input));
        }
        if (now < neuron.readyAt) {
            neuron.voltage = background - 3;
        } else if (fires || now == neuron.burstAt) {
            fire(neuron);
        }
    }

    private void fire(Neuron neuron) {
        neuron.spikes.add((long) ((now - start + random.nextDouble()) * STEP * 1e6));
        neuron.readyAt = now + Math.round(circuit.refractoryTime / STEP);
        neuron.burstAt = random.nextDouble() < circuit.burstProbability
                ? now + Math.round(circuit.burstInterval * between(2, 4) / 3 / STEP)
                : -1;
        for (Synapse synapse : neuron.synapses) {
            neurons[synapse.target()].channels[synapse.weight() > 0 ? 0 : 1].arriving[slot(synapse.delaySteps())] +=
                    synapse.weight();
        }
    }

    /** What spike sorting does: it loses both of two overlapping spikes among four neighbours, and rounds times. */
    private long[][] sort(long[][] trains) {
        long[][] sorted = new long[trains.length][];
        double grid = Math.max(1, circuit.tick * 1e6);
        for (int unit = 0; unit < trains.length; unit++) {
            int own = unit;
            sorted[unit] = Arrays.stream(trains[unit])
                    .filter(time -> !overlaps(trains, own, time))
                    .map(time -> Math.round(Math.floor(time / grid) * grid))
                    .toArray();
        }
        return sorted;
    }

    private boolean overlaps(long[][] trains, int unit, long time) {
        long reach = (long) (circuit.deadTime * 1e6);
        for (int other = unit / 4 * 4; reach > 0 && other < Math.min(trains.length, unit / 4 * 4 + 4); other++) {
            int found = Arrays.binarySearch(trains[other], time - reach);
            int next = found < 0 ? -found - 1 : found;
            if (other != unit && next < trains[other].length && trains[other][next] < time + reach) {
                return true;
            }
        }
        return false;
    }

    private int slot(int stepsAhead) {
        return (int) ((now + stepsAhead) % RING);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
