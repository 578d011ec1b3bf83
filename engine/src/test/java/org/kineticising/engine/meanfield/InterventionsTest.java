package org.kineticising.engine.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.engine.Samples.WORK;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.simulation.RandomNetworks;

class InterventionsTest {
    /** The stationary magnetizations, by carrying the probabilities of all states forward. */
    private static double[] enumerate(double[][] couplings, double[] fields) {
        int units = fields.length;
        double[] chances = new double[1 << units];
        chances[0] = 1;
        double[] means = new double[units];
        for (int step = 0; step < 60; step++) {
            double[] next = new double[chances.length];
            Arrays.fill(means, 0);
            for (int from = 0; from < chances.length; from++) {
                double[] expected = fields.clone();
                for (int unit = 0; unit < units; unit++) {
                    for (int source = 0; source < units; source++) {
                        expected[unit] += couplings[unit][source] * spin(from, source);
                    }
                    expected[unit] = Math.tanh(expected[unit]);
                    means[unit] += chances[from] * expected[unit];
                }
                for (int to = 0; to < chances.length; to++) {
                    double chance = chances[from];
                    for (int unit = 0; unit < units; unit++) {
                        chance *= (1 + spin(to, unit) * expected[unit]) / 2;
                    }
                    next[to] += chance;
                }
            }
            chances = next;
        }
        return means;
    }

    private static int spin(int state, int unit) {
        return 2 * (state >> unit & 1) - 1;
    }

    private static void assertAgreesWithEnumeration(double[][] couplings, double[] fields, double tolerance) {
        int units = fields.length;
        double[] before = enumerate(couplings, fields);
        Interventions model = new Interventions(couplings, new double[units][units], before, WORK);
        for (int held = 0; held < units; held++) {
            for (boolean on : new boolean[] {false, true}) {
                double[] forced = fields.clone();
                forced[held] = on ? 40 : -40;
                double[] expected = enumerate(couplings, forced);
                Arrays.setAll(expected, unit -> expected[unit] - before[unit]);
                expected[held] = 0;
                Interventions.Effects effects = model.ofHolding(held, on, WORK);
                assertThat(effects.changes()).containsExactly(expected, within(tolerance));
                assertThat(effects.single()).isTrue();
            }
        }
    }

    @Test
    void agreesWithEnumerationOnAWeakNetwork() {
        Network network = RandomNetworks.dense(5, 0.25, 1);
        assertAgreesWithEnumeration(network.couplings(), network.fields(), 5e-4);
    }

    @Test
    void isExactWhereSourcesAreIndependentHoweverStrongOrRare() {
        double[][] tree = {{0.6, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}};
        tree[2][1] = 1.2;
        tree[3][2] = -0.9;
        tree[3][0] = 0.7;
        assertAgreesWithEnumeration(tree, new double[] {0.1, -2.5, -1, 0.3}, 1e-6);
    }

    @Test
    void manyWeakInputsGiveThePapersGaussian() {
        double[] couplings = RandomNetworks.dense(2000, 1, 1).couplings()[0];
        double[] means = new Random(1).doubles(2000, -0.8, 0.8).toArray();
        double[] moved = new Random(2).doubles(2000, -0.8, 0.8).toArray();
        double[] drives = new double[2];
        double[] variances = new double[2];
        for (int source = 0; source < couplings.length; source++) {
            for (int state = 0; state < 2; state++) {
                double mean = (state == 0 ? means : moved)[source];
                drives[state] += couplings[source] * mean;
                variances[state] += couplings[source] * couplings[source] * (1 - mean * mean);
            }
        }
        double field = Approximation.MF.drive(means[0], variances[0]) - drives[0];
        assertThat(UnitResponse.of(0, couplings, means).mean(moved))
                .isCloseTo(Approximation.MF.mean(field + drives[1], variances[1]), within(2e-4));
    }

    @Test
    void errorsAreTheSpreadOverRedrawnCouplings() {
        double[][] couplings = RandomNetworks.regular(8, 4, 0.6, 1).couplings();
        double[][] errors = new double[8][8];
        Arrays.stream(errors).forEach(row -> Arrays.fill(row, 0.01));
        double[] means = new Random(1).doubles(8, -0.9, 0.5).toArray();
        Interventions.Effects effects = new Interventions(couplings, errors, means, WORK).ofHolding(0, true, WORK);
        SummaryStatistics[] spreads =
                IntStream.range(0, 8).mapToObj(unit -> new SummaryStatistics()).toArray(SummaryStatistics[]::new);
        Random random = new Random(2);
        for (int draw = 0; draw < 200; draw++) {
            double[][] drawn = Arrays.stream(couplings)
                    .map(row -> Arrays.stream(row)
                            .map(value -> value + 0.01 * random.nextGaussian())
                            .toArray())
                    .toArray(double[][]::new);
            double[] changes = new Interventions(drawn, errors, means, WORK)
                    .ofHolding(0, true, WORK)
                    .changes();
            IntStream.range(0, 8).forEach(unit -> spreads[unit].addValue(changes[unit]));
        }
        for (int unit = 1; unit < 8; unit++) {
            assertThat(effects.errors()[unit] / spreads[unit].getStandardDeviation())
                    .isBetween(0.85, 1.15);
        }
    }

    @Test
    void twoStatesOrAnOscillationAreNoSingleState() {
        for (double coupling : new double[] {0.6, -0.6}) {
            double[][] all = new double[8][8];
            Arrays.stream(all).forEach(row -> Arrays.fill(row, coupling));
            Interventions model = new Interventions(all, new double[8][8], new double[8], WORK);
            assertThat(model.ofHolding(0, false, WORK).single()).isFalse();
        }
    }
}
