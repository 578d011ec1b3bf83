package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;

/** How to scan. Immutable. */
public final class ScanOptions {
    private final double maxDelay;
    private final boolean dale;

    private ScanOptions(double maxDelay, boolean dale) {
        this.maxDelay = maxDelay;
        this.dale = dale;
    }

    public static ScanOptions withDefaults() {
        return new ScanOptions(DelayScan.DEFAULT_MAX_DELAY, true);
    }

    public ScanOptions withMaxDelay(double seconds) {
        if (!(seconds >= DelayScan.SHORTEST_MAX_DELAY && seconds <= DelayScan.LONGEST_MAX_DELAY)) {
            throw new IllegalArgumentException("The longest delay must be from " + DelayScan.SHORTEST_MAX_DELAY + " to "
                    + DelayScan.LONGEST_MAX_DELAY + " s, not " + seconds);
        }
        return new ScanOptions(seconds, dale);
    }

    /** Whether a source is expected, though not required, to have connections of one sign. */
    public ScanOptions withDale(boolean oneSign) {
        return new ScanOptions(maxDelay, oneSign);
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
