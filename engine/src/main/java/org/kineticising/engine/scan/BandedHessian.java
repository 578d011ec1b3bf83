package org.kineticising.engine.scan;

/**
 * The Hessian of a baseline's negative log posterior, factored as L D Lᵀ. It has four bands beside the diagonal, so
 * this takes linear time, where the dense factorisations of EJML take cubic; see benchmarks/README.md. Not
 * thread-safe.
 */
final class BandedHessian {
    private final int size;
    private final double[] inversePivots;
    private final double[] first;
    private final double[] second;
    private final double[] third;
    private final double[] fourth;

    BandedHessian(int reach) {
        size = 2 * reach + 2;
        inversePivots = new double[size];
        first = new double[size];
        second = new double[size];
        third = new double[size];
        fourth = new double[size];
    }

    /** The baseline by bin, from its even and odd parts. */
    static double[] unfold(double[] parts) {
        int reach = parts.length / 2 - 1;
        double[] bins = new double[2 * reach + 1];
        bins[reach] = parts[0];
        for (int lag = 1; lag <= reach; lag++) {
            bins[reach + lag] = parts[2 * lag] + parts[2 * lag + 1];
            bins[reach - lag] = parts[2 * lag] - parts[2 * lag + 1];
        }
        return bins;
    }

    /** The transpose of {@link #unfold}, which turns a gradient by bin into one by part. */
    static double[] fold(double[] bins) {
        int reach = bins.length / 2;
        double[] parts = new double[2 * reach + 2];
        parts[0] = bins[reach];
        for (int lag = 1; lag <= reach; lag++) {
            parts[2 * lag] = bins[reach + lag] + bins[reach - lag];
            parts[2 * lag + 1] = bins[reach + lag] - bins[reach - lag];
        }
        return parts;
    }

    /** Factors the prior's precision plus the information in the expected counts. */
    void factor(Smoothness prior, double[] expected) {
        int reach = size / 2 - 1;
        inversePivots[0] = 1 / (prior.diagonal[0] + expected[reach]);
        inversePivots[1] = 1 / prior.diagonal[1];
        for (int row = 2; row < size; row++) {
            double after = expected[reach + row / 2];
            double before = expected[reach - row / 2];
            double scaled4 = prior.fourthBand[row];
            double scaled3 = row < 4 ? 0 : -scaled4 * first[row - 3];
            double scaled2 = prior.secondBand[row] - scaled4 * second[row - 2] - scaled3 * first[row - 2];
            double scaled1 = (row & 1) * (after - before)
                    - scaled4 * third[row - 1]
                    - scaled3 * second[row - 1]
                    - scaled2 * first[row - 1];
            fourth[row] = row < 4 ? 0 : scaled4 * inversePivots[row - 4];
            third[row] = row < 4 ? 0 : scaled3 * inversePivots[row - 3];
            second[row] = scaled2 * inversePivots[row - 2];
            first[row] = scaled1 * inversePivots[row - 1];
            double taken = scaled4 * fourth[row] + scaled3 * third[row] + scaled2 * second[row];
            inversePivots[row] = 1 / (prior.diagonal[row] + after + before - taken - scaled1 * first[row]);
        }
    }

    double logDeterminant() {
        double sum = 0;
        double product = 1;
        for (int row = 0; row < size; row++) {
            product *= inversePivots[row];
            if (product < 1e-200 || product > 1e200) {
                sum -= Math.log(product);
                product = 1;
            }
        }
        return sum - Math.log(product);
    }

    /** Replaces v, which is taken as 0 before {@code from}, by L⁻¹v and returns vᵀH⁻¹v. */
    double forward(double[] vector, int from) {
        double back1 = 0;
        double back2 = 0;
        double back3 = 0;
        double back4 = 0;
        double form = 0;
        for (int row = from; row < size; row++) {
            double value =
                    vector[row] - fourth[row] * back4 - third[row] * back3 - second[row] * back2 - first[row] * back1;
            vector[row] = value;
            form += value * value * inversePivots[row];
            back4 = back3;
            back3 = back2;
            back2 = back1;
            back1 = value;
        }
        return form;
    }

    /** uᵀH⁻¹v, for two vectors that have been through {@link #forward}. */
    double product(double[] left, double[] right) {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += left[row] * right[row] * inversePivots[row];
        }
        return sum;
    }

    /** Completes H⁻¹v in place after {@link #forward}. */
    void backward(double[] vector) {
        double owed1 = 0;
        double owed2 = 0;
        double owed3 = 0;
        double owed4 = 0;
        for (int row = size - 1; row >= 0; row--) {
            double value = vector[row] * inversePivots[row] - owed1;
            vector[row] = value;
            owed1 = owed2 + first[row] * value;
            owed2 = owed3 + second[row] * value;
            owed3 = owed4 + third[row] * value;
            owed4 = fourth[row] * value;
        }
    }
}
