package org.kineticising.engine.scan;

import java.util.Arrays;

/**
 * A pair's two findings, each with the counts that are expected without it. Those are 0 in the bins that were left out.
 *
 * @param efficiency as in {@link PairResult}
 */
record PairFit(
        int[] counts, Directions findings, double[] forwardBaseline, double[] backwardBaseline, double efficiency) {
    PairResult result(int side) {
        Finding finding = findings.toward(side);
        double[] baseline = baseline(side);
        double excess = 0;
        for (int bin = finding.response().from(); bin < finding.response().to(); bin++) {
            excess += baseline[bin] * (finding.ratio(bin) - 1);
        }
        return new PairResult(finding, excess, Vectors.sum(baseline) / baseline.length, efficiency);
    }

    Correlogram correlogram(DirectedPair name, int side) {
        double[] baseline = Arrays.stream(baseline(side))
                .map(count -> count > 0 ? count : Double.NaN)
                .toArray();
        double[] fitted = new double[baseline.length];
        Arrays.setAll(fitted, bin -> baseline[bin] * findings.toward(side).ratio(bin));
        return new Correlogram(name, side, counts, baseline, fitted);
    }

    private double[] baseline(int side) {
        return side > 0 ? forwardBaseline : backwardBaseline;
    }
}
