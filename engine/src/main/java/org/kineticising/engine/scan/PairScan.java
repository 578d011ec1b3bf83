package org.kineticising.engine.scan;

import java.util.List;
import org.kineticising.engine.scan.Baselines.Posterior;
import org.kineticising.engine.scan.ResponseSearch.Candidate;

/** Tests both directions of a pair, so that neither a response nor shared input passes for a response the other way. */
final class PairScan {
    /** The chance of a connection, before the data, where one explanation is weighed against another. */
    private static final double CONNECTED_SHARE = 0.1;

    /** Findings from the first unit to the second, and back. */
    record Directions(Finding forward, Finding backward) {
        static Directions of(Finding one, Finding other) {
            return one.response().side() > 0 ? new Directions(one, other) : new Directions(other, one);
        }
    }

    private final List<Response> forward;
    private final List<Response> backward;
    private final Baselines baselines;

    PairScan(Lags lags, Baselines baselines) {
        forward = Response.all(1, lags);
        backward = Response.all(-1, lags);
        this.baselines = baselines;
    }

    Directions scan(Pair pair) {
        if (pair.empty()) {
            return new Directions(Finding.nothing(forward.get(0)), Finding.nothing(backward.get(0)));
        }
        ResponseSearch search = new ResponseSearch(pair, baselines);
        Candidate ahead = search.best(forward);
        Candidate behind = search.best(backward);
        Candidate stronger = ahead.merit() >= behind.merit() ? ahead : behind;
        Candidate weaker = stronger == ahead ? behind : ahead;
        if (stronger.finding().notable()) {
            return together(pair, search, stronger, stronger.finding());
        }
        // Responses both ways can each hide the other, by making the baseline look rough.
        Finding glanceAhead = search.glance(forward);
        Finding glanceBehind = search.glance(backward);
        if (Math.max(glanceAhead.p(), glanceBehind.p()) < Finding.NOTABLE_P) {
            return together(pair, search, stronger, stronger == ahead ? glanceAhead : glanceBehind);
        }
        return Directions.of(stronger.finding(), weaker.finding());
    }

    /** The pair's likelihood under each prior, up to a factor, allowing for a connection in either direction. */
    double[] likelihoods(Pair pair) {
        ResponseSearch search = new ResponseSearch(pair, baselines);
        Posterior without = search.without();
        double[] likelihoods = new double[without.fits().length];
        Candidate ahead = search.best(forward);
        Candidate behind = search.best(backward);
        Candidate best = ahead.merit() >= behind.merit() ? ahead : behind;
        double scale = without.logEvidence() + Math.max(0, best.merit());
        without.addLikelihoods(likelihoods, -scale);
        if (best.posterior() != null) {
            best.posterior().addLikelihoods(likelihoods, logChance(best.finding()) - scale);
        }
        return likelihoods;
    }

    /** Each response must be needed beside the other, and the two must beat a baseline alone at the price of both. */
    private Directions together(Pair pair, ResponseSearch alone, Candidate stronger, Finding start) {
        Candidate second = opposite(pair, start);
        if (second.finding().notable()) {
            Candidate first = opposite(pair, second.finding());
            if (first.finding().notable()) {
                double joint = first.posterior().logEvidence()
                        + pair.model().logLikelihoodGiven(second.finding())
                        - alone.without().logEvidence();
                double firstLimit = joint + logChance(second.finding());
                if (firstLimit > stronger.logRatio()) {
                    return Directions.of(
                            first.finding().withLogRatioAtMost(firstLimit),
                            opposite(pair, first.finding())
                                    .finding()
                                    .withLogRatioAtMost(joint + logChance(first.finding())));
                }
            }
        }
        return Directions.of(
                stronger.finding(),
                second.finding().withLogRatioAtMost(stronger.finding().logRatio()));
    }

    private Candidate opposite(Pair pair, Finding given) {
        return new ResponseSearch(pair.given(given), baselines)
                .best(given.response().side() > 0 ? backward : forward);
    }

    /** The log prior probability of a response of this delay, shape and height. */
    private static double logChance(Finding finding) {
        double heights = finding.standardError() * Math.sqrt(PoissonModel.HEIGHT_PRECISION);
        return Math.log(CONNECTED_SHARE * heights) + finding.response().logShare();
    }
}
