package org.kineticising.engine.contrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankTestTest {
    private static double rank(double[] values, double value) {
        return Arrays.stream(values)
                        .map(other -> other < value ? 1 : other == value ? 0.5 : 0)
                        .sum()
                + 0.5;
    }

    /** Twice the smaller tail, over the subsets that are allowed. */
    private static double enumerated(double[] values, int observed, IntPredicate allowed) {
        IntToDoubleFunction sum = subset -> IntStream.range(0, values.length)
                .filter(index -> (subset >> index & 1) != 0)
                .mapToDouble(index -> rank(values, values[index]))
                .sum();
        double[] sums = IntStream.range(0, 1 << values.length)
                .filter(allowed)
                .mapToDouble(sum)
                .toArray();
        double own = sum.applyAsDouble(observed);
        return Math.min(
                1,
                2.0
                        * Math.min(
                                Arrays.stream(sums)
                                        .filter(other -> other <= own)
                                        .count(),
                                Arrays.stream(sums)
                                        .filter(other -> other >= own)
                                        .count())
                        / sums.length);
    }

    @Test
    void agreesWithEnumerationUnderTies() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            double[] all = random.ints(random.nextInt(3, 11), -4, 5)
                    .asDoubleStream()
                    .map(value -> value + 0.5)
                    .toArray();
            int size = random.nextInt(1, all.length);
            assertThat(RankTest.of(Arrays.copyOf(all, size), Arrays.copyOfRange(all, size, all.length))
                            .p())
                    .isCloseTo(
                            enumerated(all, (1 << size) - 1, subset -> Integer.bitCount(subset) == size),
                            within(1e-12));
            int positive = IntStream.range(0, all.length)
                    .map(index -> all[index] > 0 ? 1 << index : 0)
                    .sum();
            assertThat(RankTest.paired(all).p())
                    .isCloseTo(
                            enumerated(Arrays.stream(all).map(Math::abs).toArray(), positive, subset -> true),
                            within(1e-12));
        }
    }

    /** The last size is past counting. */
    @ParameterizedTest
    @ValueSource(ints = {6, 11, 500})
    void theIntervalEndsWhereTheTestTurns(int size) {
        Random random = new Random(size);
        double[] group = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
        double[] control =
                DoubleStream.generate(random::nextGaussian).limit(size + 1L).toArray();
        for (Function<double[], RankTest> test :
                List.<Function<double[], RankTest>>of(RankTest::paired, values -> RankTest.of(values, control))) {
            RankTest found = test.apply(group);
            DoubleUnaryOperator p = shift -> test.apply(
                            Arrays.stream(group).map(value -> value - shift).toArray())
                    .p();
            assertThat(DoubleStream.of(found.low() + 1e-10, found.high() - 1e-10)
                            .map(p))
                    .allMatch(inside -> inside > 0.05);
            assertThat(DoubleStream.of(found.low() - 1e-10, found.high() + 1e-10)
                            .map(p))
                    .allMatch(outside -> outside <= 0.05);
        }
    }

    @Test
    void threeAgainstThreeCanShowNothing() {
        RankTest test = RankTest.of(new double[] {1, 2, 3}, new double[] {4, 5, 6});
        assertThat(test.smallestP()).isCloseTo(2 / 20.0, within(1e-12));
        assertThat(test.low()).isNaN();
    }
}
