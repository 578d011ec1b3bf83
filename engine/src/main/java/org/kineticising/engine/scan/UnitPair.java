package org.kineticising.engine.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.spikes.SpikeTrains;

/** Two units, the first with the smaller index. */
record UnitPair(int first, int second) {
    /** Of the trains that {@link #of} gives. */
    static final UnitPair ONLY = new UnitPair(0, 1);

    /** All pairs, or this many of them at even steps. */
    static List<UnitPair> sample(int units, int most) {
        List<UnitPair> sample = new ArrayList<>();
        long all = (long) units * (units - 1) / 2;
        long seen = 0;
        for (int first = 0; first < units; first++) {
            for (int second = first + 1; second < units; second++) {
                if (seen++ * most % all < most) {
                    sample.add(new UnitPair(first, second));
                }
            }
        }
        return sample;
    }

    /** The trains of these two alone. */
    SpikeTrains of(SpikeTrains spikes) {
        long[][][] times = new long[spikes.trials()][][];
        Arrays.setAll(times, trial -> new long[][] {spikes.times(trial, first), spikes.times(trial, second)});
        return SpikeTrains.ofNanoseconds(times);
    }
}
