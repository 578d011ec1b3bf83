package org.kineticising.engine.scan;

/**
 * The evidence for one pair, in bins of a millisecond. It counts what the scan counts: a burst once, and neither shared
 * events nor spikes that were counted twice. Baseline and fit are NaN in the bins that the test left out.
 */
public final class Correlogram {
    private final DirectedPair pair;
    private final int side;
    private final int[] counts;
    private final double[] baseline;
    private final double[] fitted;

    /** With a side of −1, the arrays run from the last lag to the first. */
    Correlogram(DirectedPair pair, int side, int[] counts, double[] baseline, double[] fitted) {
        this.pair = pair;
        this.side = side;
        this.counts = counts;
        this.baseline = baseline;
        this.fitted = fitted;
    }

    public DirectedPair pair() {
        return pair;
    }

    public int bins() {
        return counts.length;
    }

    /** The bin's centre in seconds, positive where the target fires later. */
    public double lag(int bin) {
        return Lags.seconds(bin - counts.length / 2);
    }

    public int count(int bin) {
        return counts[index(bin)];
    }

    /** The count that is expected without this connection. A response in the other direction is part of it. */
    public double baseline(int bin) {
        return baseline[index(bin)];
    }

    /** The count that is expected with it. */
    public double fitted(int bin) {
        return fitted[index(bin)];
    }

    private int index(int bin) {
        return side > 0 ? bin : counts.length - 1 - bin;
    }
}
