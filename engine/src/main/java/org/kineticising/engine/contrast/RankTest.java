package org.kineticising.engine.contrast;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * A two-sided permutation test of a shift between two groups, on ranks, with the 95% interval that inverts it. Ties
 * share their ranks. Every arrangement is counted, unless there are so many that the normal limit holds.
 *
 * @param low NaN, like high, where the groups are too small for any such interval
 * @param smallestP the least that groups of these sizes could give
 * @since 0.3.0
 */
public record RankTest(double p, double low, double high, double smallestP) {
    private static final double TAIL = 0.025;

    /** Steps of counting that take about a tenth of a second: two groups of 60, or 300 pairs. */
    private static final double MOST_STEPS = 1e8;

    /** The chance of a sum of doubled ranks, with all below it, if the groups do not differ. */
    private interface Null {
        double atMost(double sum);
    }

    /** Wilcoxon's rank sum, for a group against an independent control. */
    public static RankTest of(double[] group, double[] control) {
        int size = Math.min(group.length, control.length);
        int[] ranks = doubledRanks(DoubleStream.concat(Arrays.stream(group), Arrays.stream(control))
                .toArray());
        long sum = Arrays.stream(
                        ranks, size == group.length ? 0 : group.length, size == group.length ? size : ranks.length)
                .asLongStream()
                .sum();
        double[] shifts = Arrays.stream(group)
                .flatMap(value -> Arrays.stream(control).map(other -> value - other))
                .sorted()
                .toArray();
        return of(sums(ranks, size), sum, sums(untied(ranks.length), size), size * (size + 1.0), shifts);
    }

    /** Wilcoxon's signed ranks, for the differences within replicates. */
    public static RankTest paired(double[] differences) {
        double[] changed =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        int[] ranks = doubledRanks(Arrays.stream(changed).map(Math::abs).toArray());
        int sum = IntStream.range(0, ranks.length)
                .filter(pair -> changed[pair] > 0)
                .map(pair -> ranks[pair])
                .sum();
        double[] shifts = IntStream.range(0, differences.length)
                .boxed()
                .flatMapToDouble(first -> Arrays.stream(differences, first, differences.length)
                        .map(other -> (differences[first] + other) / 2))
                .sorted()
                .toArray();
        return of(signedSums(ranks), sum, signedSums(untied(differences.length)), 0, shifts);
    }

    private static RankTest of(Null tied, double sum, Null untied, double leastSum, double[] shifts) {
        double p = Math.min(1, 2 * Math.min(tied.atMost(sum), 1 - tied.atMost(sum - 1)));
        int outside = 0;
        for (int stride = Integer.highestOneBit(shifts.length); stride > 0; stride /= 2) {
            outside += untied.atMost(leastSum + 2.0 * (outside + stride - 1)) <= TAIL + 1e-12 ? stride : 0;
        }
        double smallest = Math.min(1, 2 * untied.atMost(leastSum));
        // One less a sum of chances is no finer than its rounding.
        return new RankTest(
                Math.max(Math.rint(p * 1e14) / 1e14, Math.max(smallest, 1e-14)),
                outside == 0 ? Double.NaN : shifts[outside - 1],
                outside == 0 ? Double.NaN : shifts[shifts.length - outside],
                smallest);
    }

    private static int[] doubledRanks(double[] values) {
        return values.length == 0
                ? new int[0]
                : Arrays.stream(new NaturalRanking().rank(values))
                        .mapToInt(rank -> (int) (2 * rank))
                        .toArray();
    }

    private static int[] untied(int count) {
        return IntStream.rangeClosed(1, count).map(rank -> 2 * rank).toArray();
    }

    /** Of any so many of the ranks. */
    private static Null sums(int[] ranks, int size) {
        double count = ranks.length;
        if (2 * count * count * size * size > MOST_STEPS) {
            double spread = Arrays.stream(ranks)
                    .mapToDouble(rank -> Math.pow(rank - count - 1, 2))
                    .sum();
            return normal(size * (count + 1), spread * size * (count - size) / (count * (count - 1)));
        }
        double[][] ways = new double[size + 1][2 * ranks.length * size + 1];
        ways[0][0] = 1;
        for (int rank : ranks) {
            for (int taken = size; taken > 0; taken--) {
                for (int sum = rank; sum < ways[0].length; sum++) {
                    ways[taken][sum] += ways[taken - 1][sum - rank];
                }
            }
        }
        return counted(ways[size]);
    }

    /** Of any of the ranks. */
    private static Null signedSums(int[] ranks) {
        double total = Arrays.stream(ranks).asDoubleStream().sum();
        if (total * ranks.length > MOST_STEPS) {
            return normal(
                    total / 2,
                    Arrays.stream(ranks).mapToDouble(rank -> rank / 4.0 * rank).sum());
        }
        double[] ways = new double[(int) total + 1];
        ways[0] = 1;
        for (int rank : ranks) {
            for (int sum = ways.length - 1; sum >= rank; sum--) {
                ways[sum] += ways[sum - rank];
            }
        }
        return counted(ways);
    }

    private static Null counted(double[] ways) {
        for (int sum = 1; sum < ways.length; sum++) {
            ways[sum] += ways[sum - 1];
        }
        return sum -> sum < 0 ? 0 : ways[(int) Math.min(sum, ways.length - 1)] / ways[ways.length - 1];
    }

    private static Null normal(double mean, double variance) {
        NormalDistribution normal = new NormalDistribution(null, mean, Math.sqrt(Math.max(variance, 1e-9)));
        return sum -> normal.cumulativeProbability(sum + 0.5);
    }
}
