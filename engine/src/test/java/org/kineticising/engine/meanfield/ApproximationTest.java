package org.kineticising.engine.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.kineticising.engine.Samples;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.simulation.RandomNetworks;

class ApproximationTest {
    /** The values come from gaussian-integrals.py. */
    @ParameterizedTest
    @CsvFileSource(resources = "/gaussian-integrals.csv", numLinesToSkip = 1)
    void gaussianIntegralsMatchAdaptiveQuadrature(double variance, double mean, double drive, double gain) {
        assertThat(Approximation.MF.mean(drive, variance)).isCloseTo(mean, within(1e-12));
        assertThat(Approximation.MF.drive(mean, variance)).isCloseTo(drive, within(1e-9));
        assertThat(Approximation.MF.gain(mean, variance)).isCloseTo(gain, withinPercentage(1e-8));
    }

    @Test
    void tapIsExactToFirstOrderInTheVariance() {
        double variance = 1e-3;
        double exact = Approximation.MF.mean(0.7, variance);
        assertThat(Approximation.TAP.mean(0.7, variance)).isCloseTo(exact, within(variance * variance));
        assertThat(Approximation.TAP.gain(exact, variance))
                .isCloseTo(Approximation.MF.gain(exact, variance), within(3 * variance * variance));
        assertThat(Math.abs(Approximation.NMF.mean(0.7, variance) - exact)).isGreaterThan(variance / 10);
    }

    @Test
    void asynchronousMeansRelaxGeometrically() {
        Dynamics dynamics =
                Dynamics.of(new Network(new double[1][1], new double[] {0.4})).withUpdateProbability(0.25);
        double[][] means =
                ForwardPrediction.magnetizations(dynamics, Approximation.MF, new double[] {-1}, 6, Samples.WORK);
        assertThat(means[6][0]).isCloseTo(Math.tanh(0.4) - (1 + Math.tanh(0.4)) * Math.pow(0.75, 6), within(1e-12));
    }

    @Test
    void predictsTheDelayedCovarianceOfAsynchronousDynamics() {
        Network network = RandomNetworks.dense(60, 0.7, 1);
        Correlations measured = Correlations.of(
                Samples.simulate(Dynamics.of(network).withUpdateProbability(0.5), 300_000, 1), Samples.WORK);
        double[][] predicted =
                ForwardPrediction.delayedCovariance(network, 0.5, Approximation.MF, measured, Samples.WORK);
        for (int target = 0; target < 60; target++) {
            assertThat(predicted[target]).containsExactly(measured.delayedCovariance()[target], within(0.015));
        }
    }
}
