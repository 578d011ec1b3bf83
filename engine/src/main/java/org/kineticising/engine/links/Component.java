package org.kineticising.engine.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.confounds.Leading;
import org.kineticising.engine.work.Work;

/**
 * Activity that many cells share, such as neuropil, motion, an input that was not measured, or an assembly.
 *
 * @param loadings each cell's correlation with it
 */
public record Component(double[] loadings) {
    private static final int MOST = 4;
    /** A component is broad if it spreads over this many cells, and over a quarter of all. */
    private static final int FEWEST_CELLS = 5;

    private static final int ROUNDS = 12;

    /** Its share of all the cells' variance. */
    public double share() {
        return Arrays.stream(loadings).map(value -> value * value).average().orElse(0);
    }

    /**
     * Takes the broad components out of the correlations. Their sizes are fitted robustly, so that links stay.
     *
     * @param cellsPerSample the cells for each independent frame, which sets the largest eigenvalue of noise
     */
    static List<Component> remove(double[][] correlations, double[][] errors, double cellsPerSample, Work work) {
        int cells = correlations.length;
        List<Leading.Mode> modes = Leading.modes(new DMatrixRMaj(correlations), -0.5, work).stream()
                .filter(mode -> mode.value() > Math.pow(1 + Math.sqrt(cellsPerSample), 2))
                .filter(mode -> 1
                                / Arrays.stream(mode.vector())
                                        .map(weight -> Math.pow(weight, 4))
                                        .sum()
                        > Math.max(FEWEST_CELLS, cells / 4.0))
                .limit(MOST)
                .toList();
        double[] sizes = new double[modes.size()];
        for (int round = 0; round < ROUNDS && !modes.isEmpty(); round++) {
            work.checkCancelled();
            sizes = refit(correlations, errors, modes, sizes, round > 0);
        }
        List<Component> removed = new ArrayList<>();
        for (int index = 0; index < sizes.length; index++) {
            double[] vector = modes.get(index).vector();
            double size = Math.min(sizes[index], modes.get(index).value());
            if (size > 0) {
                double scale =
                        Math.copySign(Math.sqrt(size), Arrays.stream(vector).sum());
                double[] loadings =
                        Arrays.stream(vector).map(weight -> weight * scale).toArray();
                for (int row = 0; row < cells; row++) {
                    for (int column = 0; column < cells; column++) {
                        correlations[row][column] -= loadings[row] * loadings[column];
                    }
                }
                removed.add(new Component(loadings));
            }
        }
        return removed;
    }

    /** One round of least squares with Cauchy's weights, at a scale of two standard errors. */
    private static double[] refit(
            double[][] correlations, double[][] errors, List<Leading.Mode> modes, double[] sizes, boolean weighted) {
        int count = sizes.length;
        double[][] vectors = modes.stream().map(Leading.Mode::vector).toArray(double[][]::new);
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        double[] terms = new double[count];
        for (int row = 0; row < correlations.length; row++) {
            for (int column = 0; column < row; column++) {
                double misfit = correlations[row][column];
                for (int mode = 0; mode < count; mode++) {
                    terms[mode] = vectors[mode][row] * vectors[mode][column];
                    misfit -= sizes[mode] * terms[mode];
                }
                misfit /= 2 * errors[row][column];
                double weight = weighted ? 1 / (1 + misfit * misfit) : 1;
                for (int mode = 0; mode < count; mode++) {
                    right[mode] += weight * terms[mode] * correlations[row][column];
                    for (int other = 0; other < count; other++) {
                        normal[mode][other] += weight * terms[mode] * terms[other];
                    }
                }
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(count, 1);
        return CommonOps_DDRM.solve(new DMatrixRMaj(normal), new DMatrixRMaj(right), solved) ? solved.data : sizes;
    }
}
