package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** How to scan. Immutable. */
public final class ScanOptions {
    private final double maxDelay;
    private final boolean dale;
    private final boolean betweenBursts;

    private ScanOptions(double maxDelay, boolean dale, boolean betweenBursts) {
        this.betweenBursts = betweenBursts;
        this.maxDelay = maxDelay;
        this.dale = dale;
    }

    public static ScanOptions withDefaults() {
        return new ScanOptions(DelayScan.DEFAULT_MAX_DELAY, true, true);
    }

    public ScanOptions withMaxDelay(double seconds) {
        if (!(seconds >= DelayScan.SHORTEST_MAX_DELAY && seconds <= DelayScan.LONGEST_MAX_DELAY)) {
            throw new IllegalArgumentException("The longest delay must be from " + DelayScan.SHORTEST_MAX_DELAY + " to "
                    + DelayScan.LONGEST_MAX_DELAY + " s, not " + seconds);
        }
        return new ScanOptions(seconds, dale, betweenBursts);
    }

    /** Whether a source is expected, though not required, to have connections of one sign. */
    public ScanOptions withDale(boolean oneSign) {
        return new ScanOptions(maxDelay, oneSign, betweenBursts);
    }

    /**
     * Whether a network that bursts is also scanned between its bursts, as it is by default.
     *
     * @since 0.3.0
     */
    public ScanOptions withBetweenBursts(boolean also) {
        return new ScanOptions(maxDelay, dale, also);
    }

    /** @since 0.3.0 */
    public boolean betweenBursts() {
        return betweenBursts;
    }

    /** In seconds. */
    public double maxDelay() {
        return maxDelay;
    }

    public boolean dale() {
        return dale;
    }

    Lags lags() {
        return new Lags((int) (Math.round(maxDelay * SpikeTrains.NANOSECONDS_PER_SECOND) / Lags.BIN_NANOSECONDS));
    }
}
