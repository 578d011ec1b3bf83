package org.kineticising.engine.confounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.kineticising.engine.work.Work;

/** The largest eigenvalues of a symmetric matrix by subspace iteration, which costs N² where all of them cost N³. */
public final class Leading {
    private static final int BLOCK = 8;
    private static final int ITERATIONS = 12;

    private Leading() {}

    public record Mode(double value, double[] vector) {}

    /**
     * The largest first.
     *
     * @param shift favours positive eigenvalues over negative ones
     */
    public static List<Mode> modes(DMatrixRMaj matrix, double shift, Work work) {
        int size = matrix.numRows;
        int block = Math.min(BLOCK, size);
        // A fixed start, so that the result depends on the matrix alone.
        DMatrixRMaj basis = DMatrixRMaj.wrap(
                size, block, new Random(1).doubles((long) size * block, -1, 1).toArray());
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(size, block);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            work.checkCancelled();
            DMatrixRMaj image = times(matrix, basis);
            CommonOps_DDRM.addEquals(image, shift, basis);
            if (!qr.decompose(image)) {
                return List.of();
            }
            basis = qr.getQ(null, true);
        }
        EigenDecomposition_F64<DMatrixRMaj> small = DecompositionFactory_DDRM.eig(block, true, true);
        List<Mode> modes = new ArrayList<>();
        if (small.decompose(CommonOps_DDRM.multTransA(basis, times(matrix, basis), null))) {
            for (int index = 0; index < block; index++) {
                modes.add(new Mode(
                        small.getEigenvalue(index).real,
                        CommonOps_DDRM.mult(basis, small.getEigenVector(index), null).data));
            }
        }
        modes.sort(Comparator.comparingDouble(mode -> -mode.value));
        return modes;
    }

    // In this order both operands are read along their rows.
    private static DMatrixRMaj times(DMatrixRMaj matrix, DMatrixRMaj basis) {
        return CommonOps_DDRM.multTransB(matrix, CommonOps_DDRM.transpose(basis, null), null);
    }
}
