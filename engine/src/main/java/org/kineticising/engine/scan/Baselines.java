package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/** A mixture of {@link Smoothness} priors, whose weights say what the baselines of one recording tend to be like. */
final class Baselines {
    /** Priors whose log posterior is this far below the best add nothing, nor do those beyond them. */
    private static final double NEGLIGIBLE = 4;

    /** A correlogram under the mixture: each prior's log evidence, the most probable prior's fit, and the sum. */
    record Posterior(double[] logEvidences, Fit fit, double logEvidence) {
        /** Adds each prior's likelihood times exp(logFactor). */
        void addLikelihoods(double[] likelihoods, double logFactor) {
            for (int index = 0; index < likelihoods.length; index++) {
                likelihoods[index] += Math.exp(logEvidences[index] + logFactor);
            }
        }
    }

    private final List<Smoothness> priors;
    private final double[] logWeights;
    private final Smoothness typical;

    Baselines(Lags lags) {
        this(Smoothness.all(lags), Smoothness.defaultWeights());
    }

    private Baselines(List<Smoothness> priors, double[] weights) {
        this.priors = priors;
        logWeights = Arrays.stream(weights).map(Math::log).toArray();
        typical = priors.get(Vectors.largestAt(weights));
    }

    /** The prior with the most weight. */
    Smoothness typical() {
        return typical;
    }

    /** The weights that best explain these pairs, by expectation–maximisation from their likelihoods by prior. */
    Baselines learn(List<double[]> likelihoods) {
        return new Baselines(priors, MixingWeights.learn(likelihoods, Smoothness.defaultWeights()));
    }

    /** Fits the priors outward from the start's, for as long as they matter. */
    Posterior explore(PoissonModel model, Fit start) {
        Fit[] fits = new Fit[priors.size()];
        boolean[] expanded = new boolean[fits.length];
        int best = priors.indexOf(start.prior());
        fits[best] = model.fit(start);
        for (int next = best; next >= 0; next = mostProbable(fits, expanded, merit(fits, best) - NEGLIGIBLE)) {
            expanded[next] = true;
            for (int index = 0; index < fits.length; index++) {
                if (fits[index] == null && Smoothness.neighbours(index, next)) {
                    double floor = merit(fits, best) - logWeights[index];
                    fits[index] = model.fit(fits[next].under(priors.get(index)), floor);
                    best = merit(fits, index) > merit(fits, best) ? index : best;
                }
            }
        }
        double[] logEvidences = new double[fits.length];
        double sum = 0;
        for (int index = 0; index < fits.length; index++) {
            logEvidences[index] = fits[index] == null ? Double.NEGATIVE_INFINITY : fits[index].logEvidence();
            sum += Math.exp(logWeights[index] + logEvidences[index] - merit(fits, best));
        }
        return new Posterior(logEvidences, fits[best], merit(fits, best) + Math.log(sum));
    }

    private int mostProbable(Fit[] fits, boolean[] expanded, double floor) {
        int found = -1;
        double highest = floor;
        for (int index = 0; index < fits.length; index++) {
            if (fits[index] != null && !expanded[index] && merit(fits, index) > highest) {
                highest = merit(fits, index);
                found = index;
            }
        }
        return found;
    }

    private double merit(Fit[] fits, int index) {
        return logWeights[index] + fits[index].logEvidence();
    }
}
