package org.kineticising.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.engine.Samples;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.engine.simulation.Simulation;
import org.kineticising.engine.work.Work;

class MeanFieldTest {
    private static final InferenceOptions MF = InferenceOptions.withDefaults().withMethod(Method.MF);

    /** One target, unit 1, that responds to an unbiased source with slope b. So γ = b². */
    private static InferredNetwork fit(double mean, double slope, InferenceOptions options) {
        Correlations exact = new Correlations(
                1_000_000,
                new double[] {0, mean},
                new double[] {0, mean},
                new double[][] {{1, 0}, {0, 1 - mean * mean}},
                new double[][] {{0, 0}, {slope, 0}});
        return Inference.fit(exact, options, Samples.WORK);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/gaussian-integrals.csv", numLinesToSkip = 1)
    void solvesForTheVarianceThatMadeTheData(double variance, double mean, double drive, double gain) {
        InferredNetwork network = fit(mean, gain * Math.sqrt(variance), MF);
        assertThat(network.method(1)).isEqualTo(Method.MF);
        assertThat(network.inputVariance(1)).isCloseTo(variance, within(1e-8));
        assertThat(network.coupling(1, 0)).isCloseTo(Math.sqrt(variance), within(1e-8));
        assertThat(network.field(1)).isCloseTo(drive, within(1e-8));
        assertThat(network.gain(1)).isCloseTo(gain, within(1e-10));
    }

    @Test
    void fallsBackExactlyWhereTheRootEnds() {
        double limit = Math.sqrt(2 / Math.PI);
        assertThat(fit(0, 0.999 * limit, MF).method(1)).isEqualTo(Method.MF);
        InferredNetwork beyond = fit(0, 1.001 * limit, MF);
        assertThat(beyond.status(1)).isEqualTo(UnitStatus.NO_SOLUTION);
        assertThat(beyond.coupling(1, 0)).isCloseTo(1.001 * limit, within(1e-12));
    }

    @Test
    void tapSolvesItsCubic() {
        double mean = 0.4;
        double share = 0.2;
        double slope = Math.sqrt(share * 0.8 * 0.8 * (1 - mean * mean));
        InferredNetwork network = fit(mean, slope, MF.withMethod(Method.TAP));
        assertThat(network.coupling(1, 0)).isCloseTo(slope / ((1 - mean * mean) * (1 - share)), within(1e-12));
        assertThat(network.field(1))
                .isCloseTo(Math.log(1.4 / 0.6) / 2 + mean * share / (1 - mean * mean), within(1e-12));
        assertThat(fit(0, Math.sqrt(4.01 / 27), MF.withMethod(Method.TAP)).status(1))
                .isEqualTo(UnitStatus.NO_SOLUTION);
    }

    @Test
    void oneSharedVarianceServesALargeDenseNetwork() {
        Network truth = RandomNetworks.dense(150, 0.6, 1);
        InferredNetwork network = Inference.fit(
                Samples.simulate(Dynamics.of(truth), 100_000, 1), MF.withSharedVariance(true), Samples.WORK);
        assertThat(network.inputVariance(0)).isEqualTo(network.inputVariance(149));
        assertThat(Samples.couplings(network)).containsExactly(Samples.couplings(truth), within(0.03));
    }

    @Test
    void absentEdgesHaveStandardNormalScores() {
        Network truth = RandomNetworks.regular(80, 4, 0.5, 1);
        InferredNetwork network = Inference.fit(Samples.simulate(Dynamics.of(truth), 30_000, 1), MF, Samples.WORK);
        double meanSquare = IntStream.range(0, 6400)
                .filter(cell -> truth.coupling(cell / 80, cell % 80) == 0)
                .mapToDouble(cell -> Math.pow(
                        network.coupling(cell / 80, cell % 80) / network.standardError(cell / 80, cell % 80), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isCloseTo(1, within(0.03));
    }

    @Test
    void aSharedModeIsNotTakenForGaussian() {
        double[][] couplings = new double[60][60];
        Arrays.stream(couplings).forEach(row -> Arrays.fill(row, 1.1 / 60));
        Transitions ferromagnet = Samples.simulate(Dynamics.of(new Network(couplings, new double[60])), 50_000, 1);
        assertThat(Inference.fit(ferromagnet, MF, Samples.WORK).status(0)).isEqualTo(UnitStatus.UNRELIABLE);
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"MF", "ML"})
    void lockedFitsRecoverCouplingsAndFieldsFromFewTrials(Method method) {
        Network base = RandomNetworks.dense(20, 0.4, 1);
        List<Network> steps = IntStream.range(0, 4000)
                .mapToObj(step -> new Network(
                        base.couplings(),
                        Arrays.stream(base.fields())
                                .map(field -> field + 0.6 * Math.sin(step))
                                .toArray()))
                .toList();
        Patterns patterns = new Simulation(Dynamics.changing(steps), 4001, 0, 1).patterns(10, Samples.WORK);
        InferredNetwork network =
                Inference.fitStimulusLocked(Transitions.perStep(patterns, 4001), MF.withMethod(method), Samples.WORK);
        double[] truth = Samples.couplings(base);
        assertThat(Products.dot(Samples.couplings(network), truth) / Products.dot(truth, truth))
                .isCloseTo(1, within(0.04));
        double amplitude = IntStream.range(0, 4000)
                .mapToDouble(step -> 2 * network.field(3, step) * Math.sin(step))
                .average()
                .orElseThrow();
        assertThat(amplitude).isCloseTo(0.6, within(0.06));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void threadsChangeNoBit(Method method) {
        Transitions transitions =
                Samples.simulate(Dynamics.of(RandomNetworks.regular(method == Method.MF ? 300 : 40, 6, 1, 1)), 6000, 1);
        assertThat(Samples.couplings(Inference.fit(transitions, MF.withMethod(method), Work.onThreads(3))))
                .isEqualTo(Samples.couplings(Inference.fit(transitions, MF.withMethod(method), Work.onThreads(1))));
    }
}
