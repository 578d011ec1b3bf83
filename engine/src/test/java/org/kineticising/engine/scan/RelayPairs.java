package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.kineticising.engine.spikes.SpikeTrains;

/**
 * Separate pairs like a retinal cell and its target in the thalamus. Both follow one stimulus, burst, and are
 * refractory. The synapse is sharp, and stronger after a short interval. Unit 2k drives unit 2k + 1.
 *
 * @param efficacy the chance that a spike after a short interval is passed on, which is three times that after a pause
 * @param jitter of the latency, in milliseconds
 * @param refresh of the screen in hertz, to which both cells lock, or 0
 */
record RelayPairs(int pairs, double seconds, double efficacy, double jitter, double refresh) implements Scenario {
    private static final double FACILITATION_TIME = 15;

    /** @param passed the target's spikes that the source evoked */
    record Pair(long[] source, long[] target, double latency, int passed) {}

    @Override
    public Recording simulate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[][] trains = new long[2 * pairs][];
        double[][] weights = new double[trains.length][trains.length];
        for (int source = 0; source < trains.length; source += 2) {
            Pair pair = pair(random);
            trains[source] = pair.source;
            trains[source + 1] = pair.target;
            weights[source][source + 1] = efficacy;
        }
        return new Recording(Trains.oneTrial(trains), weights);
    }

    Pair pair(SplittableRandom random) {
        double[] drive = drive(random);
        double latency = random.nextDouble(1.8, 4.5);
        double[] source = spikes(random, drive, 0, random.nextDouble(10, 30));
        double[] evoked = evoked(random, source, latency);
        double[] own = spikes(random, drive, latency + random.nextDouble(0, 3), random.nextDouble(0.3, 6));
        double[] target = refractory(DoubleStream.concat(Arrays.stream(own), bursts(random, evoked, 0.15)), 1.5);
        long passed = Arrays.stream(evoked)
                .filter(time -> Arrays.binarySearch(target, time) >= 0)
                .count();
        return new Pair(nanoseconds(source), nanoseconds(target), latency, (int) passed);
    }

    /** By millisecond, a gain that wanders within tens of milliseconds. Each pair's screen is a little different. */
    private double[] drive(SplittableRandom random) {
        double[] drive = new double[(int) (1000 * seconds)];
        double frequency = refresh * random.nextDouble(0.8, 1.2);
        double level = 0;
        for (int step = 0; step < drive.length; step++) {
            level += -level / 20 + Math.sqrt(2.0 / 20) * random.nextGaussian();
            drive[step] = Math.exp(0.8 * level - 0.32 + Math.sin(2 * Math.PI * frequency * step / 1000));
        }
        return drive;
    }

    private static double[] spikes(SplittableRandom random, double[] drive, double lag, double rate) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (int step = 0; step < drive.length; step++) {
            if (random.nextDouble() < rate / 1000 * drive[step]) {
                times.add(step + lag + random.nextDouble());
            }
        }
        return refractory(bursts(random, times.build().toArray(), random.nextDouble(0.4)), random.nextDouble(1.5, 3));
    }

    private double[] evoked(SplittableRandom random, double[] source, double latency) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (int spike = 1; spike < source.length; spike++) {
            double facilitation = Math.exp((source[spike - 1] - source[spike]) / FACILITATION_TIME);
            if (random.nextDouble() < efficacy * (1 + 2 * facilitation) / 3) {
                times.add(source[spike] + latency + jitter * random.nextGaussian());
            }
        }
        return times.build().toArray();
    }

    /** With this chance, a spike is followed by another. */
    private static DoubleStream bursts(SplittableRandom random, double[] times, double chance) {
        double interval = random.nextDouble(2, 4);
        double[] later = Arrays.stream(times)
                .filter(time -> random.nextDouble() < chance)
                .map(time -> time + interval + 0.6 * random.nextExponential())
                .toArray();
        return DoubleStream.concat(Arrays.stream(times), Arrays.stream(later));
    }

    private static double[] refractory(DoubleStream times, double period) {
        double[] kept = times.sorted().toArray();
        int count = 0;
        for (double time : kept) {
            if (count == 0 || time - kept[count - 1] > period) {
                kept[count++] = time;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static long[] nanoseconds(double[] milliseconds) {
        return Arrays.stream(milliseconds)
                .mapToLong(time -> Math.round(time * SpikeTrains.NANOSECONDS_PER_SECOND / 1000))
                .toArray();
    }
}
