package org.kineticising.engine.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How many units fire within the 50 ms around each moment of a trial. A count holds until the next one's time. */
final class ActiveUnits {
    private static final long STEP = 5_000_000;
    private static final int WINDOW_STEPS = 10;

    private final long[] steps;
    private final int[] counts;

    ActiveUnits(SpikeTrains spikes, int trial) {
        List<long[]> trains = IntStream.range(0, spikes.units())
                .mapToObj(unit -> spikes.times(trial, unit))
                .filter(train -> train.length > 0)
                .toList();
        long first = trains.stream().mapToLong(train -> entry(train[0])).min().orElse(0);
        long last = trains.stream()
                .mapToLong(train -> entry(train[train.length - 1]) + WINDOW_STEPS)
                .max()
                .orElse(0);
        // Listing every step saves a sort, but a few spikes may span years.
        boolean dense =
                last - first < trains.stream().mapToLong(train -> train.length).sum();
        steps = dense ? LongStream.rangeClosed(first, last).toArray() : changes(trains);
        LongToIntFunction place = dense ? step -> (int) (step - first) : step -> Arrays.binarySearch(steps, step);
        counts = new int[steps.length];
        for (long[] train : trains) {
            long covered = Long.MIN_VALUE;
            for (long time : train) {
                counts[place.applyAsInt(Math.max(covered, entry(time)))]++;
                covered = entry(time) + WINDOW_STEPS;
                counts[place.applyAsInt(covered)]--;
            }
        }
        for (int index = 1; index < counts.length; index++) {
            counts[index] += counts[index - 1];
        }
    }

    /** Over the time of all trials, and any more nanoseconds that were recorded beyond their spikes. */
    static int median(List<ActiveUnits> trials, int units, double recorded) {
        double[] durations = new double[units + 1];
        for (ActiveUnits trial : trials) {
            for (int index = 0; index + 1 < trial.size(); index++) {
                durations[trial.counts[index]] += trial.steps[index + 1] - trial.steps[index];
            }
        }
        durations[0] += Math.max(0, recorded / STEP - Arrays.stream(durations).sum());
        double left = Arrays.stream(durations).sum() / 2;
        int median = 0;
        while (left > durations[median]) {
            left -= durations[median++];
        }
        return median;
    }

    int size() {
        return steps.length;
    }

    /** In nanoseconds. */
    long time(int index) {
        return steps[index] * STEP;
    }

    int count(int index) {
        return counts[index];
    }

    /** The first step whose window holds a spike. */
    private static long entry(long time) {
        return Math.floorDiv(time, STEP) - WINDOW_STEPS / 2 + 1;
    }

    private static long[] changes(List<long[]> trains) {
        long[] all = trains.stream()
                .flatMapToLong(Arrays::stream)
                .flatMap(time -> LongStream.of(entry(time), entry(time) + WINDOW_STEPS))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(index -> index == 0 || all[index] != all[index - 1])
                .mapToLong(index -> all[index])
                .toArray();
    }
}
