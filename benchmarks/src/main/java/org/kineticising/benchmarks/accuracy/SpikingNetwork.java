package org.kineticising.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * Point-process neurons in steps of a millisecond, under a slow shared gain. The same wiring can be run at any rate,
 * and with edges cut.
 *
 * @param additive whether an excitatory spike adds to its target's rate, or multiplies it
 */
record SpikingNetwork(double[] rates, List<Synapse> synapses, boolean additive) {
    private static final int UNITS = 20;
    private static final double DENSITY = 0.06;
    private static final int RING = 64;
    /** A response is followed for this many decay times. */
    private static final int DECAYS = 5;
    /** In steps. */
    private static final int REFRACTORY = 2;

    private static final double SLOW_STEPS = 200;
    private static final double HIGHEST_CHANCE = 0.3;

    /** The height is the log ratio of rates at the peak. Times are in steps. */
    record Synapse(int source, int target, double height, int delay, double decay) {}

    /** Units of 4 to 12 Hz, of which a quarter inhibit. */
    static SpikingNetwork random(long seed, boolean additive) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Synapse> synapses = new ArrayList<>();
        for (int source = 0; source < UNITS; source++) {
            for (int target = 0; target < UNITS; target++) {
                if (source != target && random.nextDouble() < DENSITY) {
                    boolean inhibits = source % 4 == 3;
                    synapses.add(new Synapse(
                            source,
                            target,
                            (inhibits ? -1 : 1) * random.nextDouble(0.4, 2.4),
                            random.nextInt(1, 16),
                            inhibits ? random.nextDouble(4, 8) : random.nextDouble(1, 4)));
                }
            }
        }
        return new SpikingNetwork(random.doubles(UNITS, 4, 12).toArray(), synapses, additive);
    }

    SpikingNetwork without(List<Synapse> cut) {
        return new SpikingNetwork(
                rates,
                synapses.stream().filter(synapse -> !cut.contains(synapse)).toList(),
                additive);
    }

    /** A table of spikes, with every unit's own rate multiplied by the factor. */
    Table run(double seconds, double rateFactor, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] logGains = new double[RING][UNITS];
        double[][] added = new double[RING][UNITS];
        int[] ready = new int[UNITS];
        List<double[]> spikes = new ArrayList<>();
        double slow = 0;
        for (int step = 0; step < 1000 * seconds; step++) {
            slow += -slow / SLOW_STEPS + Math.sqrt(2 / SLOW_STEPS) * random.nextGaussian();
            double gain = rateFactor * Math.exp(0.3 * slow) / 1000;
            int slot = step % RING;
            for (int unit = 0; unit < UNITS; unit++) {
                double draw = random.nextDouble();
                if (draw < HIGHEST_CHANCE
                        && step >= ready[unit]
                        && draw < (gain * rates[unit] + added[slot][unit]) * Math.exp(logGains[slot][unit])) {
                    spikes.add(new double[] {unit, (step + random.nextDouble()) / 1000});
                    ready[unit] = step + REFRACTORY;
                    send(unit, step, logGains, added);
                }
            }
            Arrays.fill(logGains[slot], 0);
            Arrays.fill(added[slot], 0);
        }
        return new ComputedTable(
                List.of(Column.text("unit"), Column.number("time")),
                spikes.size(),
                (row, cells) -> cells.text("n" + (int) spikes.get(row)[0]).number(spikes.get(row)[1]));
    }

    private void send(int source, int step, double[][] logGains, double[][] added) {
        for (Synapse synapse : synapses) {
            for (int since = 0; synapse.source == source && since < DECAYS * synapse.decay; since++) {
                int slot = (step + synapse.delay + since) % RING;
                double height = synapse.height * Math.exp(-since / synapse.decay);
                if (additive && height > 0) {
                    added[slot][synapse.target] += rates[synapse.target] / 1000 * Math.expm1(height);
                } else {
                    logGains[slot][synapse.target] += height;
                }
            }
        }
    }
}
