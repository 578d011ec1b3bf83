package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.work.Work;

/**
 * Tests the candidates again, for the one shape of each sign and the delays that the recording's sure connections have.
 * A peak from an unrecorded cell is blunter than a connection's, and fits that shape less well.
 */
final class TemplateMatching {
    private static final double AT_ONCE = 1e-3;
    private static final List<MatchedFilter.Shape> SHAPES = List.of(
            new MatchedFilter.Shape(AT_ONCE, 0.8),
            new MatchedFilter.Shape(AT_ONCE, 1.7),
            new MatchedFilter.Shape(AT_ONCE, 3.5),
            new MatchedFilter.Shape(AT_ONCE, 8),
            new MatchedFilter.Shape(0.5, 1.2),
            new MatchedFilter.Shape(0.5, 3),
            new MatchedFilter.Shape(1.5, 1.5),
            new MatchedFilter.Shape(3, 2),
            new MatchedFilter.Shape(2, 6));
    /** The onsets that are tried in each millisecond. */
    private static final int ONSETS = 2;

    private static final double SURE = 0.8;
    /** A sign with fewer sure connections gets no template. */
    private static final int FEWEST_SURE = 3;
    /** Matching is limited to this many of the best candidates, which bounds its time. */
    private static final int MOST_CANDIDATES = 10_000;
    /** A sure connection's onset is sought within this many milliseconds of the first stage's. */
    private static final double NEAR = 2.6;
    /** The usual delays count as this many connections. */
    private static final double PRIOR_DELAYS = 3;

    /** A sure connection's best z under each shape, and its best fit under any. */
    private record Match(double[] z, double[] fit) {}

    private final Lags lags;
    private final double[] delays;
    private final Work work;
    private final List<Background> backgrounds;
    private final List<double[][]> templates;
    private final Map<UnitPair, ResidualCorrelogram> traces = new LinkedHashMap<>();
    private final Map<DirectedPair, Match> matches = new HashMap<>();
    private final Map<UnitPair, Integer> chosen = new HashMap<>();

    private TemplateMatching(ScanData data, List<Candidate> examined, List<Candidate> sure, Work work) {
        this.work = work;
        lags = data.lags();
        delays = IntStream.rangeClosed(1, ONSETS * lags.longestDelay())
                .mapToDouble(step -> (double) step / ONSETS)
                .toArray();
        backgrounds = Background.all(lags, work.quiet());
        templates = SHAPES.stream()
                .map(shape -> Arrays.stream(delays)
                        .mapToObj(delay -> shape.at(delay, lags))
                        .toArray(double[][]::new))
                .toList();
        List<UnitPair> pairs = examined.stream()
                .map(candidate -> candidate.pair().units())
                .distinct()
                .toList();
        List<ResidualCorrelogram> counted =
                work.part(0, 0.3).map(pairs.size(), index -> ResidualCorrelogram.of(data, pairs.get(index)));
        IntStream.range(0, pairs.size()).forEach(index -> traces.put(pairs.get(index), counted.get(index)));
        List<MatchedFilter> filters = templates.stream()
                .map(shape -> new MatchedFilter(Background.usual(backgrounds), shape))
                .toList();
        List<Match> found = work.part(0.3, 0.5).map(sure.size(), index -> match(sure.get(index), filters));
        IntStream.range(0, sure.size())
                .forEach(index -> matches.put(sure.get(index).pair(), found.get(index)));
        chooseBackgrounds(pairs);
    }

    /** The candidates, each with the mean of its z from the first stage and from its template, where it has one. */
    static List<Candidate> revise(ScanData data, List<Candidate> candidates, double[] chances, Work work) {
        // A trace cannot leave lags out.
        boolean even = Arrays.stream(data.exposure()).allMatch(exposure -> exposure > 0);
        int[] best = Arrays.stream(Ranking.ascending(candidates.stream()
                        .mapToDouble(candidate -> -candidate.z())
                        .toArray()))
                .filter(index ->
                        even && data.deadTime(candidates.get(index).pair().units()) < 0)
                .limit(MOST_CANDIDATES)
                .toArray();
        List<Candidate> examined = Arrays.stream(best).mapToObj(candidates::get).toList();
        List<Candidate> sure = Arrays.stream(best)
                .filter(index -> chances[index] > SURE)
                .mapToObj(candidates::get)
                .toList();
        if (sure.size() < FEWEST_SURE) {
            return candidates;
        }
        TemplateMatching matching = new TemplateMatching(data, examined, sure, work);
        Map<DirectedPair, Candidate> revised = new HashMap<>();
        for (int sign = 0; sign < 2; sign++) {
            matching.revise(ofSign(examined, sign), ofSign(sure, sign))
                    .forEach(candidate -> revised.put(candidate.pair(), candidate));
        }
        return candidates.stream()
                .map(candidate -> revised.getOrDefault(candidate.pair(), candidate))
                .toList();
    }

    private static List<Candidate> ofSign(List<Candidate> candidates, int sign) {
        return candidates.stream().filter(candidate -> candidate.sign() == sign).toList();
    }

    private static int direction(Candidate candidate) {
        return candidate.inhibitory() ? -1 : 1;
    }

    private Match match(Candidate sure, List<MatchedFilter> filters) {
        ResidualCorrelogram trace =
                traces.get(sure.pair().units()).from(sure.pair().side());
        double[] best = new double[filters.size()];
        double[] fit = new double[lags.bins()];
        double highest = 0;
        for (int shape = 0; shape < best.length; shape++) {
            MatchedFilter.Scores scores = filters.get(shape).scores(trace);
            for (int delay = 0; delay < delays.length; delay++) {
                double z = Math.abs(delays[delay] - sure.delay()) < NEAR ? direction(sure) * scores.z()[delay] : 0;
                best[shape] = Math.max(best[shape], z);
                if (z > highest) {
                    highest = z;
                    fit = Vectors.times(scores.heights()[delay], templates.get(shape)[delay]);
                }
            }
        }
        return new Match(highest > 0 ? Vectors.times(1 / highest, best) : best, fit);
    }

    /** From the source, and less a sure response in the other direction. */
    private ResidualCorrelogram trace(DirectedPair pair) {
        ResidualCorrelogram trace = traces.get(pair.units()).from(pair.side());
        Match back = matches.get(pair.reversed());
        return back == null ? trace : trace.less(Vectors.reversed(back.fit));
    }

    /** Each pair takes its most probable background, under weights that are fitted to all. */
    private void chooseBackgrounds(List<UnitPair> pairs) {
        List<double[]> likelihoods = work.part(0.5, 1).map(pairs.size(), index -> {
            DirectedPair pair =
                    new DirectedPair(pairs.get(index).first(), pairs.get(index).second());
            ResidualCorrelogram bare =
                    matches.containsKey(pair) ? trace(pair).less(matches.get(pair).fit) : trace(pair);
            return Vectors.fromLogs(backgrounds.stream()
                    .mapToDouble(background -> background.logEvidence(bare))
                    .toArray());
        });
        double[] even = new double[backgrounds.size()];
        Arrays.fill(even, 1.0 / even.length);
        double[] weights = MixingWeights.learn(likelihoods, even);
        for (int index = 0; index < pairs.size(); index++) {
            double[] likelihood = likelihoods.get(index);
            Arrays.setAll(likelihood, kind -> likelihood[kind] * weights[kind]);
            chosen.put(pairs.get(index), Vectors.largestAt(likelihood));
        }
    }

    private List<Candidate> revise(List<Candidate> examined, List<Candidate> sure) {
        if (sure.size() < FEWEST_SURE) {
            return List.of();
        }
        double[] votes = new double[SHAPES.size()];
        sure.forEach(candidate -> Vectors.add(votes, 1, matches.get(candidate.pair()).z));
        double[][] shape = templates.get(Vectors.largestAt(votes));
        List<MatchedFilter> filters =
                work.quiet().map(backgrounds.size(), kind -> new MatchedFilter(backgrounds.get(kind), shape));
        List<double[]> logRatios = work.quiet().map(examined.size(), index -> {
            DirectedPair pair = examined.get(index).pair();
            return filters.get(chosen.get(pair.units())).logRatios(trace(pair), direction(examined.get(index)));
        });
        double[] onsets = new double[delays.length];
        for (int index = 0; index < examined.size(); index++) {
            if (matches.containsKey(examined.get(index).pair())) {
                Vectors.add(onsets, 1, Vectors.shares(Vectors.fromLogs(logRatios.get(index))));
            }
        }
        double[] usual =
                Vectors.shares(Arrays.stream(delays).map(Response::delayWeight).toArray());
        Histogram prior = new Histogram(onsets, ONSETS, Vectors.times(PRIOR_DELAYS, usual));
        return IntStream.range(0, examined.size())
                .mapToObj(index -> revised(examined.get(index), logRatios.get(index), prior))
                .toList();
    }

    private Candidate revised(Candidate candidate, double[] logRatios, Histogram prior) {
        double[] logs = new double[logRatios.length];
        Arrays.setAll(logs, delay -> logRatios[delay] / candidate.dispersion() + Math.log(prior.share(delay)));
        int best = Vectors.largestAt(logs);
        double logFactor = logs[best] + Math.log(Vectors.sum(Vectors.fromLogs(logs)));
        // The normal tail, as in Finding.p.
        double p = 2 * Math.exp(-logFactor) / Math.sqrt(2 * Math.PI * Math.max(1, 2 * logFactor + 2));
        double z = (candidate.z() + Candidate.deviate(Math.min(1, p))) / 2;
        // What the shapes leave of a sure response the other way can pass for this one.
        boolean opposed = matches.containsKey(candidate.pair().reversed());
        return candidate.settled() || opposed && z > candidate.z()
                ? candidate
                : candidate.with(z, (int) Math.round(delays[best]));
    }
}
