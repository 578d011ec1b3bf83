package org.kineticising.engine.scan;

import java.util.Arrays;

/**
 * A pair's two findings and their sizes. The baselines are 0 in the bins that were left out.
 *
 * @param efficiency as in {@link PairResult}
 */
record PairFit(int[] counts, Account forward, Account backward, double efficiency) {
    /** One direction's test and size. */
    record Account(Finding finding, Measurement size) {
        Account(Finding finding, double[] baseline) {
            this(finding, Measurement.of(finding, baseline));
        }
    }

    /** For findings that were only scored, both beside the same baseline. */
    PairFit(int[] counts, Directions findings, double[] baseline, double efficiency) {
        this(counts, new Account(findings.toward(1), baseline), new Account(findings.toward(-1), baseline), efficiency);
    }

    PairResult result(int side) {
        Measurement size = toward(side).size;
        return new PairResult(
                toward(side).finding,
                size.height(),
                size.standardError(),
                size.excess(),
                Vectors.sum(size.baseline()) / counts.length,
                efficiency);
    }

    Correlogram correlogram(DirectedPair name, int side) {
        Measurement size = toward(side).size;
        double[] shape = toward(side).finding.response().term().values();
        double[] baseline = Arrays.stream(size.baseline())
                .map(count -> count > 0 ? count : Double.NaN)
                .toArray();
        double[] fitted = new double[baseline.length];
        Arrays.setAll(fitted, bin -> baseline[bin] * Math.exp(size.height() * shape[bin]));
        return new Correlogram(name, side, counts, baseline, fitted);
    }

    private Account toward(int side) {
        return side > 0 ? forward : backward;
    }
}
