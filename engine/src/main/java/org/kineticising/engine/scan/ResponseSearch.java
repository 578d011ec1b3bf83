package org.kineticising.engine.scan;

import java.util.List;
import org.kineticising.engine.scan.Baselines.Posterior;

/** Finds the response that best explains one correlogram, and weighs it against every likely baseline. */
final class ResponseSearch {
    /** A response with a larger p than this against one plain baseline gets no closer look. */
    private static final double PROMISING_P = 0.2;

    /** Below this merit, moving a response by a bin cannot make it significant. */
    private static final double WORTH_REFINING = -1;

    private static final int MOST_REFINEMENTS = 4;

    /**
     * A response and its fits.
     *
     * @param posterior null for a response that was not promising
     * @param logRatio before any allowance for bursts and rhythms
     */
    record Candidate(Finding finding, Posterior posterior, double logRatio) {
        /** The log likelihood ratio, less the price of the search. */
        double merit() {
            return logRatio + finding.response().logShare();
        }
    }

    private final Pair pair;
    private final PoissonModel model;
    private final Baselines baselines;
    private final Fit plain;
    private Posterior without;

    ResponseSearch(Pair pair, Baselines baselines) {
        this.pair = pair;
        this.baselines = baselines;
        model = pair.model();
        plain = model.fit(baselines.prior(Smoothness.PLAIN), null, model.flat());
    }

    Posterior without() {
        if (without == null) {
            without = baselines.explore(model, null, Smoothness.PLAIN, plain);
        }
        return without;
    }

    /** The best response against a plain baseline, which cannot bend to hide it. Shared input fools this test. */
    Finding glance(List<Response> responses) {
        Smoothness prior = baselines.prior(Smoothness.PLAIN);
        Response response = model.mostPromising(responses, prior, plain);
        Fit fit = model.fit(prior, response, plain);
        double logRatio = fit.logEvidence() - plain.logEvidence();
        return new Finding(response, fit.height(), 1 / Math.sqrt(fit.information()), logRatio, Finding.NO_CONTRAST);
    }

    Candidate best(List<Response> responses) {
        Finding glance = glance(responses);
        if (glance.p() > PROMISING_P) {
            return new Candidate(glance, null, glance.logRatio());
        }
        Response response = glance.response();
        Posterior with = baselines.explore(model, response, Smoothness.PLAIN, plain);
        Response other = model.mostPromising(
                responses, baselines.prior(without().best()), without().fit());
        if (other != response) {
            Posterior rival =
                    baselines.explore(model, other, without().best(), without().fit());
            if (rival.logEvidence() + other.logShare() > with.logEvidence() + response.logShare()) {
                response = other;
                with = rival;
            }
        }
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            if (with.logEvidence() + response.logShare() - without().logEvidence() < WORTH_REFINING) {
                break;
            }
            Fit start = model.baselineOf(with.fit());
            Response better = bestNear(response, responses, with, start);
            if (better == response) {
                break;
            }
            response = better;
            with = baselines.explore(model, better, with.best(), start);
        }
        return judge(response, with);
    }

    /** Scores misjudge a tall response, so its neighbours are fitted in full. */
    private Response bestNear(Response response, List<Response> responses, Posterior with, Fit start) {
        Response best = response;
        double bestMerit = with.fit().logEvidence() + response.logShare();
        for (Response near : responses) {
            if (near != response && Math.abs(near.delay() - response.delay()) <= 1) {
                double merit =
                        model.fit(baselines.prior(with.best()), near, start).logEvidence() + near.logShare();
                if (merit > bestMerit) {
                    best = near;
                    bestMerit = merit;
                }
            }
        }
        return best;
    }

    /** A rough baseline and overdispersion describe the same noise, so the harsher of the two counts, not both. */
    private Candidate judge(Response response, Posterior with) {
        Fit fit = with.fit();
        Smoothness prior = baselines.prior(with.best());
        double[] weights = model.contrast(prior, response, fit);
        double[] residuals = new double[weights.length];
        for (int bin = 0; bin < weights.length; bin++) {
            double deviation = Math.sqrt(fit.expected()[bin]);
            weights[bin] *= deviation;
            residuals[bin] = deviation > 0 ? (model.counts()[bin] - fit.expected()[bin]) / deviation : 0;
        }
        double inflation = Math.max(1, pair.dispersion().variance(weights, residuals) / fit.information());
        Fit known = without().fits()[with.best()];
        Fit rival = known != null ? known : model.fit(prior, null, without().fit());
        double logRatio = with.logEvidence() - without().logEvidence();
        Finding finding = new Finding(
                response,
                fit.height(),
                Math.sqrt(inflation / fit.information()),
                Math.min(logRatio, (fit.logEvidence() - rival.logEvidence()) / inflation),
                model.contrast(prior, response, model.baselineOf(fit)));
        return new Candidate(finding, with, logRatio);
    }
}
