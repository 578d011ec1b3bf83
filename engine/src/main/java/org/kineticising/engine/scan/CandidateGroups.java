package org.kineticising.engine.scan;

import java.util.List;

/** The true and the false responses of one sign. Each group has {@link ZDistribution} and delays of its own. */
final class CandidateGroups {
    /** The usual delays count as this many true responses, and as this many false ones. */
    private static final double TRUE_PRIOR = 3;

    private static final double FALSE_PRIOR = 30;
    /** Before the data, this many absent connections are taken to give one candidate of each sign. */
    private static final double PAIRS_PER_CANDIDATE = 20;

    /** The candidates' weights by z and by delay. */
    private record Group(double[] deviates, double[] delays) {
        Group(Lags lags) {
            this(new double[ZDistribution.STEPS], new double[lags.longestDelay()]);
        }

        void add(Candidate candidate, double weight) {
            deviates[ZDistribution.step(candidate.z())] += weight;
            delays[candidate.delay() - 1] += weight;
        }
    }

    private final double found;
    private final double falseShare;
    private final ZDistribution trueDeviates;
    private final ZDistribution falseDeviates;
    private final Histogram trueDelays;
    private final Histogram falseDelays;

    /** @param absent the expected number of pairs without a connection */
    CandidateGroups(
            int sign,
            List<Candidate> candidates,
            double[] chances,
            double absent,
            Lags lags,
            List<ZDistribution> trueChoices) {
        Group real = new Group(lags);
        Group spurious = new Group(lags);
        for (int index = 0; index < chances.length; index++) {
            if (candidates.get(index).sign() == sign) {
                real.add(candidates.get(index), chances[index]);
                spurious.add(candidates.get(index), 1 - chances[index]);
            }
        }
        found = Vectors.sum(real.delays);
        falseShare = (Vectors.sum(spurious.delays) + 1) / (absent + PAIRS_PER_CANDIDATE);
        trueDeviates = ZDistribution.best(trueChoices, real.deviates);
        falseDeviates = ZDistribution.best(ZDistribution.ofFalsePairs(falseShare), spurious.deviates);
        double[] usual = Response.delayShares(lags);
        trueDelays = new Histogram(real.delays, 0.7, Vectors.times(TRUE_PRIOR, usual));
        falseDelays = new Histogram(spurious.delays, 1, Vectors.times(FALSE_PRIOR, usual));
    }

    /** The expected number of connections among the candidates. */
    double found() {
        return found;
    }

    /** How much likelier the candidate is from a connection than from none, given its chance so far. */
    double likelihoodRatio(Candidate candidate, double chance) {
        int delay = candidate.delay() - 1;
        return Math.exp(trueDeviates.logDensity(candidate.z()) - falseDeviates.logDensity(candidate.z()))
                * trueDelays.shareWithout(delay, chance)
                / falseDelays.shareWithout(delay, 1 - chance)
                / falseShare;
    }
}
