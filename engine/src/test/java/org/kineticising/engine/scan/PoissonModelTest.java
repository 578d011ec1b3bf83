package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The banded fit against a penalised Poisson regression on dense matrices. */
class PoissonModelTest {
    private final Lags lags = new Lags(3);
    private final int parts = lags.bins() + 1;

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 10, 15})
    void agreesWithDenseNewton(int priorIndex) {
        SplittableRandom random = new SplittableRandom(4);
        Term response = Response.all(-1, lags).get(8).term();
        Term rival = new Term(random.doubles(lags.bins(), -0.3, 0.3).toArray(), 1, 0.5);
        int[] counts = new int[lags.bins()];
        Arrays.setAll(
                counts, bin -> (int) (random.nextInt(12, 28) * Math.exp(response.values()[bin] + rival.values()[bin])));
        double[] exposure = new double[lags.bins()];
        Arrays.fill(exposure, 1);
        Smoothness prior = Smoothness.all(lags).get(priorIndex);
        PoissonModel model = new PoissonModel(counts, exposure, DeadTime.of(counts, exposure));
        Fit fit = model.fit(model.flat(prior).with(rival).with(response));

        RealMatrix design = design(rival, response);
        RealMatrix precision = precision(prior, rival, response);
        RealVector seen =
                new ArrayRealVector(Arrays.stream(counts).asDoubleStream().toArray());
        RealVector priorMean = new ArrayRealVector(parts + 2);
        priorMean.setEntry(parts, rival.priorMean());
        RealVector at = priorMean.copy();
        for (int lag = 0; lag <= lags.reach(); lag++) {
            at.setEntry(2 * lag, 3);
        }
        CholeskyDecomposition hessian = null;
        for (int iteration = 0; iteration < 20; iteration++) {
            RealVector expected = design.operate(at).map(Math::exp);
            RealMatrix weighted =
                    MatrixUtils.createRealDiagonalMatrix(expected.toArray()).multiply(design);
            hessian = new CholeskyDecomposition(
                    design.transpose().multiply(weighted).add(precision), 1e-9, 1e-12);
            RealVector gradient =
                    design.preMultiply(seen.subtract(expected)).subtract(precision.operate(at.subtract(priorMean)));
            at = at.add(hessian.getSolver().solve(gradient));
        }
        RealVector logs = design.operate(at);
        RealVector away = at.subtract(priorMean);
        double logPosterior =
                seen.dotProduct(logs) - logs.map(Math::exp).getL1Norm() - away.dotProduct(precision.operate(away)) / 2;
        // The model leaves out the prior on the level, a standard deviation of 100, which all fits share.
        double logVolume =
                logRoot(new CholeskyDecomposition(precision, 1e-9, 1e-12)) + Math.log(100) - logRoot(hessian);
        double error = Math.sqrt(hessian.getSolver().getInverse().getEntry(parts + 1, parts + 1));

        assertThat(fit.height(response)).isCloseTo(at.getEntry(parts + 1), within(error / 4));
        assertThat(fit.standardError(response)).isCloseTo(error, within(error / 20));
        assertThat(fit.logEvidence()).isCloseTo(logPosterior + logVolume, within(0.1));
    }

    private RealMatrix design(Term... terms) {
        RealMatrix design = MatrixUtils.createRealMatrix(lags.bins(), parts + terms.length);
        for (int lag = -lags.reach(); lag <= lags.reach(); lag++) {
            design.setEntry(lags.reach() + lag, 2 * Math.abs(lag), 1);
            design.setEntry(lags.reach() + lag, 2 * Math.abs(lag) + 1, Integer.signum(lag));
        }
        for (int index = 0; index < terms.length; index++) {
            design.setColumn(parts + index, terms[index].values());
        }
        return design;
    }

    private RealMatrix precision(Smoothness prior, Term... terms) {
        RealMatrix half = MatrixUtils.createRealMatrix(parts + terms.length, parts + terms.length);
        for (int row = 0; row < parts; row++) {
            half.setEntry(row, row, prior.diagonal[row] / 2);
            half.addToEntry(row, Math.max(0, row - 2), prior.secondBand[row]);
            half.addToEntry(row, Math.max(0, row - 4), prior.fourthBand[row]);
        }
        for (int index = 0; index < terms.length; index++) {
            half.setEntry(parts + index, parts + index, terms[index].priorPrecision() / 2);
        }
        return half.add(half.transpose());
    }

    /** Half the log determinant, which itself would overflow. */
    private static double logRoot(CholeskyDecomposition decomposition) {
        double sum = 0;
        for (int row = 0; row < decomposition.getL().getRowDimension(); row++) {
            sum += Math.log(decomposition.getL().getEntry(row, row));
        }
        return sum;
    }
}
