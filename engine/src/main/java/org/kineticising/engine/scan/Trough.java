package org.kineticising.engine.scan;

/**
 * Tells inhibition from the foot of a peak. A negative response also fits a shared peak that falls faster on one side,
 * but only inhibition leaves a valley, from which the counts rise again.
 */
final class Trough {
    /**
     * In standard deviations. The foot of a peak passes one time in twenty at most. That halves the false calls under
     * shared input, and costs under 1% of the true ones.
     */
    private static final double DEVIATIONS = 2;

    /** The bins over which the level beyond the valley is taken. */
    private static final int RIM = 6;

    /** The core of a response is where it has this share of its height. */
    private static final double CORE = 0.5;

    private Trough() {}

    /** Whether the response's core lies clearly below the lags that follow it, or the far end of the other side. */
    static boolean under(Response response, double[] counts, double[] exposure) {
        int from = response.from();
        int to = response.to();
        double[] values = response.term().values();
        while (values[from] < CORE) {
            from++;
        }
        while (values[to - 1] < CORE) {
            to--;
        }
        Stretch core = Stretch.of(from, to, counts, exposure);
        int next = response.side() > 0 ? to : from - RIM;
        int far = response.side() > 0 ? 0 : counts.length - Lags.FLANK;
        return core.below(Stretch.of(next, next + RIM, counts, exposure))
                || core.below(Stretch.of(far, far + Lags.FLANK, counts, exposure));
    }

    private record Stretch(double count, double exposure) {
        static Stretch of(int from, int to, double[] counts, double[] exposures) {
            double count = 0;
            double exposure = 0;
            for (int bin = Math.max(0, from); bin < Math.min(counts.length, to); bin++) {
                count += counts[bin];
                exposure += exposures[bin];
            }
            return new Stretch(count, exposure);
        }

        /** At equal rates, this stretch's part of the two counts is binomial. */
        boolean below(Stretch other) {
            double share = exposure / (exposure + other.exposure);
            double total = count + other.count;
            return count < share * total - DEVIATIONS * Math.sqrt(total * share * (1 - share));
        }
    }
}
