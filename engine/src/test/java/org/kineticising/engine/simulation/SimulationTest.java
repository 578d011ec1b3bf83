package org.kineticising.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.engine.Samples;
import org.kineticising.engine.correlations.Correlations;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.model.Dynamics;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

class SimulationTest {
    private static final Network THREE = new Network(
            new double[][] {{0.3, -0.8, 0}, {1.1, 0, 0.4}, {-0.2, 0.6, -0.5}}, new double[] {0.2, -0.4, 0.1});

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    void transitionFrequenciesMatchEnumeration(double rate) {
        Patterns patterns = Samples.simulate(Dynamics.of(THREE).withUpdateProbability(rate), 2_000_000, 1)
                .patterns();
        double[][] counts = new double[8][8];
        for (int row = 0; row + 1 < patterns.rows(); row++) {
            counts[(int) patterns.word(row, 0)][(int) patterns.word(row + 1, 0)]++;
        }
        double chiSquare = 0;
        for (int from = 0; from < 8; from++) {
            for (int to = 0; to < 8; to++) {
                double expected = Arrays.stream(counts[from]).sum() * probability(from, to, rate);
                chiSquare += Math.pow(counts[from][to] - expected, 2) / expected;
            }
        }
        // The central 99.8% of χ² with 56 degrees of freedom.
        assertThat(chiSquare).isBetween(28.9, 94.5);
    }

    private static double probability(int from, int to, double rate) {
        double probability = 1;
        for (int unit = 0; unit < 3; unit++) {
            double input = THREE.fields()[unit];
            for (int source = 0; source < 3; source++) {
                input += THREE.coupling(unit, source) * (2 * (from >> source & 1) - 1);
            }
            double redrawn = Math.exp((2 * (to >> unit & 1) - 1) * input) / (2 * Math.cosh(input));
            probability *= rate * redrawn + ((from ^ to) >> unit & 1 ^ 1) * (1 - rate);
        }
        return probability;
    }

    @Test
    void rareStatesKeepTheirRate() {
        // Rarer than one slice of the table of noise.
        double rate = 2e-4;
        double[] fields = new double[100];
        Arrays.setAll(fields, unit -> (unit % 2 == 0 ? 1 : -1) * Math.log(rate / (1 - rate)) / 2);
        double[] means = Correlations.of(
                        Samples.simulate(Dynamics.of(new Network(new double[100][100], fields)), 200_000, 1),
                        Samples.WORK)
                .mean();
        assertThat(Arrays.stream(means)
                        .map(mean -> (1 - Math.abs(mean)) / 2)
                        .average()
                        .orElseThrow())
                .isCloseTo(rate, withinPercentage(5));
    }

    @Property(tries = 20, seed = "1")
    void tablesOfInputsMatchAPlainProduct(@ForAll @IntRange(min = 1, max = 200) int units) {
        Network network = RandomNetworks.dense(units, 1, units);
        long[] state = new Random(units).longs(Patterns.words(units)).toArray();
        float[] inputs = new float[units];
        new InputTables(network.couplings()).addTo(inputs, state);
        double[] spins = IntStream.range(0, units)
                .mapToDouble(unit -> 2 * (state[unit / 64] >>> unit & 1) - 1)
                .toArray();
        for (int target = 0; target < units; target++) {
            assertThat((double) inputs[target])
                    .isCloseTo(Products.dot(network.couplings()[target], spins), within(1e-5));
        }
    }

    @Test
    void streamingAndThreadsChangeNothing() {
        Simulation simulation = new Simulation(Dynamics.of(RandomNetworks.dense(70, 1, 1)), 4, 2, 9);
        List<Correlations> kept = Transitions.perStep(simulation.patterns(9000, Work.onThreads(1)), 4).stream()
                .map(step -> Correlations.of(step, Work.onThreads(1)))
                .toList();
        assertThat(simulation.correlationsPerStep(9000, Work.onThreads(3)))
                .usingRecursiveComparison()
                .isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"200,6", "10,3", "7,6", "2,1"})
    void regularNetworksHaveTheirDegree(int units, int degree) {
        Network network = RandomNetworks.regular(units, degree, 1, 1);
        for (int unit = 0; unit < units; unit++) {
            int links = 0;
            for (int other = 0; other < units; other++) {
                assertThat(network.coupling(unit, other) * network.coupling(other, unit))
                        .isZero();
                links += network.coupling(unit, other) + network.coupling(other, unit) != 0 ? 1 : 0;
            }
            assertThat(links).isEqualTo(degree);
        }
    }

    @Test
    void couplingsHaveTheVarianceOfTheirEnsemble() {
        double[] dense = Samples.couplings(RandomNetworks.dense(300, 0.8, 1));
        assertThat(Products.dot(dense, dense) / 299).isCloseTo(0.64, withinPercentage(2));
        // The mean of x² is 2, and half of a unit's links point at it.
        double[] regular = Samples.couplings(RandomNetworks.regular(1000, 6, 0.8, 1));
        assertThat(Products.dot(regular, regular) / 1000).isCloseTo(0.64, withinPercentage(6));
    }
}
