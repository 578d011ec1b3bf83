package org.kineticising.engine.confounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * The correlations between different units' residuals within a step, which the model says are nothing.
 *
 * @param correlations with a diagonal of 0
 * @param noise the standard error of each
 * @param deviations each residual's standard deviation
 * @param slack as in {@link Residuals}
 * @param samples how many independent transitions they are worth
 */
public record SameStep(double[][] correlations, double[][] noise, double[] deviations, double[] slack, double samples) {
    private static final int BLOCK = 256;
    private static final int BAND = 32;
    private static final double FALSE_ALARM = 0.002;
    // A weaker tie between two units moves their couplings by little, even when a long recording can show it.
    private static final double SMALLEST_TIE = 0.04;

    /**
     * @param slow whether the residuals may remember their past
     */
    public static SameStep of(Residuals residuals, boolean slow, Work work) {
        int units = residuals.units();
        int count = residuals.chronology().count();
        double[][] products = gram(residuals.series(), false, work);
        double[][] noise = gram(residuals.series(), true, work);
        List<Spectrum> spectra =
                slow ? work.map(units, unit -> new Spectrum(residuals.series().get(unit))) : List.of();
        double[] norms = new double[units];
        Arrays.setAll(norms, unit -> Math.sqrt(products[unit][unit]) + 1e-100);
        work.forEach(units, first -> {
            for (int second = first; second < units; second++) {
                double scale = norms[first] * norms[second];
                // The larger of the plain and the sandwich estimate, so that a few coincidences prove nothing.
                double variance = Math.max(1.0 / count, noise[first][second] / scale / scale) / residuals.freedom();
                double inflation = slow ? spectra.get(first).inflation(spectra.get(second)) : 1;
                set(noise, first, second, Math.sqrt(variance * inflation));
                set(products, first, second, first == second ? 0 : products[first][second] / scale);
            }
        });
        double[] deviations =
                Arrays.stream(norms).map(norm -> norm / Math.sqrt(count)).toArray();
        return new SameStep(products, noise, deviations, residuals.slack(), count * residuals.freedom());
    }

    private static void set(double[][] matrix, int first, int second, double value) {
        matrix[first][second] = value;
        matrix[second][first] = value;
    }

    /** The upper triangle of the sums of products of the series, or of their squares. */
    private static double[][] gram(List<float[]> series, boolean squared, Work work) {
        int units = series.size();
        double[][] sums = new double[units][units];
        double[][] left = new double[units][BLOCK];
        double[][] right = new double[BLOCK][units];
        for (int first = 0; first < series.get(0).length; first += BLOCK) {
            Products.Range inner = new Products.Range(0, Math.min(BLOCK, series.get(0).length - first));
            for (int unit = 0; unit < units; unit++) {
                float[] values = series.get(unit);
                for (int at = 0; at < inner.to(); at++) {
                    right[at][unit] = squared ? values[first + at] * values[first + at] : values[first + at];
                    left[unit][at] = -right[at][unit];
                }
            }
            (units < 4 * BAND ? work.alone() : work).forEach((units + BAND - 1) / BAND, band -> {
                Products.Range rows = new Products.Range(band * BAND, Math.min(units, (band + 1) * BAND));
                Products.subtract(sums, left, right, rows, inner, new Products.Range(rows.from(), units));
            });
        }
        return sums;
    }

    /**
     * From moments alone: C − D C⁻¹ Dᵀ. The later rows' C is not known, and differs from the earlier rows' by the ends
     * of the trials. How much that is shows in the difference of the two means.
     *
     * @param factorised C
     * @param freedom the transitions, less all that is fitted to them
     * @param ends the share of the later rows that are no earlier rows, beyond what the means show
     */
    public static SameStep of(Correlations moments, Cholesky factorised, double freedom, double ends, Work work) {
        int units = moments.units();
        double[][] covariance = moments.covariance();
        double[][] slopes =
                Arrays.stream(moments.delayedCovariance()).map(double[]::clone).toArray(double[][]::new);
        factorised.solveRows(slopes, work);
        double[][] delayed = CommonOps_DDRM.transpose(new DMatrixRMaj(moments.delayedCovariance()), null)
                .get2DData();
        double[][] left = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        work.forEach((units + BAND - 1) / BAND, band -> {
            Products.Range rows = new Products.Range(band * BAND, Math.min(units, (band + 1) * BAND));
            Products.subtract(
                    left, slopes, delayed, rows, new Products.Range(0, units), new Products.Range(rows.from(), units));
        });
        double[] deviations = new double[units];
        double[] slack = new double[units];
        double shift = ends * ends;
        for (int unit = 0; unit < units; unit++) {
            deviations[unit] = Math.sqrt(Math.max(left[unit][unit], covariance[unit][unit] / freedom));
            slack[unit] = Math.max(0, 1 - deviations[unit] * deviations[unit] / covariance[unit][unit]);
            shift += Math.pow(moments.nextMean()[unit] - moments.mean()[unit], 2) / covariance[unit][unit] / units;
        }
        double[][] noise = slopes;
        for (int first = 0; first < units; first++) {
            for (int second = first; second < units; second++) {
                double scale = deviations[first] * deviations[second];
                double spread = covariance[first][first] * covariance[second][second];
                // A spin's square is linear in the spin, which gives the sandwich estimate.
                double sandwich =
                        1 + 4 * moments.mean()[first] * moments.mean()[second] * covariance[first][second] / spread;
                set(noise, first, second, Math.sqrt(Math.max(1, sandwich) / freedom + shift * spread / scale / scale));
                set(left, first, second, first == second ? 0 : left[first][second] / scale);
            }
        }
        return new SameStep(left, noise, deviations, slack, freedom);
    }

    public int units() {
        return deviations.length;
    }

    /**
     * A synapse that acts within a step ties two units far more tightly than a drive does, and would draw the factors
     * to itself. A drive has several units alike, so each correlation is capped at twice the geometric mean of its two
     * units' third largest.
     */
    SameStep withTiesCapped() {
        double[] usual = Arrays.stream(correlations)
                .mapToDouble(row ->
                        Math.sqrt(Arrays.stream(row).map(Math::abs).sorted().toArray()[Math.max(0, row.length - 3)]))
                .toArray();
        double[][] capped = new double[units()][units()];
        for (int first = 0; first < units(); first++) {
            for (int second = 0; second < units(); second++) {
                double cap = 2 * usual[first] * usual[second];
                capped[first][second] = Math.max(-cap, Math.min(cap, correlations[first][second]));
            }
        }
        return new SameStep(capped, noise, deviations, slack, samples);
    }

    /** The units that share more with some other than these factors explain. */
    public BitSet tied(Factors factors) {
        int units = units();
        double limit = Math.sqrt(2) * InverseErfc.value(FALSE_ALARM / Math.max(1, units * (units - 1.0) / 2));
        BitSet tied = new BitSet();
        for (int first = 0; first < units; first++) {
            for (int second = 0; second < first; second++) {
                double left = Math.abs(correlations[first][second] - factors.shared(first, second));
                if (left - slack[first] * slack[second] > Math.max(SMALLEST_TIE, limit * noise[first][second])) {
                    tied.set(first);
                    tied.set(second);
                }
            }
        }
        return tied;
    }

    /** Whether a quarter of all pairs are surely active together. Bursts do that, and a few inputs do not. */
    public boolean isWidespread() {
        long together = 0;
        for (int first = 0; first < units(); first++) {
            for (int second = 0; second < first; second++) {
                together += correlations[first][second] > 3 * noise[first][second] ? 1 : 0;
            }
        }
        return together > 1 && 8 * together >= units() * (units() - 1L);
    }

    /** The sum of the covariances over all pairs. */
    public double totalCovariance() {
        double sum = 0;
        for (int unit = 0; unit < units(); unit++) {
            sum += deviations[unit] * Products.dot(correlations[unit], deviations) / 2;
        }
        return sum;
    }
}
