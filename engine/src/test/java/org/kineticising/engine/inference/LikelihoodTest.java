package org.kineticising.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.Samples;
import org.kineticising.engine.evaluation.LogLikelihood;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;

class LikelihoodTest {
    private static final InferenceOptions ML = InferenceOptions.withDefaults().withMethod(Method.ML);

    @ParameterizedTest
    @CsvSource({"5,0.5,300", "12,1.4,5000", "70,1.0,12000"})
    void agreesWithPlainLogisticRegression(int units, double beta, int count) {
        compare(RandomNetworks.dense(units, beta, 1), count, 1e-4, 2);
    }

    /** At this size the targets share one curvature. Couplings agree to a fifth of a standard error. */
    @Test
    void quasiNewtonAgreesToo() {
        compare(RandomNetworks.dense(64, 1.4, 1), 26_000, 2e-3, 10);
        compare(RandomNetworks.regular(64, 6, 0.8, 1), 26_000, 2e-3, 10);
    }

    private static void compare(Network truth, int count, double tolerance, double errorPercentage) {
        int units = truth.units();
        Transitions transitions = Samples.simulate(Dynamics.of(truth), count, 1);
        InferredNetwork network = Inference.fit(transitions, ML, Samples.WORK);
        DMatrixRMaj design = new DMatrixRMaj(count, units + 1);
        for (int row = 0; row < count; row++) {
            for (int column = 0; column <= units; column++) {
                design.set(row, column, column < units ? Samples.spin(transitions.patterns(), row, column) : 1);
            }
        }
        for (int target = 0; target < 3; target++) {
            DMatrixRMaj covariance = new DMatrixRMaj(units + 1, units + 1);
            DMatrixRMaj weights = regress(design, transitions.patterns(), target, covariance);
            assertThat(network.status(target)).isEqualTo(UnitStatus.OK);
            assertThat(network.field(target)).isCloseTo(weights.get(units), within(tolerance));
            for (int source = 0; source < units; source++) {
                assertThat(network.coupling(target, source)).isCloseTo(weights.get(source), within(tolerance));
                assertThat(network.standardError(target, source))
                        .isCloseTo(Math.sqrt(covariance.get(source, source)), withinPercentage(errorPercentage));
            }
        }
    }

    /** Textbook iteratively reweighted least squares. */
    private static DMatrixRMaj regress(DMatrixRMaj design, Patterns patterns, int target, DMatrixRMaj covariance) {
        DMatrixRMaj weights = new DMatrixRMaj(design.numCols, 1);
        for (int iteration = 0; iteration < 9; iteration++) {
            DMatrixRMaj residuals = CommonOps_DDRM.mult(design, weights, null);
            double[] gains = new double[design.numRows];
            for (int row = 0; row < gains.length; row++) {
                double mean = Math.tanh(residuals.get(row));
                residuals.set(row, Samples.spin(patterns, row + 1, target) - mean);
                gains[row] = 1 - mean * mean;
            }
            DMatrixRMaj weighted = design.copy();
            CommonOps_DDRM.multRows(gains, weighted);
            CommonOps_DDRM.invert(CommonOps_DDRM.multTransA(design, weighted, null), covariance);
            CommonOps_DDRM.multAdd(covariance, CommonOps_DDRM.multTransA(design, residuals, null), weights);
        }
        return weights;
    }

    @Test
    void theInverseForFewStatesIsThePlainOne() {
        Random random = new Random(1);
        DMatrixRMaj rows = DMatrixRMaj.wrap(7, 30, random.doubles(210, -1, 1).toArray());
        double[] precisions = random.doubles(30, 0.1, 2).toArray();
        DMatrixRMaj plain = CommonOps_DDRM.diag(precisions);
        CommonOps_DDRM.multAddTransA(rows, rows, plain);
        CommonOps_DDRM.invert(plain);
        Curvature.Inverse inverse = new FewStatesInverse(rows.get2DData(), precisions, Samples.WORK);
        assertThat(inverse.times(precisions))
                .containsExactly(
                        CommonOps_DDRM.mult(plain, DMatrixRMaj.wrap(30, 1, precisions), null).data, within(1e-10));
        assertThat(inverse.diagonal(Samples.WORK))
                .containsExactly(
                        IntStream.range(0, 30)
                                .mapToDouble(unit -> plain.get(unit, unit))
                                .toArray(),
                        within(1e-10));
    }

    /** At these means the third-order terms of the bias cancel, and MF's strongest couplings are a fifth too small. */
    @ParameterizedTest
    @CsvSource({"34,0.6", "50,-0.6", "56,-0.6"})
    void theDefaultGetsStrongCouplingsRightAtAnyMeans(long seed, double shift) {
        Network plain = RandomNetworks.regular(20, 4, 0.6, seed);
        Network truth = new Network(
                plain.couplings(),
                Arrays.stream(plain.fields()).map(field -> field + shift).toArray());
        InferredNetwork fit = Inference.fit(
                Samples.simulate(Dynamics.of(truth), 30_000, 1), InferenceOptions.withDefaults(), Samples.WORK);
        assertThat(Samples.couplings(fit)).containsExactly(Samples.couplings(truth), within(0.1));
    }

    @Test
    void maximisesTheAsynchronousMixture() {
        Transitions transitions =
                Samples.simulate(Dynamics.of(RandomNetworks.dense(4, 1, 1)).withUpdateProbability(0.3), 20_000, 1);
        InferredNetwork fit = Inference.fit(transitions, ML.withUpdateProbability(0.3), Samples.WORK);
        double[][] couplings = new double[4][4];
        IntStream.range(0, 16).forEach(cell -> couplings[cell / 4][cell % 4] = fit.coupling(cell / 4, cell % 4));
        Network network = new Network(
                couplings, IntStream.range(0, 4).mapToDouble(fit::field).toArray());
        double best = LogLikelihood.of(network, 0.3, transitions, Samples.WORK);
        for (int cell = 0; cell < 16; cell++) {
            for (double nudge : new double[] {-1e-3, 1e-3}) {
                couplings[cell / 4][cell % 4] += nudge;
                assertThat(LogLikelihood.of(network, 0.3, transitions, Samples.WORK))
                        .isLessThan(best);
                couplings[cell / 4][cell % 4] -= nudge;
            }
        }
    }

    /** With 1 source, unit 3 copies it. With 3, it follows their majority, which no single pair reveals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void staysFiniteForAPerfectlyPredictableUnit(int sources) {
        double[][] couplings = new double[4][4];
        Arrays.fill(couplings[3], 0, sources, 50);
        InferredNetwork network = Inference.fit(
                Samples.simulate(Dynamics.of(new Network(couplings, new double[4])), 5000, 1), ML, Samples.WORK);
        assertThat(network.status(3)).isEqualTo(UnitStatus.NO_SOLUTION);
        assertThat(network.status(0)).isEqualTo(UnitStatus.OK);
        assertThat(network.coupling(3, 0)).isBetween(2.0, 5.0);
        assertThat(network.pValue(3, 0)).isLessThan(1e-20);
        assertThat(network.pValue(3, 3)).isGreaterThan(0.05);
    }

    @Property(tries = 150, seed = "1")
    void anyTinyRecordingGivesFiniteNumbersOrANamedFailure(
            @ForAll @IntRange(min = 1, max = 6) int units,
            @ForAll Method method,
            @ForAll boolean locked,
            @ForAll long seed) {
        Random random = new Random(seed);
        Patterns patterns = Samples.pack(Samples.randomSpins(4 * (2 + random.nextInt(15)), units, seed));
        InferenceOptions options = ML.withMethod(method)
                .withUpdateProbability(random.nextBoolean() ? 1 : 0.6)
                .withShrinkage(0.3 * random.nextInt(2));
        InferredNetwork network;
        try {
            network = locked
                    ? Inference.fitStimulusLocked(Transitions.perStep(patterns, 4), options, Samples.WORK)
                    : Inference.fit(Transitions.of(patterns), options, Samples.WORK);
        } catch (InferenceException named) {
            return;
        }
        for (int target : IntStream.range(0, units).filter(network::isFitted).toArray()) {
            assertThat(network.field(target) + network.gain(target) + network.inputVariance(target))
                    .isFinite();
            for (int source :
                    IntStream.range(0, units).filter(network::isFitted).toArray()) {
                assertThat(network.coupling(target, source) + network.standardError(target, source))
                        .isFinite();
                assertThat(network.pValue(target, source)).isBetween(0.0, 1.0);
            }
        }
    }
}
