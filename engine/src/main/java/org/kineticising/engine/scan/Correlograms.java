package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** Counts pairs of spikes by lag, positive where the second unit fires later. No pair spans two trials. */
final class Correlograms {
    private final SpikeTrains spikes;
    private final Lags lags;
    private final Timeline[] timelines;

    Correlograms(SpikeTrains spikes, Lags lags) {
        this.spikes = spikes;
        this.lags = lags;
        timelines = new Timeline[spikes.trials()];
        for (int trial = 0; trial < timelines.length; trial++) {
            timelines[trial] = new Timeline(spikes, trial);
        }
    }

    /** One unit's correlograms with every unit. Much quicker than pair by pair. */
    int[][] withAll(int first) {
        int[][] counts = new int[spikes.units()][lags.bins()];
        for (int trial = 0; trial < timelines.length; trial++) {
            for (long time : spikes.times(trial, first)) {
                timelines[trial].countAround(time, lags, counts);
            }
        }
        return counts;
    }

    int[] between(int first, int second) {
        int[] counts = new int[lags.bins()];
        for (int trial = 0; trial < spikes.trials(); trial++) {
            count(spikes.times(trial, first), spikes.times(trial, second), counts);
        }
        return counts;
    }

    int[] inTrial(int first, int second, int trial) {
        int[] counts = new int[lags.bins()];
        count(spikes.times(trial, first), spikes.times(trial, second), counts);
        return counts;
    }

    /** Sums the correlograms of the first unit's trials with the second's 1 to {@code shifts} trials later. */
    int[] acrossTrials(int first, int second, int shifts) {
        int[] counts = new int[lags.bins()];
        for (int trial = 0; trial < spikes.trials(); trial++) {
            for (int shift = 1; shift <= shifts; shift++) {
                count(spikes.times(trial, first), spikes.times((trial + shift) % spikes.trials(), second), counts);
            }
        }
        return counts;
    }

    private void count(long[] first, long[] second, int[] counts) {
        long limit = lags.limitNanoseconds();
        int reach = lags.reach();
        int start = 0;
        for (long time : first) {
            while (start < second.length && second[start] <= time - limit) {
                start++;
            }
            for (int index = start; index < second.length && second[index] < time + limit; index++) {
                counts[reach + Lags.lagOf(second[index] - time)]++;
            }
        }
    }
}
