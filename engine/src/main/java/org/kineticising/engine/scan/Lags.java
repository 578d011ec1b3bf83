package org.kineticising.engine.scan;

/**
 * The bins of a correlogram: one for each whole millisecond from −reach to reach, at index reach + lag.
 *
 * @param longestDelay the last lag at which a response may begin
 */
record Lags(int longestDelay) {
    static final long BIN_NANOSECONDS = 1_000_000;

    /** Lags past the longest delay, where a late response decays and the baseline shows again. */
    private static final int FLANK = 15;

    int reach() {
        return longestDelay + FLANK;
    }

    int bins() {
        return 2 * reach() + 1;
    }

    /** Differences smaller than this in size have a bin. */
    long limitNanoseconds() {
        return reach() * BIN_NANOSECONDS + BIN_NANOSECONDS / 2;
    }

    /** Rounds halves away from zero, so that swapping two units mirrors their correlogram exactly. */
    static int lagOf(long nanoseconds) {
        int size = (int) ((Math.abs(nanoseconds) + BIN_NANOSECONDS / 2) / BIN_NANOSECONDS);
        return nanoseconds < 0 ? -size : size;
    }
}
