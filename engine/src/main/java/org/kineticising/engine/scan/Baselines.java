package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.List;

/** A mixture of {@link Smoothness} priors, whose weights say what the baselines of one recording tend to be like. */
final class Baselines {
    /** Priors whose log posterior is this far below the best add nothing, nor do those beyond them. */
    private static final double NEGLIGIBLE = 4;

    /** The default weights count as this many pairs. */
    private static final double DEFAULT_PAIRS = 4;

    private static final int LEARNING_ROUNDS = 40;

    /** A correlogram under the mixture: each prior's fit or null, the most probable prior, and the sum over all. */
    record Posterior(Fit[] fits, int best, double logEvidence) {
        Fit fit() {
            return fits[best];
        }

        /** Adds each prior's likelihood times exp(logFactor). */
        void addLikelihoods(double[] likelihoods, double logFactor) {
            for (int index = 0; index < fits.length; index++) {
                likelihoods[index] += fits[index] == null ? 0 : Math.exp(fits[index].logEvidence() + logFactor);
            }
        }
    }

    private final Smoothness[] priors;
    private final double[] logWeights;

    Baselines(Lags lags) {
        this(Smoothness.all(lags), defaultWeights());
    }

    private Baselines(Smoothness[] priors, double[] weights) {
        this.priors = priors;
        logWeights = Arrays.stream(weights).map(Math::log).toArray();
    }

    Smoothness prior(int index) {
        return priors[index];
    }

    /** The weights that best explain these pairs, by expectation–maximisation from their likelihoods by prior. */
    Baselines learn(List<double[]> likelihoods) {
        double[] defaults = defaultWeights();
        double[] weights = defaults;
        for (int round = 0; round < LEARNING_ROUNDS; round++) {
            double[] members = new double[weights.length];
            for (double[] likelihood : likelihoods) {
                assign(likelihood, weights, members);
            }
            for (int index = 0; index < members.length; index++) {
                members[index] =
                        (members[index] + DEFAULT_PAIRS * defaults[index]) / (likelihoods.size() + DEFAULT_PAIRS);
            }
            weights = members;
        }
        return new Baselines(priors, weights);
    }

    /** Fits the priors outward from the first, for as long as they matter. */
    Posterior explore(PoissonModel model, Response response, int first, Fit start) {
        Fit[] fits = new Fit[priors.length];
        boolean[] expanded = new boolean[priors.length];
        fits[first] = model.fit(priors[first], response, start);
        int best = first;
        for (int next = first; next >= 0; next = mostProbable(fits, expanded, merit(fits, best) - NEGLIGIBLE)) {
            expanded[next] = true;
            for (int index = 0; index < priors.length; index++) {
                int apart = Math.abs(index - next);
                if (fits[index] == null
                        && (apart == Smoothness.KINDS || index / Smoothness.KINDS == next / Smoothness.KINDS)) {
                    fits[index] = model.fit(priors[index], response, fits[next]);
                    best = merit(fits, index) > merit(fits, best) ? index : best;
                }
            }
        }
        double sum = 0;
        for (int index = 0; index < fits.length; index++) {
            sum += fits[index] == null ? 0 : Math.exp(merit(fits, index) - merit(fits, best));
        }
        return new Posterior(fits, best, merit(fits, best) + Math.log(sum));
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

    private static void assign(double[] likelihood, double[] weights, double[] members) {
        double total = 0;
        for (int index = 0; index < weights.length; index++) {
            total += weights[index] * likelihood[index];
        }
        for (int index = 0; index < weights.length; index++) {
            members[index] += weights[index] * likelihood[index] / total;
        }
    }

    /** Each level of roughness is half as likely as the one before, and half of all pairs have no central peak. */
    private static double[] defaultWeights() {
        double[] weights = new double[Smoothness.LEVELS * Smoothness.KINDS];
        for (int index = 0; index < weights.length; index++) {
            weights[index] = Math.pow(0.5, index / Smoothness.KINDS)
                    * (index % Smoothness.KINDS == 0 ? Smoothness.KINDS - 1 : 1);
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
