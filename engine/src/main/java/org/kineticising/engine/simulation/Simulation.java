package org.kineticising.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.kineticising.engine.correlations.CorrelationCounter;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** Runs the kinetic Ising model from random starts. Each trial has its own random stream. */
public final class Simulation {
    private static final int SPINS_PER_TASK = 1 << 20;
    private static final int SPINS_PER_BATCH = 1 << 27;

    private final Dynamics dynamics;
    private final int rowsPerTrial;
    private final int burnIn;
    private final long seed;
    private final InputTables[] inputs;
    private final float[][] fields;

    /**
     * @param burnIn steps that are run and dropped before each trial's first row, on the first step's network
     */
    public Simulation(Dynamics dynamics, int rowsPerTrial, int burnIn, long seed) {
        if (rowsPerTrial < 1 || burnIn < 0) {
            throw new IllegalArgumentException("A trial needs a row, and the burn-in cannot be negative");
        }
        this.dynamics = dynamics;
        this.rowsPerTrial = rowsPerTrial;
        this.burnIn = burnIn;
        this.seed = seed;
        inputs = new InputTables[dynamics.changes() ? Math.max(1, rowsPerTrial - 1) : 1];
        fields = new float[inputs.length][dynamics.units()];
        for (int step = 0; step < inputs.length; step++) {
            Network network = dynamics.at(step);
            boolean same = step > 0
                    && Arrays.deepEquals(
                            network.couplings(), dynamics.at(step - 1).couplings());
            inputs[step] = same ? inputs[step - 1] : new InputTables(network.couplings());
            for (int unit = 0; unit < network.units(); unit++) {
                fields[step][unit] = (float) network.fields()[unit];
            }
        }
    }

    /** The trials one after another. */
    public Patterns patterns(int trials, Work work) {
        return patterns(0, trials, work);
    }

    /** The correlations of each step across trials. Only a small batch of patterns is held at a time. */
    public List<Correlations> correlationsPerStep(int trials, Work work) {
        List<CorrelationCounter> counters = Stream.generate(() -> new CorrelationCounter(dynamics.units()))
                .limit(rowsPerTrial - 1)
                .toList();
        int batch = trialsIn(SPINS_PER_BATCH);
        for (int first = 0; first < trials; first += batch) {
            int count = Math.min(batch, trials - first);
            List<Transitions> steps = Transitions.perStep(patterns(first, count, work.quiet()), rowsPerTrial);
            work.quiet().forEach(steps.size(), step -> counters.get(step).add(steps.get(step), work.alone()));
            work.progress((double) (first + count) / trials);
        }
        return counters.stream().map(CorrelationCounter::correlations).toList();
    }

    private int trialsIn(int spins) {
        return (int) Math.max(1, spins / (((long) rowsPerTrial + burnIn) * dynamics.units()));
    }

    private Patterns patterns(int firstTrial, int trials, Work work) {
        int perTask = trialsIn(SPINS_PER_TASK);
        if (trials <= perTask) {
            return run(firstTrial, trials, work);
        }
        Patterns.Builder all = Patterns.builder(dynamics.units());
        long perWave = Math.max((long) perTask * work.threads(), trialsIn(SPINS_PER_BATCH));
        for (long done = 0; done < trials; done += perWave) {
            int first = firstTrial + (int) done;
            int count = (int) Math.min(perWave, trials - done);
            work.part((double) done / trials, (double) (done + count) / trials)
                    .map(
                            (count + perTask - 1) / perTask,
                            task -> run(
                                    first + task * perTask, Math.min(perTask, count - task * perTask), work.alone()))
                    .forEach(all::addAll);
        }
        return all.build();
    }

    private Patterns run(int firstTrial, int trials, Work work) {
        Patterns.Builder rows = Patterns.builder(dynamics.units());
        float[] input = new float[dynamics.units()];
        long[] state = new long[Patterns.words(dynamics.units())];
        for (int trial = 0; trial < trials; trial++) {
            UniformRandomProvider random = Streams.of(seed, firstTrial + trial);
            Arrays.setAll(state, word -> random.nextLong());
            for (int step = -burnIn; step < rowsPerTrial; step++) {
                if (step >= 0) {
                    rows.add(state);
                }
                if (step + 1 < rowsPerTrial) {
                    advance(state, dynamics.changes() ? Math.max(0, step) : 0, input, random);
                }
                if ((step & 1023) == 1023) {
                    work.progress((double) rows.rows() / rowsPerTrial / trials);
                }
            }
        }
        return rows.build();
    }

    private void advance(long[] state, int step, float[] input, UniformRandomProvider random) {
        System.arraycopy(fields[step], 0, input, 0, input.length);
        inputs[step].addTo(input, state);
        for (int word = 0; word < state.length; word++) {
            long kept = 0;
            if (dynamics.updateProbability() < 1) {
                for (int bit = 0; bit < Math.min(64, input.length - 64 * word); bit++) {
                    kept |= (random.nextDouble() < dynamics.updateProbability() ? 0L : 1L) << bit;
                }
            }
            state[word] = state[word] & kept | SpinDraw.word(input, 64 * word, random) & ~kept;
        }
    }
}
