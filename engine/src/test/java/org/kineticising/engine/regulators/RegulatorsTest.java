package org.kineticising.engine.regulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.Combinations;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;

class RegulatorsTest {
    private static final Work WORK = Work.onThreads(1);

    private static double[][] noise(int genes, int samples, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(samples)
                        .toArray())
                .limit(genes)
                .toArray(double[][]::new);
    }

    @Test
    void overAllSetsOfGenesZHasMeanZeroAndVarianceOne() {
        int[][] sets = StreamSupport.stream(new Combinations(9, 4).spliterator(), false)
                .toArray(int[][]::new);
        int[][] signs = Arrays.stream(sets).map(set -> new int[] {1, 1, 1, 1}).toArray(int[][]::new);
        var activity = new RegulonActivity(
                noise(9, 2, 1),
                new Regulons(9, sets, signs),
                List.of(new Change(new int[] {1}, new int[] {0}, false)),
                WORK);
        double[] z = IntStream.range(0, sets.length)
                .mapToDouble(set -> activity.z(set, 0))
                .toArray();
        assertThat(StatUtils.mean(z)).isCloseTo(0, within(1e-12));
        assertThat(StatUtils.populationVariance(z)).isCloseTo(1, within(1e-12));
        assertThat(activity.isReplicated()).isFalse();
    }

    @Test
    void withNothingToBorrowTheTestIsStudents() {
        double[] values = {3, 4.5, 2, 1, 0.5, 1.5};
        double[] first = Arrays.copyOf(values, 3);
        double[] second = Arrays.copyOfRange(values, 3, 6);
        for (boolean paired : List.of(true, false)) {
            Change change = new Change(new int[] {0, 1, 2}, new int[] {3, 4, 5}, paired);
            double[] p = ModeratedT.pValues(
                    new double[] {change.mean(values)},
                    new double[] {change.variance(values)},
                    change.freedom(),
                    new double[1]);
            assertThat(p[0])
                    .isCloseTo(
                            paired
                                    ? new TTest().pairedTTest(first, second)
                                    : new TTest().homoscedasticTTest(first, second),
                            within(1e-9));
        }
    }

    @Test
    void moderatedPValuesAreUniformWhereVariancesDiffer() {
        Random random = new Random(2);
        double[][] draws = noise(5000, 3, 3);
        double[] scales =
                random.doubles(draws.length).map(share -> Math.exp(3 * share)).toArray();
        double[] p = ModeratedT.pValues(
                IntStream.range(0, draws.length)
                        .mapToDouble(row -> scales[row] * StatUtils.mean(draws[row]))
                        .toArray(),
                IntStream.range(0, draws.length)
                        .mapToDouble(row -> scales[row] * scales[row] * StatUtils.variance(draws[row]) / 3)
                        .toArray(),
                2,
                new double[draws.length]);
        assertThat(Arrays.stream(p).filter(value -> value < 0.05).count() / 5000.0)
                .isCloseTo(0.05, within(0.01));
    }

    @Test
    void theLogisticFitGivesTheSharesOfTwoGroups() {
        List<Logistic.Case> cases = IntStream.range(0, 20_000)
                .mapToObj(row -> new Logistic.Case(new double[] {1, row % 2}, row / 2 % 10 < (row % 2 == 0 ? 1 : 7)))
                .toList();
        Logistic fit = new Logistic(new double[2]).fit(cases, WORK);
        assertThat(fit.chance(new double[] {1, 0})).isCloseTo(0.1, within(0.001));
        assertThat(fit.chance(new double[] {1, 1})).isCloseTo(0.7, within(0.001));
    }
}
