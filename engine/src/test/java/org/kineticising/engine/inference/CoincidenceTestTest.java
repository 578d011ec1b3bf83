package org.kineticising.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoincidenceTestTest {
    @ParameterizedTest
    @CsvSource({"100000,100,1,1", "100000,500,500,10", "100000,50,40,3", "10000,5000,3000,1600", "2000,30,60,5"})
    void followsFishersExactTest(int transitions, int targets, int sources, int both) {
        double exact =
                2 * new HypergeometricDistribution(transitions, targets, sources).upperCumulativeProbability(both);
        double target = (double) targets / transitions;
        double source = (double) sources / transitions;
        double deviation = Math.sqrt(transitions * target * (1 - target) * source * (1 - source));
        CoincidenceTest test = new CoincidenceTest(target, source, transitions);
        double z = (both - transitions * target * source) / deviation;
        assertThat(test.ofScore(z, 1 / deviation) / exact).isBetween(0.75, 1.25);
        // Swapping a unit's two states only flips the sign.
        assertThat(new CoincidenceTest(1 - target, source, transitions).ofScore(-z, 1 / deviation) / exact)
                .isBetween(0.75, 1.25);
        if (both < sources) {
            double[] cells = {both, targets - both, sources - both, transitions - targets - sources + both};
            double error = Math.sqrt(Arrays.stream(cells).map(cell -> 1 / cell).sum());
            assertThat(test.ofLogOdds(Math.log(cells[0] * cells[3] / cells[1] / cells[2]), error) / exact)
                    .isBetween(0.75, 1.25);
        }
    }
}
