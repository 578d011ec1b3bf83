package org.kineticising.benchmarks.accuracy;

import static org.kineticising.benchmarks.accuracy.Unconnected.BINS;
import static org.kineticising.benchmarks.accuracy.Unconnected.UNITS;

import java.util.Random;
import java.util.stream.IntStream;

/** Unconnected spike trains under one drive, which reaches them at different times. */
final class LateDrives {
    private static final int EVENTS = 500;
    private static final int MARGIN = 50;

    private LateDrives() {}

    static LabFault.Sample wave(long seed) {
        return responses(IntStream.range(0, UNITS).asDoubleStream().toArray(), 0, new Random(seed));
    }

    static LabFault.Sample slowSweep(long seed) {
        Random random = new Random(seed);
        return responses(random.doubles(UNITS, 0, 40).toArray(), 0.5, random);
    }

    static LabFault.Sample fewRespond(long seed) {
        Random random = new Random(seed);
        return responses(random.doubles(7, 0, 5).toArray(), 0.3, random);
    }

    static LabFault.Sample phases(long seed) {
        Random random = new Random(seed);
        double[] preferred = random.doubles(UNITS, 0, 2 * Math.PI).toArray();
        double[] phase = new double[BINS];
        for (int step = 1; step < BINS; step++) {
            phase[step] = phase[step - 1] + 2 * Math.PI / 15 + 0.1 * random.nextGaussian();
        }
        return Unconnected.spikes(
                BINS, BINS, (unit, step) -> 0.03 * Math.exp(1.5 * Math.cos(phase[step] - preferred[unit])), random);
    }

    /** The first units answer half of the events, each after its own latency. */
    private static LabFault.Sample responses(double[] latencies, double jitter, Random random) {
        boolean[][] evoked = new boolean[UNITS][BINS];
        for (int onset : random.ints(EVENTS, MARGIN, BINS - MARGIN).toArray()) {
            for (int unit = 0; unit < latencies.length; unit++) {
                evoked[unit][onset + (int) Math.round(latencies[unit] + jitter * random.nextGaussian())] = true;
            }
        }
        return Unconnected.spikes(BINS, BINS, (unit, step) -> evoked[unit][step] ? 0.5 : 0.01, random);
    }
}
