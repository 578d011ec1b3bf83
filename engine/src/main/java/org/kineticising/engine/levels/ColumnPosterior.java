package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;

/** The posterior of a few columns' coefficients, by a Cholesky factor that grows a column at a time. */
final class ColumnPosterior {
    static final int MOST_TERMS = 32;

    /** L, with L L' = G + noise · precision. */
    final double[][] factor = new double[MOST_TERMS][MOST_TERMS];
    /** L⁻¹ b. */
    final double[] solved = new double[MOST_TERMS];

    /** Inner products of the terms, by their places. */
    interface Gram {
        double of(int later, int earlier);
    }

    /**
     * Factors the terms from one place on, given those before it.
     *
     * @param ridge each term's prior precision times the noise variance
     */
    void extend(int from, int terms, Gram gram, IntToDoubleFunction response, IntToDoubleFunction ridge) {
        for (int term = from; term < terms; term++) {
            double[] row = factor[term];
            double square = gram.of(term, term);
            double product = response.applyAsDouble(term);
            for (int earlier = 0; earlier < term; earlier++) {
                double sum = gram.of(term, earlier);
                for (int inner = 0; inner < earlier; inner++) {
                    sum -= row[inner] * factor[earlier][inner];
                }
                row[earlier] = sum / factor[earlier][earlier];
                square -= row[earlier] * row[earlier];
                product -= row[earlier] * solved[earlier];
            }
            row[term] = Math.sqrt(Math.max(square, 0) + ridge.applyAsDouble(term));
            solved[term] = product / row[term];
        }
    }

    /** The log evidence, but for the part that is the same without any term. */
    double logEvidence(int terms, double noise, IntToDoubleFunction ridge) {
        double explained = 0;
        double occam = 1;
        for (int term = 0; term < terms; term++) {
            explained += solved[term] * solved[term];
            occam *= Math.sqrt(ridge.applyAsDouble(term)) / factor[term][term];
        }
        return explained / (2 * noise) + Math.log(occam);
    }

    /** Coefficients drawn from the posterior, or its mean if the noise is 0. */
    double[] draw(int terms, double noise, NormalizedGaussianSampler normal) {
        double[] coefficients = Arrays.copyOf(solved, terms);
        for (int term = terms - 1; term >= 0; term--) {
            coefficients[term] += Math.sqrt(noise) * normal.sample();
            for (int later = term + 1; later < terms; later++) {
                coefficients[term] -= factor[later][term] * coefficients[later];
            }
            coefficients[term] /= factor[term][term];
        }
        return coefficients;
    }
}
