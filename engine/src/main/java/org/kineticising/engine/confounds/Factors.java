package org.kineticising.engine.confounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/**
 * Hidden drives, as factors of what the units' residuals share within a step.
 *
 * @param loadings as {@code [unit][factor]}, in units of each residual's deviation
 */
public record Factors(double[][] loadings) {
    // Each factor takes one target's worth of information from every source.
    private static final int UNITS_PER_FACTOR = 6;
    private static final int MOST = 10;
    // In units of the largest eigenvalue's spread under noise, by Tracy and Widom's law.
    private static final double MARGIN = 3;
    // What fewer units share is a tie between them, and cannot be told from their edges.
    private static final double FEWEST_UNITS = 3.2;
    private static final double SLACK = 0.8;
    private static final int SWEEPS = 25;

    public static Factors none(int units) {
        return new Factors(new double[units][0]);
    }

    public static Factors of(SameStep measured, Work work) {
        SameStep residuals = measured.withTiesCapped();
        Factors factors = none(residuals.units());
        while (factors.count() < Math.min(MOST, residuals.units() / UNITS_PER_FACTOR)) {
            Optional<double[]> next = factors.next(residuals, work);
            if (next.isEmpty()) {
                break;
            }
            factors = factors.with(next.get());
            factors.refine(residuals.correlations(), work);
        }
        return factors;
    }

    public int count() {
        return loadings.length == 0 ? 0 : loadings[0].length;
    }

    /** The correlation that the factors give two units, or the share of one unit's variance that they hold. */
    public double shared(int first, int second) {
        return Products.dot(loadings[first], loadings[second]);
    }

    public double[] scaled(int unit, double scale) {
        return Arrays.stream(loadings[unit]).map(loading -> loading * scale).toArray();
    }

    public ConfoundFinding finding() {
        double[] sizes = new double[loadings.length];
        Arrays.setAll(sizes, unit -> Math.min(1, shared(unit, unit)));
        BitSet affected = new BitSet();
        affected.set(0, count() > 0 ? sizes.length : 0);
        return new ConfoundFinding(count() > 0, sizes, affected);
    }

    /** Rough loadings of a further factor, if one is significant, large, and spread over several units. */
    private Optional<double[]> next(SameStep residuals, Work work) {
        int units = loadings.length;
        double root = Math.sqrt(residuals.samples());
        DMatrixRMaj left = new DMatrixRMaj(units, units);
        for (int first = 0; first < units; first++) {
            for (int second = 0; second < units; second++) {
                double excess = residuals.correlations()[first][second] - shared(first, second);
                left.set(first, second, first == second ? 0 : excess / residuals.noise()[first][second] / root);
            }
        }
        double reach = 1 + Math.sqrt(units) / root;
        double edge = reach * reach - 1 + MARGIN * reach * Math.cbrt(1 / root + 1 / Math.sqrt(units)) / root;
        for (Leading.Mode mode : Leading.modes(left, edge / 2, work)) {
            double concentration = 0;
            double slack = 0;
            for (int unit = 0; unit < units; unit++) {
                concentration += Math.pow(mode.vector()[unit], 4);
                slack += Math.pow(mode.vector()[unit] * residuals.slack()[unit], 2);
            }
            if (mode.value() > edge + SLACK * slack && concentration * FEWEST_UNITS < 1) {
                double scale = Math.sqrt(mode.value());
                return Optional.of(
                        Arrays.stream(mode.vector()).map(entry -> entry * scale).toArray());
            }
        }
        return Optional.empty();
    }

    private Factors with(double[] factor) {
        double[][] more = new double[loadings.length][];
        for (int unit = 0; unit < more.length; unit++) {
            more[unit] = Arrays.copyOf(loadings[unit], count() + 1);
            more[unit][count()] = factor[unit];
        }
        return new Factors(more);
    }

    /** Least squares on the entries off the diagonal, one unit's loadings at a time. */
    private void refine(double[][] correlations, Work work) {
        int count = count();
        double[][] byFactor =
                CommonOps_DDRM.transpose(new DMatrixRMaj(loadings), null).get2DData();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            work.checkCancelled();
            DMatrixRMaj all = new DMatrixRMaj(loadings);
            DMatrixRMaj gram = CommonOps_DDRM.multTransA(all, all, null);
            for (int unit = 0; unit < loadings.length; unit++) {
                DMatrixRMaj own = DMatrixRMaj.wrap(count, 1, loadings[unit]);
                CommonOps_DDRM.multAddTransB(-1, own, own, gram);
                DMatrixRMaj right = new DMatrixRMaj(count, 1);
                for (int factor = 0; factor < count; factor++) {
                    right.set(factor, Products.dot(correlations[unit], byFactor[factor]));
                }
                DMatrixRMaj solved = new DMatrixRMaj(count, 1);
                if (CommonOps_DDRM.solve(gram, right, solved) && Products.dot(solved.data, solved.data) < 1) {
                    own.setTo(solved);
                }
                CommonOps_DDRM.multAddTransB(own, own, gram);
                for (int factor = 0; factor < count; factor++) {
                    byFactor[factor][unit] = loadings[unit][factor];
                }
            }
        }
    }
}
