package org.kineticising.engine.regulators;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** The chance of a yes as a logistic function of some features, of which the first is the constant 1. */
record Logistic(double[] weights) {
    /** A normal prior of variance 1 on each slope. It matters only where there are few cases. */
    private static final double RIDGE = 1;

    /** The constant's is wide, and keeps it finite where all cases are alike. */
    private static final double RIDGE_OF_CONSTANT = 0.01;

    private static final int MOST_STEPS = 50;
    private static final double SETTLED = 1e-3;

    record Case(double[] features, boolean yes) {}

    /** The best fit to these cases, sought from this one. */
    Logistic fit(List<Case> cases, Work work) {
        int size = weights.length;
        Logistic fit = new Logistic(weights.clone());
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        for (int round = 0; round < MOST_STEPS; round++) {
            work.checkCancelled();
            DMatrixRMaj slope = new DMatrixRMaj(size, 1);
            DMatrixRMaj curvature = new DMatrixRMaj(size, size);
            for (int row = 0; row < size; row++) {
                curvature.set(row, row, row == 0 ? RIDGE_OF_CONSTANT : RIDGE);
                slope.set(row, -curvature.get(row, row) * fit.weights[row]);
            }
            for (Case one : cases) {
                double chance = fit.chance(one.features);
                for (int row = 0; row < size; row++) {
                    slope.data[row] += ((one.yes ? 1 : 0) - chance) * one.features[row];
                    for (int column = 0; column < size; column++) {
                        curvature.data[row * size + column] +=
                                chance * (1 - chance) * one.features[row] * one.features[column];
                    }
                }
            }
            CommonOps_DDRM.solve(curvature, slope, step);
            // Long steps are cut, since Newton's method can overshoot far from the best fit.
            double length = CommonOps_DDRM.elementMaxAbs(step);
            Arrays.setAll(fit.weights, row -> fit.weights[row] + step.get(row) / Math.max(1, length / 2));
            if (length < SETTLED) {
                break;
            }
        }
        return fit;
    }

    double chance(double[] features) {
        return 1 / (1 + Math.exp(-Products.dot(weights, features)));
    }
}
