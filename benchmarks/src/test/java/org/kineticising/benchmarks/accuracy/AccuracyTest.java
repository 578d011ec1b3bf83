package org.kineticising.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.steps.Generate;
import org.kineticising.steps.table.Table;

/** Holds the product to reference values from an independent NumPy implementation, and to its accuracy targets. */
class AccuracyTest {
    @ParameterizedTest
    @CsvSource({
        "0.2, 100000, 1.1e-5, 1.1e-5, 1.00, 1.1e-5, 1.1e-5",
        "0.4, 10000, 1.2e-4, 1.7e-4, 0.94, 1.3e-4, 1.3e-4",
        "0.4, 100000, 3.2e-5, 2.5e-5, 0.99, 1.3e-5, 1.3e-5",
        "0.4, 1000000, 2.3e-5, 1.1e-5, 0.99, 1.3e-6, 1.3e-6",
        "0.6, 100000, 1.6e-4, NaN, 0.01, 1.7e-5, 1.7e-5",
        "1.0, 100000, 1.2e-3, NaN, 0.00, 4.9e-5, 3.8e-5",
        "1.4, 100000, 3.9e-3, NaN, 0.01, 2.1e-4, 1.4e-4"
    })
    void inverseErrorsMatchTheReference(
            double beta, int transitions, double nmf, double tap, double tapShare, double mf, double full) {
        InverseErrors errors = InverseErrors.ofDense(100, beta, transitions, 3);
        // Networks differ by 20%, and by twice that at strong coupling.
        double spread = beta > 1 ? 40 : 20;
        assertThat(errors.nmf()).isCloseTo(nmf, withinPercentage(spread));
        assertThat(errors.mf()).isCloseTo(mf, withinPercentage(spread));
        assertThat(errors.mfFull()).isCloseTo(full, withinPercentage(spread));
        assertThat(errors.tapShare()).isCloseTo(tapShare, within(0.05));
        if (tapShare > 0.5) {
            assertThat(errors.tap()).isCloseTo(tap, withinPercentage(spread));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.016, 0.007, 0.007", "0.8, 0.14, 0.035, 0.007", "1.4, 0.38, 0.15, 0.009"})
    void forwardErrorsMatchTheReference(double beta, double nmf, double tap, double mf) {
        ForwardRun run = ForwardRun.of(200, beta, 20_000, 30);
        assertThat(run.rootMeanSquareError(Approximation.NMF)).isCloseTo(nmf, withinPercentage(20));
        assertThat(run.rootMeanSquareError(Approximation.TAP)).isCloseTo(tap, withinPercentage(20));
        assertThat(run.rootMeanSquareError(Approximation.MF)).isCloseTo(mf, withinPercentage(20));
    }

    @Test
    void recoversTheSparseNetworkOfFigureFive() {
        SparseRecovery recovery = SparseRecovery.of(Method.MF, 100_000);
        assertThat(recovery.falseEdges()).isZero();
        assertThat(recovery.clearMisses()).isZero();
        assertThat(recovery.medianRelativeError()).isCloseTo(0.05, within(0.015));
        assertThat(SparseRecovery.of(Method.NMF, 100_000).medianRelativeError()).isCloseTo(0.21, within(0.03));
    }

    @Test
    void followsCouplingsAcrossAFlip() {
        assertThat(ChangingDynamics.slopesAcrossFlip())
                .containsExactly(new double[] {1, 1, 1, 1, 1, -1, -1, -1, -1, -1}, within(0.05));
    }

    @Test
    void correctsForAsynchronousUpdates() {
        assertThat(ChangingDynamics.asynchronousError(Method.MF, 0.2)).isLessThan(7e-5);
        assertThat(ChangingDynamics.asynchronousError(Method.MF, 1)).isCloseTo(9e-3, withinPercentage(20));
    }

    @Test
    void theDefaultKeepsUpWithMaximumLikelihood() {
        for (Generate.Options strong : List.of(Runs.regular(100, 1.47, 100_000, 1), Runs.dense(100, 1.4, 100_000, 1))) {
            DefaultErrors errors = DefaultErrors.of(strong);
            assertThat(errors.auto()).isLessThan(1.5 * errors.ml());
            assertThat(errors.mf()).isGreaterThan(1.5 * errors.ml());
        }
        assertThat(DefaultErrors.of(Runs.dense(100, 0.4, 100_000, 1)).meanFieldShare())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"REGULAR", "RARELY_ACTIVE", "SHARED_DRIVE"})
    void keepsTheFalseDiscoveryRate(FalseEdges network) {
        FalseEdges.Shares shares = network.measure(Method.AUTO);
        assertThat(shares.falseAmongCalled()).isLessThanOrEqualTo(0.07);
        assertThat(shares.foundAmongTrue()).isGreaterThan(0.2);
    }

    @Test
    void theScanFindsTheSimulatedConnections() {
        assumeTrue(PublicData.isPresent(), PublicData.ABSENT);
        List<Table> scores =
                PublicData.WITH_TRUTH.stream().map(PublicData::scanScores).toList();
        DoubleSummaryStatistics matthews =
                scores.stream().mapToDouble(table -> Runs.score(table, "mcc")).summaryStatistics();
        assertThat(matthews.getAverage()).isGreaterThanOrEqualTo(0.8);
        assertThat(matthews.getMin()).isGreaterThanOrEqualTo(0.65);
        assertThat(Runs.score(scores.get(PublicData.WITH_TRUTH.indexOf("tspe_random")), "sign_agreement"))
                .isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void theScanIsNotFooledByBurstsOrAStimulus() {
        assumeTrue(PublicData.isPresent(), PublicData.ABSENT);
        assertThat(PublicData.calls(PublicData.jitteredCulture(1))).isLessThanOrEqualTo(3);
        assertThat(PublicData.calls(PublicData.shuffledLocust(1))).isLessThanOrEqualTo(1);
    }
}
