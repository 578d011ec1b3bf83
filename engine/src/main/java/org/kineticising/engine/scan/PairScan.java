package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.scan.Baselines.Posterior;
import org.kineticising.engine.scan.PairFit.Account;
import org.kineticising.engine.scan.ResponseSearch.Choice;

/**
 * Weighs four accounts of one correlogram: no connection, one in either direction, and both. Each account may use any
 * baseline, so neither shared input nor a response the other way passes for a connection. Not thread-safe.
 */
final class PairScan {
    /** The chance of a connection, before the data, where one account is weighed against another. */
    private static final double CONNECTED_SHARE = 0.1;
    /** Up to this p, a tall response is measured as a {@link TallPeak}. */
    private static final double MEASURED_P = 0.01;

    private final ScanData data;
    private final UnitPair units;
    private final Baselines baselines;
    private final int[] counts;
    private final PoissonModel model;
    private final ResponseSearch search;
    private final Term thirdUnits;
    private final List<Term> otherCauses;

    /**
     * The prediction holds a faint echo of the pair's own response. Free to grow, it would hide a tall response from
     * the search.
     */
    private final Term pinnedThirdUnits;

    PairScan(ScanData data, UnitPair units, Baselines baselines) {
        this(data, units, baselines, data.correlograms().between(units), data.exposure(), List.of());
    }

    /** For other counts of the pair, and without the lags from one to the other, in either order. */
    PairScan(
            ScanData data,
            UnitPair units,
            Baselines baselines,
            int[] counts,
            int oneLag,
            int otherLag,
            List<Term> otherCauses) {
        this(data, units, baselines, counts, without(data.exposure(), oneLag, otherLag), otherCauses);
    }

    private PairScan(
            ScanData data,
            UnitPair units,
            Baselines baselines,
            int[] counts,
            double[] exposure,
            List<Term> otherCauses) {
        this.otherCauses = otherCauses;
        this.counts = counts;
        this.data = data;
        this.units = units;
        this.baselines = baselines;
        model = new PoissonModel(counts, exposure, data.deadTime(units));
        search = new ResponseSearch(data, model);
        thirdUnits = Term.predicted(data.thirdUnits().predict(units), data.exposure());
        pinnedThirdUnits = thirdUnits.pinned();
    }

    private static double[] without(double[] exposure, int oneLag, int otherLag) {
        double[] rest = exposure.clone();
        int centre = rest.length / 2;
        Arrays.fill(rest, centre + Math.min(oneLag, otherLag), centre + Math.max(oneLag, otherLag) + 1, 0);
        return rest;
    }

    PairFit scan() {
        if (model.empty()) {
            Directions nothing = new Directions(
                    Finding.nothing(data.forward().get(0)),
                    Finding.nothing(data.backward().get(0)));
            double[] chance = Vectors.times(data.chanceCount(units), model.exposure());
            return scored(nothing, chance, 1);
        }
        Fit unconnected = withThirdUnits();
        ScoreTest test = new ScoreTest(model.counts(), unconnected);
        Directions screen = search.screen(test);
        // The stimulus is slow to count, so it waits until there is something to explain.
        if (data.trials().repeated() && ResponseSearch.promising(screen.stronger())) {
            unconnected = withStimulus(unconnected);
            test = new ScoreTest(model.counts(), unconnected);
            screen = search.screen(test);
        }
        double efficiency = test.efficiency(Sensitivity.reference(data.forward()));
        if (!ResponseSearch.promising(screen.stronger())) {
            return scored(screen, unconnected.expected(), efficiency);
        }
        List<Account> accounts = weigh(screen.stronger(), unconnected);
        int forward = accounts.get(0).finding().response().side() > 0 ? 0 : 1;
        return new PairFit(accounts.get(forward), accounts.get(1 - forward), efficiency, data.artefact(units));
    }

    /** For findings that were only scored, both beside the same baseline. */
    private PairFit scored(Directions findings, double[] baseline, double efficiency) {
        return new PairFit(
                account(findings.toward(1), baseline),
                account(findings.toward(-1), baseline),
                efficiency,
                data.artefact(units));
    }

    private Account account(Finding finding, double[] baseline) {
        return account(finding, Measurement.of(finding, baseline));
    }

    private Account account(Finding finding, Measurement size) {
        long spikes = data.eventCounts()[finding.response().side() > 0 ? units.first() : units.second()];
        return new Account(finding, size, counts, spikes, Timing.of(finding.response()), false);
    }

    /** The pair's likelihood under each baseline prior, up to a factor, allowing for a connection. */
    Optional<double[]> likelihoods() {
        if (model.empty()) {
            return Optional.empty();
        }
        Fit unconnected = data.trials().repeated() ? withStimulus(withThirdUnits()) : withThirdUnits();
        Posterior none = explore(unconnected);
        Finding screen =
                search.screen(new ScoreTest(model.counts(), unconnected)).stronger();
        double[] likelihoods = new double[none.logEvidences().length];
        double logTotal = none.logEvidence();
        if (ResponseSearch.promising(screen)) {
            Choice choice = search.add(screen, unconnected);
            Posterior one = explore(choice.fit());
            logTotal = either(none, one, choice.response());
            one.addLikelihoods(likelihoods, logChance(choice.response()) - logTotal);
        }
        none.addLikelihoods(likelihoods, -logTotal);
        return Optional.of(likelihoods);
    }

    private Fit withThirdUnits() {
        Fit start = model.flat(baselines.typical()).with(pinnedThirdUnits);
        for (Term cause : otherCauses) {
            start = start.with(cause);
        }
        return model.fit(start);
    }

    /** Frees the prediction of third units and the baseline, to explain the pair as well as they can. */
    private Posterior explore(Fit fit) {
        return baselines.explore(
                model, fit.replacing(pinnedThirdUnits, thirdUnits).with(thirdUnits.skew()));
    }

    private Fit withStimulus(Fit fit) {
        return model.fit(fit.with(Term.predicted(data.trials().shiftPredictor(units), data.exposure())));
    }

    /** Both directions, in either order. */
    private List<Account> weigh(Finding screen, Fit unconnected) {
        Posterior none = explore(unconnected);
        Choice first = search.add(screen, unconnected);
        Posterior firstOnly = explore(first.fit());
        Finding back = search.screenBack(first);
        if (!ResponseSearch.promising(back)) {
            double logBayesFactor = firstOnly.logEvidence() - none.logEvidence();
            return List.of(
                    finding(first.response(), firstOnly, logBayesFactor),
                    account(back, firstOnly.fit().expected()));
        }
        Choice second = search.add(back, first.fit());
        Posterior both = explore(second.fit());
        Posterior secondOnly = explore(second.fit().without(first.response().term()));
        double withoutFirst = either(none, secondOnly, second.response());
        double withoutSecond = either(none, firstOnly, first.response());
        return List.of(
                findingBeside(second.response(), first.response(), firstOnly, both, withoutFirst),
                findingBeside(first.response(), second.response(), secondOnly, both, withoutSecond));
    }

    /** The finding for a response, whether or not the opposite one is there. */
    private Account findingBeside(
            Response opposite, Response response, Posterior alone, Posterior both, double logEvidenceWithout) {
        Posterior likelier = alone.logEvidence() > both.logEvidence() + logChance(opposite) ? alone : both;
        return finding(response, likelier, either(alone, both, opposite) - logEvidenceWithout);
    }

    private Account finding(Response response, Posterior account, double logBayesFactor) {
        Fit fit = account.fit();
        Term term = response.term();
        double[] baseline = model.expected(fit.without(term));
        boolean credible = fit.height(term) > 0 || Trough.under(response, model.counts(), model.exposure());
        Finding shaped = finding(
                response,
                fit.height(term),
                fit.standardError(term),
                baseline,
                credible ? logBayesFactor : Double.NEGATIVE_INFINITY);
        Optional<TallPeak> peak = TallPeak.of(response, fit, model, baselines);
        if (peak.isEmpty() || !peak.get().towers() && shaped.p() > MEASURED_P) {
            return account(shaped, baseline);
        }
        Measurement size = peak.get().measure(fit);
        double gain = peak.get().logEvidence() - account.logEvidence();
        Finding finding = peak.get().towers() && gain > 0
                ? finding(response, size.height(), size.standardError(), size.baseline(), logBayesFactor + gain)
                : shaped;
        return account(finding, size.dispersed(finding.dispersion()));
    }

    private Finding finding(Response response, double height, double error, double[] baseline, double logBayesFactor) {
        // The Bayes factor pays for not knowing the height. A likelihood ratio does not.
        double logRatio = Math.max(0, logBayesFactor + Math.log(response.term().priorDeviation() / error));
        double dispersion = data.trials().dispersion(units, response.term())
                * RhythmDispersion.dispersion(response, baseline, model.exposure());
        return new Finding(response, height, error, logRatio, 1).dispersed(dispersion);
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
