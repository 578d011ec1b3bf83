package org.kineticising.engine.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * The moments that a fit rests on, about each stratum's own mean and averaged over the strata. A stratum is a step of
 * the trial in a stimulus-locked fit. Otherwise there is one.
 *
 * @param within m, C and D
 * @param nextVariance the variance of each unit's later spin
 */
record Moments(Correlations within, double[] nextVariance, StepMeans means) {

    static Moments of(Correlations all) {
        return new Moments(
                all,
                Arrays.stream(all.nextMean()).map(m -> 1 - m * m).toArray(),
                new StepMeans(List.of(all.mean()), List.of(all.nextMean())));
    }

    static Moments within(List<Correlations> steps, Work work) {
        int units = steps.get(0).units();
        long total = 0;
        StepMeans means = new StepMeans(new ArrayList<>(), new ArrayList<>());
        double[][] sums = new double[3 + 2 * units][units];
        for (int index = 0; index < steps.size(); index++) {
            Moments step = of(steps.get(index));
            long count = step.within.transitions();
            total += count;
            means.earlier().add(step.within.mean());
            means.later().add(step.within.nextMean());
            Products.subtractOne(sums[0], -count, step.within.mean(), 0, units);
            Products.subtractOne(sums[1], -count, step.within.nextMean(), 0, units);
            Products.subtractOne(sums[2], -count, step.nextVariance, 0, units);
            for (int unit = 0; unit < units; unit++) {
                Products.subtractOne(sums[3 + unit], -count, step.within.covariance()[unit], 0, units);
                Products.subtractOne(sums[3 + units + unit], -count, step.within.delayedCovariance()[unit], 0, units);
            }
            work.progress((index + 1.0) / steps.size());
        }
        for (double[] row : sums) {
            for (int unit = 0; unit < units; unit++) {
                row[unit] /= total;
            }
        }
        double[][] covariance = Arrays.copyOfRange(sums, 3, 3 + units);
        double[][] delayed = Arrays.copyOfRange(sums, 3 + units, sums.length);
        return new Moments(new Correlations(total, sums[0], sums[1], covariance, delayed), sums[2], means);
    }

    Moments select(int[] units) {
        return new Moments(
                within.select(units),
                Arrays.stream(units).mapToDouble(unit -> nextVariance[unit]).toArray(),
                means.select(units));
    }

    int strata() {
        return means.earlier().size();
    }

    int units() {
        return within.units();
    }

    /** The transitions less one for each mean that was taken from them. */
    long freedom() {
        return within.transitions() - strata();
    }

    double variance(int unit) {
        return within.covariance()[unit][unit];
    }

    /** Δ for one row of couplings. */
    double inputVariance(double[] couplings, FieldVariance kind) {
        double sum = 0;
        for (int source = 0; source < couplings.length; source++) {
            sum += couplings[source]
                    * (kind == FieldVariance.FULL
                            ? Products.dot(within.covariance()[source], couplings)
                            : variance(source) * couplings[source]);
        }
        return Math.max(0, sum);
    }

    /** C with its diagonal raised by a share of itself, factorised. */
    Cholesky factorise(double ridge, Work work) {
        double[][] matrix =
                Arrays.stream(within.covariance()).map(double[]::clone).toArray(double[][]::new);
        for (int unit = 0; unit < units(); unit++) {
            matrix[unit][unit] *= 1 + ridge;
        }
        return Cholesky.inPlace(matrix, work);
    }
}
