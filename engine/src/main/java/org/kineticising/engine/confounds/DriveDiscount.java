package org.kineticising.engine.confounds;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.work.Work;

/**
 * Takes a hidden drive out of couplings. A source that tells of the drive seems to act on every target in proportion to
 * that target's loading. That share is fitted by a robust regression, which leaves the source's few true edges over.
 */
public final class DriveDiscount {
    private static final int ROUNDS = 20;
    private static final double TUKEY = 4.685;
    private static final double LARGEST_LEVERAGE = 0.9;

    private DriveDiscount() {}

    /**
     * Changes the couplings and their errors in place.
     *
     * @param couplings as {@code [target][source]}
     * @param loadings as {@code [target][factor]}, in the couplings' units
     */
    public static void apply(List<double[]> couplings, List<double[]> errors, List<double[]> loadings, Work work) {
        work.forEach(couplings.size(), source -> discount(source, couplings, errors, loadings));
    }

    private static void discount(int source, List<double[]> couplings, List<double[]> errors, List<double[]> loadings) {
        int units = couplings.size();
        int factors = loadings.get(0).length;
        DMatrixRMaj design = new DMatrixRMaj(units, factors);
        DMatrixRMaj scores = new DMatrixRMaj(units, 1);
        for (int target = 0; target < units; target++) {
            double error = errors.get(target)[source];
            scores.set(target, couplings.get(target)[source] / error);
            for (int factor = 0; factor < factors; factor++) {
                design.set(target, factor, loadings.get(target)[factor] / error);
            }
        }
        double[] weights = new double[units];
        Arrays.fill(weights, 1);
        DMatrixRMaj inverse = new DMatrixRMaj(factors, factors);
        DMatrixRMaj left = scores.copy();
        for (int round = 0; round < 2 * ROUNDS; round++) {
            for (int target = 0; target < units && round > 0; target++) {
                double size = Math.abs(left.get(target));
                // Huber's weights find the bulk, and Tukey's then let go of the rest.
                weights[target] = round < ROUNDS
                        ? 1 / Math.max(size, 1)
                        : Math.pow(Math.max(0, 1 - size * size / (TUKEY * TUKEY)), 2) + 1e-9 / Math.max(size, 1);
            }
            weights[source] = 0;
            DMatrixRMaj weighted = design.copy();
            CommonOps_DDRM.multRows(weights, weighted);
            CommonOps_DDRM.pinv(CommonOps_DDRM.multTransA(weighted, design, null), inverse);
            left.setTo(scores);
            CommonOps_DDRM.multAdd(
                    -1,
                    design,
                    CommonOps_DDRM.mult(inverse, CommonOps_DDRM.multTransA(weighted, scores, null), null),
                    left);
        }
        DMatrixRMaj leverages = CommonOps_DDRM.sumRows(
                CommonOps_DDRM.elementMult(CommonOps_DDRM.mult(design, inverse, null), design, null), null);
        for (int target = 0; target < units; target++) {
            // As if the fit had been made without this target, whose own edge would otherwise be shrunk.
            double kept = 1 - Math.min(LARGEST_LEVERAGE, weights[target] * leverages.get(target));
            double error = errors.get(target)[source];
            couplings.get(target)[source] = error * left.get(target) / kept;
            errors.get(target)[source] = error * Math.sqrt(1 + Math.min(1e6, leverages.get(target)) / kept);
        }
    }
}
