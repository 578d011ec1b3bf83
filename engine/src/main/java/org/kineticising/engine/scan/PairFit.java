package org.kineticising.engine.scan;

import java.util.Arrays;

/**
 * A pair's two findings and their sizes. The baselines are 0 in the bins that were left out.
 *
 * @param efficiency as in {@link PairResult}
 */
record PairFit(Account forward, Account backward, double efficiency, Artefact artefact) {
    /**
     * One direction's test and size.
     *
     * @param counts those that it was measured on, like the source's spikes
     * @param settled whether it rests on more than the pair's plain correlogram, which must then not revise it
     */
    record Account(Finding finding, Measurement size, int[] counts, long sourceSpikes, Timing timing, boolean settled) {
        int side() {
            return finding.response().side();
        }

        boolean excites() {
            return finding.height() > 0;
        }

        Account with(Timing other) {
            return new Account(finding, size, counts, sourceSpikes, other, settled);
        }

        /** With another {@link Finding#merit}, which settles it. */
        Account withMerit(double merit) {
            double logRatio = Math.max(0, merit - finding.response().logShare());
            Finding other = new Finding(
                    finding.response(), finding.height(), finding.standardError(), logRatio, finding.dispersion());
            return new Account(other, size, counts, sourceSpikes, timing, true);
        }

        Account dispersed(double dispersion) {
            return new Account(
                    finding.dispersed(dispersion), size.dispersed(dispersion), counts, sourceSpikes, timing, settled);
        }
    }

    Account toward(int side) {
        return side > 0 ? forward : backward;
    }

    Account stronger() {
        return forward.finding.merit() >= backward.finding.merit() ? forward : backward;
    }

    PairFit with(Account account) {
        return account.side() > 0
                ? new PairFit(account, backward, efficiency, artefact)
                : new PairFit(forward, account, efficiency, artefact);
    }

    PairFit with(Artefact other) {
        return new PairFit(forward, backward, efficiency, other);
    }

    PairResult result(int side) {
        Account account = toward(side);
        Measurement size = account.size;

        return new PairResult(
                account.finding,
                size.height(),
                size.standardError(),
                size.excess(),
                size.chanceCount(),
                efficiency,
                account.sourceSpikes,
                account.timing,
                account.settled,
                artefact);
    }

    Correlogram correlogram(DirectedPair name, int side) {
        Measurement size = toward(side).size;
        double[] shape = toward(side).finding.response().term().values();
        double[] baseline = Arrays.stream(size.baseline())
                .map(count -> count > 0 ? count : Double.NaN)
                .toArray();
        double[] fitted = new double[baseline.length];
        Arrays.setAll(fitted, bin -> baseline[bin] * Math.exp(size.height() * shape[bin]));
        return new Correlogram(name, side, toward(side).counts, baseline, fitted);
    }
}
