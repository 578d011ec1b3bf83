package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.spikes.BurstLeaders;
import org.kineticising.engine.spikes.NetworkBursts;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Prints the simulated figures of docs/reference/study.md. */
public final class StudyReport {
    private static final double SECONDS = 600;
    private static final double NANOSECONDS = SpikeTrains.NANOSECONDS_PER_SECOND;
    private static final int RECORDINGS = 40;

    private StudyReport() {}

    /** A recording, and how many bursts were planted in it. */
    private record Culture(SpikeTrains spikes, int planted) {}

    public static void print() {
        System.out.println("| Units | Rate between bursts | Bursts planted | Found | Recordings with a leader |");
        long seed = 5000;
        for (int units : new int[] {6, 16, 60}) {
            for (double rate : new double[] {0.3, 1, 5}) {
                for (boolean bursting : new boolean[] {false, true}) {
                    int planted = 0;
                    int found = 0;
                    int led = 0;
                    for (int recording = 0; recording < RECORDINGS; recording++) {
                        Culture culture = culture(units, rate, bursting, new Random(seed++));
                        List<NetworkBursts.Burst> bursts = NetworkBursts.of(culture.spikes, SECONDS * NANOSECONDS)
                                .beyondChance(SECONDS * NANOSECONDS)
                                .bursts();
                        double[] p = Arrays.stream(BurstLeaders.of(
                                                culture.spikes, bursts, SECONDS * NANOSECONDS, Work.onThreads(1))
                                        .p())
                                .filter(Double::isFinite)
                                .toArray();
                        planted += culture.planted;
                        found += bursts.size();
                        led += Arrays.stream(FalseDiscovery.qValues(p)).anyMatch(q -> q <= FalseDiscovery.LEVEL)
                                ? 1
                                : 0;
                    }
                    System.out.printf(
                            Locale.ROOT,
                            "| %d | %.1f Hz | %d | %d | %d of %d |%n",
                            units,
                            rate,
                            planted,
                            found,
                            led,
                            RECORDINGS);
                }
            }
        }
    }

    /** Rates are log-normal, in bursts and between them independently. No unit leads. */
    private static Culture culture(int units, double rate, boolean bursting, Random random) {
        double[] starts = DoubleStream.iterate(
                        2, start -> bursting && start < SECONDS - 1, start -> start + random.nextDouble(2, 10))
                .toArray();
        long[][] trains = new long[units][];
        for (int unit = 0; unit < units; unit++) {
            double inBursts = 40 * Math.exp(0.6 * random.nextGaussian());
            trains[unit] = DoubleStream.concat(
                            poisson(0, SECONDS, rate * Math.exp(0.6 * random.nextGaussian()), random),
                            Arrays.stream(starts).flatMap(start -> poisson(start, start + 0.2, inBursts, random)))
                    .mapToLong(time -> Math.round(time * NANOSECONDS))
                    .sorted()
                    .toArray();
        }
        return new Culture(SpikeTrains.ofNanoseconds(new long[][][] {trains}), starts.length);
    }

    private static DoubleStream poisson(double from, double to, double rate, Random random) {
        return DoubleStream.iterate(from, time -> time < to, time -> time + random.nextExponential() / rate)
                .skip(1);
    }
}
