package org.kineticising.engine;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.kineticising.engine.inference.InferredNetwork;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;

/** Data for tests. */
public final class Samples {
    public static final Work WORK = Work.onThreads(2);

    private Samples() {}

    public static boolean[][] randomSpins(int rows, int units, long seed) {
        Random random = new Random(seed);
        double[] rates = random.doubles(units).toArray();
        boolean[][] spins = new boolean[rows][units];
        for (boolean[] row : spins) {
            for (int unit = 0; unit < units; unit++) {
                row[unit] = random.nextDouble() < rates[unit];
            }
        }
        return spins;
    }

    public static Patterns pack(boolean[][] spins) {
        Patterns.Builder builder = Patterns.builder(spins[0].length);
        Arrays.stream(spins).forEach(builder::add);
        return builder.build();
    }

    public static int spin(Patterns patterns, int row, int unit) {
        return patterns.isUp(row, unit) ? 1 : -1;
    }

    public static Transitions simulate(Dynamics dynamics, int transitions, long seed) {
        return Transitions.of(new Simulation(dynamics, transitions + 1, 50, seed).patterns(1, WORK));
    }

    public static double[] couplings(InferredNetwork network) {
        int units = network.units();
        return IntStream.range(0, units * units)
                .mapToDouble(cell -> network.coupling(cell / units, cell % units))
                .toArray();
    }

    public static double[] couplings(Network network) {
        return Arrays.stream(network.couplings())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
