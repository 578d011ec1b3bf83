package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Where one Markov chain stands for one target, and its moves on all but the choice of terms. */
final class Chain {
    /** Keeps a unit without noise from a likelihood without bound. Levels have a variance of 1. */
    private static final double LEAST_NOISE = 1e-3;

    private static final int PROPOSALS = 2;

    final int target;
    final UniformRandomProvider random;
    /** The columns in use. The first is the constant. */
    final int[] terms = new int[ColumnPosterior.MOST_TERMS];

    /** As in {@link Intermittency#excess}. */
    final double excess;

    int size = 1;
    int regression;
    double noise = 0.5;
    /** The target's levels, with draws in place of those that are missing. */
    final double[] levels;

    /** As of the last {@link #review}: the terms' coefficients, and what they leave unexplained, with a length of 1. */
    double[] coefficients = new double[1];

    double[] unexplained = new double[0];

    private final int[] missing;
    private final NormalizedGaussianSampler normal;

    /** The terms' regression under one relaxation. */
    private final class Small {
        final Relaxation relaxation;
        final double[] response;
        final double[][] regressors;
        final double[][] gram = new double[size][size];
        final double[] products = new double[size];
        final double total;
        final Candidates candidates;

        Small(Relaxation relaxation, Candidates candidates) {
            this.relaxation = relaxation;
            this.candidates = candidates;
            response = relaxation.response(levels);
            total = CourseArithmetic.dot(response, response);
            regressors = new double[size][];
            for (int term = 0; term < size; term++) {
                regressors[term] = relaxation.regressor(candidates.columns[terms[term]]);
                products[term] = CourseArithmetic.dot(regressors[term], response);
                for (int earlier = 0; earlier <= term; earlier++) {
                    gram[term][earlier] = CourseArithmetic.dot(regressors[term], regressors[earlier]);
                }
            }
        }

        double logEvidence(double variance, ColumnPosterior fit) {
            IntToDoubleFunction ridge = term -> variance * candidates.precision[terms[term]];
            fit.extend(0, size, (later, earlier) -> gram[later][earlier], term -> products[term], ridge);
            return fit.logEvidence(size, variance, ridge)
                    - (total / variance + relaxation.freeSteps() * Math.log(variance)) / 2;
        }

        double[] residuals(double variance, boolean drawn, ColumnPosterior fit) {
            logEvidence(variance, fit);
            double[] sizes = drawn ? fit.draw(size, variance, normal) : fit.draw(size, 0, () -> 0);
            double[] residuals = response.clone();
            for (int term = 0; term < size; term++) {
                CourseArithmetic.add(residuals, -sizes[term], regressors[term]);
            }
            return residuals;
        }
    }

    /**
     * @param given the levels with NaN where they are missing
     * @param filled the levels with first guesses there
     */
    Chain(
            int target,
            double[] given,
            double[] filled,
            double excess,
            Regressions regressions,
            UniformRandomProvider random) {
        this.excess = excess;
        this.target = target;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        missing = IntStream.range(0, given.length)
                .filter(row -> Double.isNaN(given[row]))
                .toArray();
        levels = missing.length == 0 ? filled : filled.clone();
        regression = regressions.any(random);
    }

    boolean isComplete() {
        return missing.length == 0;
    }

    /** Metropolis steps on the relaxation and the noise, and a Gibbs step on each missing level. */
    void moveDynamics(Regressions regressions, Candidates candidates, int[] trialStarts, ColumnPosterior fit) {
        Small current = new Small(regressions.get(regression).relaxation(), candidates);
        double evidence = current.logEvidence(noise, fit);
        for (int move = 0; move < 4 * PROPOSALS; move++) {
            int index = move % 4 == 2 ? regressions.near(regression, random) : regression;
            Small proposed = index == regression
                    ? current
                    : new Small(regressions.get(index).relaxation(), candidates);
            double variance = noise * Math.exp(normal.sample() * 2.5 / Math.sqrt(current.response.length));
            double proposedEvidence =
                    variance < LEAST_NOISE ? Double.NEGATIVE_INFINITY : proposed.logEvidence(variance, fit);
            if (Math.log(random.nextDouble()) < proposedEvidence - evidence) {
                current = proposed;
                regression = index;
                noise = variance;
                evidence = proposedEvidence;
            }
        }
        if (!isComplete()) {
            drawMissing(current, trialStarts, fit);
        }
    }

    /** Starts the noise near where it belongs, which small steps would take long to reach in a long series. */
    void resetNoise(Regressions regressions, Candidates candidates, ColumnPosterior fit) {
        double[] residuals = residuals(regressions, candidates, fit);
        noise = Math.max(
                LEAST_NOISE,
                CourseArithmetic.dot(residuals, residuals)
                        / Math.max(1, regressions.get(regression).relaxation().freeSteps() - size));
    }

    void review(Regressions regressions, Candidates candidates, ColumnPosterior fit) {
        unexplained = CourseArithmetic.normalized(residuals(regressions, candidates, fit));
        coefficients = fit.draw(size, 0, () -> 0);
    }

    /** What the terms leave unexplained in each step. */
    double[] residuals(Regressions regressions, Candidates candidates, ColumnPosterior fit) {
        return new Small(regressions.get(regression).relaxation(), candidates).residuals(noise, false, fit);
    }

    private void drawMissing(Small current, int[] trialStarts, ColumnPosterior fit) {
        double[] residuals = current.residuals(noise, true, fit);
        double[] impulse = new double[levels.length];
        for (int row : missing) {
            impulse[row] = 1;
            double[] effect = current.relaxation.response(impulse);
            impulse[row] = 0;
            // Nothing foretells a trial's first level, so it has the prior of any level.
            double prior = Arrays.binarySearch(trialStarts, row) >= 0 ? 1 : 0;
            double precision = CourseArithmetic.dot(effect, effect) / noise + prior;
            double change = -(CourseArithmetic.dot(effect, residuals) / noise + prior * levels[row]) / precision
                    + normal.sample() / Math.sqrt(precision);
            levels[row] += change;
            CourseArithmetic.add(residuals, change, effect);
        }
    }
}
