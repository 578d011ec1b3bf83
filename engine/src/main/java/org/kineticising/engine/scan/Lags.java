package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/**
 * The bins of a correlogram: one for each whole millisecond from −reach to reach, at index reach + lag.
 *
 * @param longestDelay the last lag at which a response may begin
 */
record Lags(int longestDelay) {
    static final long BIN_NANOSECONDS = 1_000_000;

    /** Lags past the longest delay, where a late response decays and the baseline shows again. */
    static final int FLANK = 15;

    static double seconds(int bins) {
        return (double) bins * BIN_NANOSECONDS / SpikeTrains.NANOSECONDS_PER_SECOND;
    }

    int reach() {
        return longestDelay + FLANK;
    }

    int bins() {
        return 2 * reach() + 1;
    }

    /** The bins together span this long. */
    long spanNanoseconds() {
        return bins() * BIN_NANOSECONDS;
    }

    /**
     * Where the first bin starts for a train's spike. On a sampling grid many lags lie on an edge, so every other spike
     * sends them to the earlier bin, which keeps the bins centred.
     */
    static long start(long[] train, int spike, long spanNanoseconds) {
        return train[spike] - spanNanoseconds / 2 + (spike & 1);
    }
}
