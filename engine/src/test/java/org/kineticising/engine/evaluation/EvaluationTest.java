package org.kineticising.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.Samples;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Transitions;

class EvaluationTest {
    @Test
    void qValuesFollowBenjaminiAndHochberg() {
        assertThat(FalseDiscovery.qValues(new double[] {0.04, 0.001, 0.03, 0.5, 0.03}))
                .containsExactly(new double[] {0.05, 0.005, 0.05, 0.5, 0.05}, within(1e-15));
    }

    @Property(tries = 50, seed = "1")
    void rankingIsAStableSort(@ForAll List<@IntRange(max = 9) Integer> keys) {
        assertThat(Ranking.ascending(
                        keys.stream().mapToDouble(Integer::doubleValue).toArray()))
                .isEqualTo(IntStream.range(0, keys.size())
                        .boxed()
                        .sorted(Comparator.comparing(keys::get))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    @Test
    void agreementMatchesACountByHand() {
        double[] inferred = {0.9, -0.5, 0.5, 0, 0, 0};
        Agreement agreement = Agreement.of(
                inferred,
                new double[] {1, 1, 0, 1, 0, 0},
                Arrays.stream(inferred).map(Math::abs).toArray());
        assertThat(List.of(agreement.truePositives(), agreement.falsePositives(), agreement.falseNegatives()))
                .containsExactly(2L, 1L, 1L);
        assertThat(agreement.matthewsCorrelation()).isCloseTo(3 / 9.0, within(1e-15));
        assertThat(agreement.auroc().orElseThrow()).isCloseTo((3 + 2.5 + 1) / 9, within(1e-15));
        assertThat(agreement.averagePrecision().orElseThrow()).isCloseTo((1 + 2 / 3.0 + 0.5) / 3, within(1e-15));
        assertThat(agreement.meanSquaredError().orElseThrow()).isCloseTo((0.01 + 2.25 + 0.25 + 1) / 6, within(1e-15));
        assertThat(agreement.signAgreement()).hasValue(0.5);
        assertThat(Agreement.of(new double[] {1, 2}, new double[] {1, 1}, new double[2])
                        .auroc())
                .isEmpty();
    }

    @Test
    void logLikelihoodsMatchTheClosedForm() {
        Transitions transitions = Transitions.of(Samples.pack(new boolean[][] {{true}, {true}, {false}, {true}}));
        Network network = new Network(new double[][] {{0.5}}, new double[] {0.2});
        DoubleUnaryOperator up = input -> (1 + Math.tanh(input)) / 2;
        double stay = up.applyAsDouble(0.7);
        double rise = up.applyAsDouble(-0.3);
        assertThat(LogLikelihood.of(network, 1, transitions, Samples.WORK))
                .isCloseTo(Math.log(stay * (1 - stay) * rise), within(1e-14));
        assertThat(LogLikelihood.of(network, 0.5, transitions, Samples.WORK))
                .isCloseTo(Math.log((1 + stay) * (1 - stay) * rise / 8), within(1e-14));
        Correlations observed = Correlations.of(transitions, Samples.WORK);
        assertThat(LogLikelihood.ofIndependentUnits(observed, 1)).isCloseTo(Math.log(4 / 27.0), within(1e-14));
        // From up it stays once and falls once. From down it always rises, or as often as it is redrawn.
        assertThat(LogLikelihood.ofUncoupledUnits(observed, 1)).isCloseTo(Math.log(0.25), within(1e-14));
        assertThat(LogLikelihood.ofUncoupledUnits(observed, 0.4)).isCloseTo(Math.log(0.4 * 0.6 * 0.4), within(1e-14));
        // (1 + p)(1 − p)p/8 is largest at p² = 1/3.
        assertThat(LogLikelihood.ofIndependentUnits(observed, 0.5))
                .isCloseTo(Math.log(2 / 3.0 / Math.sqrt(3) / 8), within(1e-10));
    }
}
