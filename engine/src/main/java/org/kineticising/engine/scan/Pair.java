package org.kineticising.engine.scan;

/** The correlogram of two units, ready to fit. */
record Pair(PoissonModel model, Dispersion dispersion, boolean empty) {
    /** The widest gap, in bins to each side, that spike sorting is taken to leave around lag 0. */
    private static final int LONGEST_DEAD_TIME = 3;

    private static final double DEAD_TIME_DEVIATIONS = 2;

    /** Leaves out any dead time around lag 0. */
    static Pair of(int[] raw, double[] recordingExposure, Dispersion dispersion) {
        int reach = recordingExposure.length / 2;
        int dead = deadTime(raw, reach);
        double[] counts = new double[recordingExposure.length];
        double[] exposure = new double[counts.length];
        boolean empty = true;
        for (int bin = 0; bin < counts.length; bin++) {
            if (Math.abs(bin - reach) > dead && recordingExposure[bin] > 0) {
                counts[bin] = raw[bin];
                exposure[bin] = recordingExposure[bin];
                empty &= raw[bin] == 0;
            }
        }
        return new Pair(new PoissonModel(counts, exposure), dispersion, empty);
    }

    Pair given(Finding finding) {
        return new Pair(model.given(finding), dispersion, empty);
    }

    /** Sorting loses overlapping spikes whichever comes first, so lag 0 and both sides of it must be low. */
    private static int deadTime(int[] raw, int centre) {
        int dead = -1;
        int inside = raw[centre];
        for (int lag = 1; lag <= LONGEST_DEAD_TIME; lag++) {
            double outside = Math.min(
                            raw[centre + lag + 1] + raw[centre + lag + 2],
                            raw[centre - lag - 1] + raw[centre - lag - 2])
                    / 2.0;
            double level = (double) inside / (2 * lag - 1);
            if (level < outside / 4 && outside * (2 * lag - 1) > DEAD_TIME_DEVIATIONS * DEAD_TIME_DEVIATIONS) {
                dead = lag;
            }
            inside += raw[centre + lag] + raw[centre - lag];
        }
        return dead;
    }
}
