package org.kineticising.engine.scan;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.misc.UnrolledCholesky_DDRM;
import org.kineticising.engine.kernels.Products;

/** The quadratic approximation of a correlogram's log posterior at one point, with the baseline eliminated first. */
final class NewtonStep {
    private final BandedHessian hessian;

    /** The baseline's gradient, and its cross terms with each height, after {@link BandedHessian#forward}. */
    private final double[] gradient;

    private final double[][] borders;
    private final DMatrixRMaj covariance;
    private final double[] heightChange;
    private double logPosterior;
    private double logVolume;
    private double decrement;

    /** The hessian must be factored at this point, and stay so while the step is in use. */
    NewtonStep(BandedHessian hessian, Fit at, double[] counts) {
        // A loop here would have the JIT compile all of this three times over, which a short scan notices.
        this.hessian = hessian;
        int terms = at.terms().size();
        double[] residuals = Vectors.add(counts.clone(), -1, at.expected());
        gradient = BandedHessian.fold(residuals);
        logPosterior = Products.dot(BandedHessian.fold(counts), at.baseline())
                - Vectors.sum(at.expected())
                - at.prior().pull(at.baseline(), gradient);
        logVolume = at.prior().logDeterminant() - hessian.logDeterminant();
        decrement = hessian.forward(gradient, 0);
        borders = new double[terms][];
        covariance = new DMatrixRMaj(terms, terms);
        heightChange = new double[terms];
        double[] scores = addTerms(at, counts, residuals);
        invert(at.terms());
        solve(scores);
    }

    /** Twice what the step should add to the log posterior. */
    double decrement() {
        return decrement;
    }

    double logEvidence() {
        return logPosterior + (decrement + logVolume) / 2;
    }

    double[] variances() {
        double[] variances = new double[heightChange.length];
        for (int index = 0; index < variances.length; index++) {
            variances[index] = covariance.get(index, index);
        }
        return variances;
    }

    double[] heightChange() {
        return heightChange;
    }

    double[] baselineChange() {
        double[] change = gradient.clone();
        for (int index = 0; index < borders.length; index++) {
            Vectors.add(change, -heightChange[index], borders[index]);
        }
        hessian.backward(change);
        return change;
    }

    /** Returns the gradient in each height, net of what the baseline takes up. */
    private double[] addTerms(Fit at, double[] counts, double[] residuals) {
        double[] scores = new double[heightChange.length];
        for (int index = 0; index < scores.length; index++) {
            Term term = at.terms().get(index);
            double height = at.heights()[index];
            double pull = term.priorPrecision() * (height - term.priorMean());
            logPosterior += height * Products.dot(term.values(), counts) - pull * (height - term.priorMean()) / 2;
            addInformation(at, index);
            scores[index] = Products.dot(term.values(), residuals) - pull - hessian.product(borders[index], gradient);
        }
        return scores;
    }

    private void solve(double[] scores) {
        CommonOps_DDRM.mult(
                covariance,
                DMatrixRMaj.wrap(scores.length, 1, scores),
                DMatrixRMaj.wrap(scores.length, 1, heightChange));
        decrement += Products.dot(heightChange, scores);
    }

    /** The information on the heights that the baseline leaves goes into {@code covariance}, to be inverted there. */
    private void addInformation(Fit at, int index) {
        Term term = at.terms().get(index);
        double[] weighted = new double[at.expected().length];
        for (int bin = 0; bin < weighted.length; bin++) {
            weighted[bin] = term.values()[bin] * at.expected()[bin];
        }
        borders[index] = BandedHessian.fold(weighted);
        hessian.forward(borders[index], 0);
        for (int other = 0; other <= index; other++) {
            double information = Products.dot(weighted, at.terms().get(other).values())
                    - hessian.product(borders[index], borders[other]);
            covariance.set(index, other, information);
        }
        // The information is negative only through rounding.
        covariance.set(index, index, Math.max(0, covariance.get(index, index)) + term.priorPrecision());
    }

    /** Inverts the information, whose lower triangle is filled, in place. */
    private void invert(List<Term> terms) {
        int size = terms.size();
        DMatrixRMaj factor = new DMatrixRMaj(size, size);
        if (!UnrolledCholesky_DDRM.lower(covariance, factor)) {
            // Rounding can spoil the matrix where counts are huge. Its diagonal still gives a step uphill.
            factor.zero();
            for (int index = 0; index < size; index++) {
                factor.set(index, index, Math.sqrt(covariance.get(index, index)));
            }
        }
        double volume = 1;
        for (int index = 0; index < size; index++) {
            volume *= terms.get(index).priorPrecision() / (factor.get(index, index) * factor.get(index, index));
        }
        logVolume += Math.log(volume);
        TriangularSolver_DDRM.invertLower(factor.data, size);
        CommonOps_DDRM.multTransA(factor, factor, covariance);
    }
}
