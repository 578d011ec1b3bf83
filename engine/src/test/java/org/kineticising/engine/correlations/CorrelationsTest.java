package org.kineticising.engine.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.Samples;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

class CorrelationsTest {
    @Property(tries = 40, seed = "1")
    void matchThePlainSums(
            @ForAll @IntRange(min = 1, max = 210) int units,
            @ForAll @IntRange(min = 2, max = 300) int trialLength,
            @ForAll long seed) {
        boolean[][] spins = Samples.randomSpins(600, units, seed);
        int[] rows = IntStream.range(0, 599)
                .filter(row -> (row + 1) % trialLength != 0)
                .toArray();
        Correlations counted = Correlations.of(Transitions.ofTrials(Samples.pack(spins), trialLength), Samples.WORK);
        assertThat(counted.transitions()).isEqualTo(rows.length);
        double[][] early = columns(spins, rows, 0);
        double[][] late = columns(spins, rows, 1);
        double worst = 0;
        for (int i = 0; i < units; i++) {
            worst = Math.max(worst, Math.abs(counted.mean()[i] - mean(early[i])));
            worst = Math.max(worst, Math.abs(counted.nextMean()[i] - mean(late[i])));
            for (int j = 0; j < units; j++) {
                worst = Math.max(worst, Math.abs(counted.covariance()[i][j] - covariance(early[i], early[j])));
                worst = Math.max(worst, Math.abs(counted.delayedCovariance()[i][j] - covariance(late[i], early[j])));
            }
        }
        assertThat(worst).isLessThan(1e-14);
    }

    private static double[][] columns(boolean[][] spins, int[] rows, int lag) {
        return IntStream.range(0, spins[0].length)
                .mapToObj(unit -> Arrays.stream(rows)
                        .mapToDouble(row -> spins[row + lag][unit] ? 1 : -1)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static double covariance(double[] first, double[] second) {
        return Products.dot(first, second) / first.length - mean(first) * mean(second);
    }

    @Test
    void poolToTheVeryNumbersOfOnePass() {
        // Long enough for several blocks and chunks.
        Patterns patterns = Samples.pack(Samples.randomSpins(150_000, 7, 2));
        List<Correlations> parts = Transitions.perStep(patterns, 5).stream()
                .map(step -> Correlations.of(step, Work.onThreads(1)))
                .toList();
        assertThat(Correlations.pool(parts))
                .usingRecursiveComparison()
                .isEqualTo(Correlations.of(Transitions.ofTrials(patterns, 5), Work.onThreads(3)));
    }
}
