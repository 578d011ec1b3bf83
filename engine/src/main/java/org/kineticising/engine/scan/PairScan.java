package org.kineticising.engine.scan;

import java.util.Optional;
import org.kineticising.engine.scan.Baselines.Posterior;
import org.kineticising.engine.scan.ResponseSearch.Choice;

/**
 * Weighs four accounts of one correlogram: no connection, one in either direction, and both. Each account may use any
 * baseline, so neither shared input nor a response the other way passes for a connection. Not thread-safe.
 */
final class PairScan {
    /** The chance of a connection, before the data, where one account is weighed against another. */
    private static final double CONNECTED_SHARE = 0.1;

    private final Survey survey;
    private final UnitPair units;
    private final Baselines baselines;
    private final PoissonModel model;
    private final ResponseSearch search;
    private final Term thirdUnits;

    /**
     * The prediction holds a faint echo of the pair's own response. Free to grow, it would hide a tall response from
     * the search.
     */
    private final Term pinnedThirdUnits;

    PairScan(Survey survey, UnitPair units, Baselines baselines) {
        this.survey = survey;
        this.units = units;
        this.baselines = baselines;
        model = new PoissonModel(survey.correlograms().between(units.first(), units.second()), survey.exposure());
        search = new ResponseSearch(survey, model);
        thirdUnits = Term.predicted(survey.thirdUnits().predict(units), survey.exposure());
        pinnedThirdUnits = thirdUnits.pinned();
    }

    Directions scan() {
        if (model.empty() || survey.sameCell(units)) {
            return new Directions(
                    Finding.nothing(survey.forward().get(0)),
                    Finding.nothing(survey.backward().get(0)));
        }
        Fit unconnected = withThirdUnits();
        Directions glance = search.glance(unconnected);
        // The stimulus is slow to count, so it waits until there is something to explain.
        if (survey.trials().repeated() && ResponseSearch.promising(glance.stronger())) {
            unconnected = withStimulus(unconnected);
            glance = search.glance(unconnected);
        }
        return ResponseSearch.promising(glance.stronger()) ? weigh(glance.stronger(), unconnected) : glance;
    }

    /** The pair's likelihood under each baseline prior, up to a factor, allowing for a connection. */
    Optional<double[]> likelihoods() {
        if (model.empty() || survey.sameCell(units)) {
            return Optional.empty();
        }
        Fit unconnected = survey.trials().repeated() ? withStimulus(withThirdUnits()) : withThirdUnits();
        Posterior none = explore(unconnected);
        Finding glance = search.glance(unconnected).stronger();
        double[] likelihoods = new double[none.logEvidences().length];
        double logTotal = none.logEvidence();
        if (ResponseSearch.promising(glance)) {
            Choice choice = search.add(glance, unconnected);
            Posterior one = explore(choice.fit());
            logTotal = either(none, one, choice.response());
            one.addLikelihoods(likelihoods, logChance(choice.response()) - logTotal);
        }
        none.addLikelihoods(likelihoods, -logTotal);
        return Optional.of(likelihoods);
    }

    private Fit withThirdUnits() {
        return model.fit(model.flat(baselines.typical()).with(pinnedThirdUnits));
    }

    /** Frees the prediction of third units and the baseline, to explain the pair as well as they can. */
    private Posterior explore(Fit fit) {
        return baselines.explore(
                model, fit.replacing(pinnedThirdUnits, thirdUnits).with(thirdUnits.skew()));
    }

    private Fit withStimulus(Fit fit) {
        return model.fit(fit.with(Term.predicted(survey.trials().shiftPredictor(units), survey.exposure())));
    }

    private Directions weigh(Finding glance, Fit unconnected) {
        Posterior none = explore(unconnected);
        Choice first = search.add(glance, unconnected);
        Posterior firstOnly = explore(first.fit());
        Finding back = search.glanceBack(first);
        if (!ResponseSearch.promising(back)) {
            double logBayesFactor = firstOnly.logEvidence() - none.logEvidence();
            return Directions.of(finding(first.response(), firstOnly.fit(), logBayesFactor), back);
        }
        Choice second = search.add(back, first.fit());
        Posterior both = explore(second.fit());
        Posterior secondOnly = explore(second.fit().without(first.response().term()));
        double withoutFirst = either(none, secondOnly, second.response());
        double withoutSecond = either(none, firstOnly, first.response());
        return Directions.of(
                findingBeside(second.response(), first.response(), firstOnly, both, withoutFirst),
                findingBeside(first.response(), second.response(), secondOnly, both, withoutSecond));
    }

    /** The finding for a response, whether or not the opposite one is there. */
    private Finding findingBeside(
            Response opposite, Response response, Posterior alone, Posterior both, double logEvidenceWithout) {
        Posterior likelier = alone.logEvidence() > both.logEvidence() + logChance(opposite) ? alone : both;
        return finding(response, likelier.fit(), either(alone, both, opposite) - logEvidenceWithout);
    }

    private Finding finding(Response response, Fit fit, double logBayesFactor) {
        double height = fit.height(response.term());
        double error = fit.standardError(response.term());
        boolean credible = height > 0 || Valley.under(response, model.counts(), model.exposure());
        // The Bayes factor pays for not knowing the height. A likelihood ratio does not.
        double logRatio = logBayesFactor + Math.log(response.term().priorDeviation() / error);
        double dispersion = survey.trials().dispersion(units, response.term());
        return new Finding(response, height, error * Math.sqrt(dispersion), credible ? logRatio / dispersion : 0);
    }

    /** The log evidence of an account that may or may not hold the response. */
    private static double either(Posterior without, Posterior with, Response response) {
        double absent = without.logEvidence();
        double present = with.logEvidence() + logChance(response);
        return Math.max(absent, present) + Math.log1p(Math.exp(-Math.abs(absent - present)));
    }

    private static double logChance(Response response) {
        return Math.log(CONNECTED_SHARE) + response.logShare();
    }
}
