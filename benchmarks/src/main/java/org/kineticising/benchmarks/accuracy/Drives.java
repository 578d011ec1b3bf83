package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;

/** A regular network of 30 units at β = 0.5, for 40,000 steps, under inputs that are not recorded. */
final class Drives {
    private static final int UNITS = 30;
    private static final int STEPS = 40_000;

    private Drives() {}

    static LabFault.Sample drift(long seed) {
        return driven(seed, series(step -> 1.6 * step / STEPS - 0.8));
    }

    static LabFault.Sample wander(long seed) {
        return driven(seed, autoregressive(STEPS, 0.99, 0.5, new Random(seed)));
    }

    static LabFault.Sample bursts(long seed) {
        Random random = new Random(seed);
        double[] drive = new double[STEPS];
        boolean on = false;
        for (int step = 0; step < STEPS; step++) {
            on ^= random.nextDouble() < (on ? 0.1 : 0.01);
            drive[step] = on ? 1.2 : -0.3;
        }
        return driven(seed, drive);
    }

    static LabFault.Sample rhythm(long seed) {
        double period = 10 + 40 * new Random(seed * 7919).nextDouble();
        return driven(seed, series(step -> 0.6 * Math.sin(2 * Math.PI * step / period)));
    }

    static LabFault.Sample twoDrives(long seed) {
        Random random = new Random(seed);
        return driven(seed, autoregressive(STEPS, 0.995, 0.4, random), autoregressive(STEPS, 0.8, 0.4, random));
    }

    static LabFault.Sample ownDrifts(long seed) {
        Random random = new Random(seed);
        double[][] drifts = new double[UNITS][];
        Arrays.setAll(drifts, unit -> autoregressive(STEPS, 0.9998, 0.5, random));
        return simulate(seed, (unit, step) -> drifts[unit][step]);
    }

    static LabFault.Sample late(long seed) {
        Random random = new Random(seed);
        double[] drive = autoregressive(STEPS + 8, 0.6, 0.4, random);
        int[] leads = random.ints(UNITS, 0, 8).toArray();
        return simulate(seed, (unit, step) -> drive[step + leads[unit]]);
    }

    private static double[] series(IntToDoubleFunction value) {
        return IntStream.range(0, STEPS).mapToDouble(value).toArray();
    }

    static double[] autoregressive(int steps, double memory, double deviation, Random random) {
        double[] series = new double[steps];
        double value = random.nextGaussian();
        for (int step = 0; step < steps; step++) {
            value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            series[step] = deviation * value;
        }
        return series;
    }

    /** All units follow the first drive, and a second one has either sign. */
    private static LabFault.Sample driven(long seed, double[]... drives) {
        Random random = new Random(~seed);
        double[][] loadings = {
            random.doubles(UNITS, 0.5, 1.5).toArray(),
            random.doubles(UNITS, -1.5, 1.5).toArray()
        };
        return simulate(seed, (unit, step) -> {
            double input = 0;
            for (int drive = 0; drive < drives.length; drive++) {
                input += loadings[drive][unit] * drives[drive][step];
            }
            return input;
        });
    }

    private static LabFault.Sample simulate(long seed, Unconnected.Course input) {
        Network network = RandomNetworks.regular(UNITS, 6, 0.5, seed);
        List<Network> steps = IntStream.range(0, STEPS)
                .mapToObj(step -> {
                    double[] fields = new double[UNITS];
                    Arrays.setAll(fields, unit -> network.fields()[unit] + input.at(unit, step));
                    return new Network(network.couplings(), fields);
                })
                .toList();
        Patterns patterns = new Simulation(Dynamics.changing(steps), STEPS, 0, seed).patterns(1, Runs.CONTEXT.work());
        return new LabFault.Sample(patterns, patterns.rows(), network.couplings());
    }
}
