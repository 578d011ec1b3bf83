package org.kineticising.engine.confounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.Samples;

class ConfoundsTest {
    private static float[] autoregressive(double memory, long seed) {
        Random random = new Random(seed);
        float[] series = new float[200_000];
        for (int at = 1; at < series.length; at++) {
            series[at] = (float) (memory * series[at - 1] + random.nextGaussian());
        }
        return series;
    }

    @Test
    void inflationMatchesBartlettsFormula() {
        Spectrum slow = new Spectrum(autoregressive(0.9, 1));
        assertThat(slow.inflation(new Spectrum(autoregressive(0.8, 2)))).isCloseTo(1.72 / 0.28, within(0.3));
        assertThat(slow.inflation(new Spectrum(autoregressive(0, 3)))).isCloseTo(1, within(0.05));
    }

    private static SameStep sharing(double[] loadings) {
        int units = loadings.length;
        double[][] correlations = new double[units][units];
        double[][] noise = new double[units][units];
        for (int first = 0; first < units; first++) {
            Arrays.fill(noise[first], 0.005);
            for (int second = 0; second < units; second++) {
                correlations[first][second] = first == second ? 0 : loadings[first] * loadings[second];
            }
        }
        return new SameStep(correlations, noise, new double[units], new double[units], 40_000);
    }

    @Test
    void recoversTheLoadingsOfOneDrive() {
        double[] loadings = new Random(1).doubles(24, 0.1, 0.4).toArray();
        Factors factors = Factors.of(sharing(loadings), Samples.WORK);
        assertThat(factors.count()).isEqualTo(1);
        assertThat(Arrays.stream(factors.loadings())
                        .mapToDouble(unit -> Math.abs(unit[0]))
                        .toArray())
                .containsExactly(loadings, within(1e-6));
        assertThat(sharing(loadings).tied(factors).isEmpty()).isTrue();
    }

    @Test
    void whatTwoUnitsShareIsATieAndNoDrive() {
        double[] loadings = new double[24];
        loadings[3] = 0.6;
        loadings[7] = 0.6;
        Factors factors = Factors.of(sharing(loadings), Samples.WORK);
        assertThat(factors.count()).isZero();
        assertThat(sharing(loadings).tied(factors).stream()).containsExactly(3, 7);
    }

    @Test
    void aSynapseWithinAStepDoesNotBendTheDrive() {
        double[] loadings = new Random(1).doubles(16, 0.08, 0.15).toArray();
        SameStep residuals = sharing(loadings);
        residuals.correlations()[3][7] = 0.2;
        residuals.correlations()[7][3] = 0.2;
        Factors factors = Factors.of(residuals, Samples.WORK);
        assertThat(factors.count()).isEqualTo(1);
        assertThat(Math.abs(factors.loadings()[3][0])).isCloseTo(loadings[3], within(0.02));
        assertThat(residuals.tied(factors).stream()).containsExactly(3, 7);
    }

    @Test
    void theDiscountLeavesTheTrueEdgeAlone() {
        List<double[]> loadings = IntStream.range(0, 12)
                .mapToObj(unit -> new double[] {1 + unit / 10.0})
                .toList();
        List<double[]> couplings = loadings.stream()
                .map(loading -> IntStream.range(0, 12)
                        .mapToDouble(source -> 0.02 * source * loading[0])
                        .toArray())
                .toList();
        List<double[]> errors = loadings.stream()
                .map(unit -> DoubleStream.generate(() -> 0.01).limit(12).toArray())
                .toList();
        couplings.get(4)[9] -= 0.5;
        DriveDiscount.apply(couplings, errors, loadings, Samples.WORK);
        for (int cell = 0; cell < 144; cell++) {
            assertThat(couplings.get(cell / 12)[cell % 12]).isCloseTo(cell == 4 * 12 + 9 ? -0.5 : 0, within(1e-6));
            assertThat(errors.get(cell / 12)[cell % 12]).isBetween(0.01, 0.012);
        }
    }
}
