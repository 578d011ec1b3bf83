package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.work.Work;

/**
 * Fits the {@link CandidateGroups} of each sign, and the kind of each source, by expectation–maximisation. With few
 * candidates the priors hold.
 */
final class Mixture {
    private static final int ROUNDS = 40;
    /** The candidates above this z start as most likely true. */
    private static final double STARTING_Z = 3.3;
    /** Under Dale's law, a source makes connections of the other sign at this share of the rate of its own. */
    private static final double LEAK = 0.02;
    /** The prior on the kinds of sources, as so many excitatory and inhibitory ones. */
    private static final double[] PRIOR_SOURCES = {4.5, 1.5};
    /** Before the data, each sign has half a connection in so many pairs. */
    private static final double PRIOR_PAIRS = 5;

    /** The model is not right enough to be surer than this. */
    private static final double LEAST_DOUBT = 1e-12;

    private static final double DENSEST = 0.45;

    private final Lags lags;
    private final boolean dale;
    private final List<ZDistribution> trueChoices;
    private final int units;
    /** Units without spikes say nothing of how common connections are. */
    private final int[] active;

    Mixture(ScanData data, boolean dale, boolean bursting) {
        trueChoices = bursting ? ZDistribution.TRUE_WITH_BURSTS : ZDistribution.TRUE;
        lags = data.lags();
        this.dale = dale;
        units = data.events().units();
        active = IntStream.range(0, units)
                .filter(unit -> data.events().spikes(unit) > 0)
                .toArray();
    }

    /** Each candidate's chance of being a connection. */
    double[] probabilities(List<Candidate> candidates, Work work) {
        double[] chances = candidates.stream()
                .mapToDouble(candidate -> candidate.z() > STARTING_Z ? 0.9 : 0)
                .toArray();
        double[] sources = {0.75 * active.length, 0.25 * active.length};
        double pairs = active.length * (active.length - 1.0);
        for (int round = 0; round < ROUNDS && chances.length > 0; round++) {
            work.checkCancelled();
            double absent = pairs - Vectors.sum(chances);
            List<CandidateGroups> populations = List.of(
                    new CandidateGroups(0, candidates, chances, absent, lags, trueChoices),
                    new CandidateGroups(1, candidates, chances, absent, lags, trueChoices));
            double[] ratios = new double[chances.length];
            Arrays.setAll(
                    ratios,
                    index -> populations
                            .get(candidates.get(index).sign())
                            .likelihoodRatio(candidates.get(index), chances[index]));
            double[][] rates = rates(populations, sources);
            double[][] kinds = kinds(candidates, ratios, rates, sources);
            for (int index = 0; index < chances.length; index++) {
                Candidate candidate = candidates.get(index);
                double absence = 0;
                for (int kind = 0; kind < 2; kind++) {
                    absence +=
                            kinds[candidate.pair().source()][kind] / (1 + odds(candidate, ratios[index], rates[kind]));
                }
                chances[index] = Math.max(0, 1 - Math.max(LEAST_DOUBT, absence));
            }
            Arrays.setAll(
                    sources,
                    kind -> Arrays.stream(active)
                            .mapToDouble(unit -> kinds[unit][kind])
                            .sum());
        }
        return chances;
    }

    /** By the kind of a source and then by sign, the share of its pairs that are connected. */
    private double[][] rates(List<CandidateGroups> populations, double[] sources) {
        double[][] rates = new double[2][2];
        for (int kind = 0; kind < 2; kind++) {
            for (int sign = 0; sign < 2; sign++) {
                double pairs = (dale ? sources[sign] : active.length) * (active.length - 1);
                double rate = Math.min(DENSEST, (populations.get(sign).found() + 0.5) / (pairs + PRIOR_PAIRS));
                rates[kind][sign] = dale && kind != sign ? LEAK * rate : rate;
            }
        }
        return rates;
    }

    /** Each source's chances of being excitatory and inhibitory. */
    private double[][] kinds(List<Candidate> candidates, double[] ratios, double[][] rates, double[] sources) {
        double[] logOdds = new double[units];
        Arrays.fill(
                logOdds,
                Math.log((sources[0] + PRIOR_SOURCES[0]) / (sources[1] + PRIOR_SOURCES[1]))
                        + (active.length - 1) * Math.log((1 - Vectors.sum(rates[0])) / (1 - Vectors.sum(rates[1]))));
        for (int index = 0; index < ratios.length; index++) {
            Candidate candidate = candidates.get(index);
            logOdds[candidate.pair().source()] += Math.log(
                    (1 + odds(candidate, ratios[index], rates[0])) / (1 + odds(candidate, ratios[index], rates[1])));
        }
        return Arrays.stream(logOdds)
                .mapToObj(log -> new double[] {1 / (1 + Math.exp(-log)), 1 / (1 + Math.exp(log))})
                .toArray(double[][]::new);
    }

    private static double odds(Candidate candidate, double ratio, double[] rates) {
        return ratio * rates[candidate.sign()] / (1 - rates[0] - rates[1]);
    }
}
