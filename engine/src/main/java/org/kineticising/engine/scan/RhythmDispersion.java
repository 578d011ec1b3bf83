package org.kineticising.engine.scan;

import java.util.stream.IntStream;

/**
 * No baseline follows a strong rhythm exactly. It errs in proportion to the rhythm's swings, and in a trough that error
 * is far above the noise of the few counts there.
 */
final class RhythmDispersion {
    /** The error of a bin, as a share of how far it lies below the baseline's interquartile range. */
    private static final double ERROR = 0.1;

    private RhythmDispersion() {}

    /** How many times the Poisson variance the counts under a response have. */
    static double dispersion(Response response, double[] baseline, double[] exposure) {
        double[] rates = IntStream.range(0, baseline.length)
                .filter(bin -> exposure[bin] > 0)
                .mapToDouble(bin -> baseline[bin] / exposure[bin])
                .sorted()
                .toArray();
        double swing = rates[3 * rates.length / 4] - rates[rates.length / 4];
        double poisson = 0;
        double misfit = 0;
        for (int bin = response.from(); bin < response.to(); bin++) {
            double square = Math.pow(response.term().values()[bin], 2);
            poisson += square * baseline[bin];
            misfit += square * Math.pow(ERROR * Math.max(0, swing * exposure[bin] - baseline[bin]), 2);
        }
        return poisson > 0 ? 1 + misfit / poisson : 1;
    }
}
