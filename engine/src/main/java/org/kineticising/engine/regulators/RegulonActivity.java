package org.kineticising.engine.regulators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.work.Work;

/**
 * Which regulators act over a course. A regulon must stand out among the genes and recur in the replicates: either test
 * alone gives dozens of false calls on real data.
 */
public final class RegulonActivity {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    /** The one-sided 5% point, which the targets that no stronger regulator has must still pass. */
    private static final double STANDS_ALONE = 1.645;

    /**
     * The genes of a prior are the well-studied ones, and move unlike the rest, which made large regulons stand out by
     * that alone. So they are the background. All others count as this many, which carries a prior of few regulons.
     */
    private static final double OTHER_GENES = 500;

    private final Regulons regulons;
    /** Each gene's weight among those that a regulon is compared with. */
    private final double[] background;

    private final int[][] regulators;
    /** By change and gene. */
    private final double[][] scores;
    /** By change and regulator, as are the p-values of recurring. */
    private final double[][] z;

    private final double[][] recurring;
    private final boolean replicated;

    /**
     * @param levels logarithms, by gene and sample
     */
    public RegulonActivity(double[][] levels, Regulons regulons, List<Change> changes, Work work) {
        this.regulons = regulons;
        regulators = regulons.byGene();
        double others = Arrays.stream(regulators).filter(own -> own.length == 0).count();
        background = Arrays.stream(regulators)
                .mapToDouble(own -> own.length > 0 ? 1 : Math.min(1, OTHER_GENES / others))
                .toArray();
        replicated = changes.stream().anyMatch(change -> change.freedom() > 0);
        scores = work.map(changes.size(), index -> normalScores(levels, changes.get(index)))
                .toArray(double[][]::new);
        z = Arrays.stream(scores)
                .map(score -> each(regulator -> standing(regulator, score, gene -> true)))
                .toArray(double[][]::new);
        double[][] bySample = bySample(levels);
        recurring = IntStream.range(0, changes.size())
                .mapToObj(index -> recurring(bySample, changes.get(index), z[index]))
                .toArray(double[][]::new);
    }

    /** Ranks, so that one wild gene cannot carry a regulon. In the background their mean is 0 and their variance 1. */
    private double[] normalScores(double[][] levels, Change change) {
        double[] ranks = new NaturalRanking()
                .rank(Arrays.stream(levels).mapToDouble(change::mean).toArray());
        double[] scores = Arrays.stream(ranks)
                .map(rank -> NORMAL.inverseCumulativeProbability((rank - 0.5) / ranks.length))
                .toArray();
        double mean = new Mean().evaluate(scores, background);
        double deviation = Math.sqrt(new Variance().evaluate(scores, background));
        return Arrays.stream(scores)
                .map(score -> deviation > 0 ? (score - mean) / deviation : 0)
                .toArray();
    }

    /** In deviations of random sets of genes with the same size and signs. */
    private double standing(int regulator, double[] score, IntPredicate counted) {
        double spread = spread(regulator, counted);
        return spread > 0 ? regulons.sum(regulator, gene -> counted.test(gene) ? score[gene] : 0) / spread : 0;
    }

    private double spread(int regulator, IntPredicate counted) {
        double balance = regulons.sum(regulator, gene -> counted.test(gene) ? 1 : 0);
        return Math.sqrt(
                Arrays.stream(regulons.targets()[regulator]).filter(counted).count()
                        - balance * balance / regulons.genes());
    }

    /** Each regulon's level in each sample, less that of the background. */
    private double[][] bySample(double[][] levels) {
        double[] means = IntStream.range(0, levels[0].length)
                .mapToDouble(sample -> new Mean()
                        .evaluate(
                                Arrays.stream(levels)
                                        .mapToDouble(gene -> gene[sample])
                                        .toArray(),
                                background))
                .toArray();
        return IntStream.range(0, regulons.count())
                .mapToObj(regulator -> {
                    double spread = Math.max(1, spread(regulator, gene -> true));
                    return IntStream.range(0, means.length)
                            .mapToDouble(sample ->
                                    regulons.sum(regulator, gene -> levels[gene][sample] - means[sample]) / spread)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private double[] recurring(double[][] bySample, Change change, double[] standing) {
        if (change.freedom() == 0) {
            return each(regulator -> replicated ? 1 : 0);
        }
        double[] means = each(regulator -> change.mean(bySample[regulator]));
        // A large regulon varies more, since its genes move together.
        double[] p = ModeratedT.pValues(
                means,
                each(regulator -> change.variance(bySample[regulator])),
                change.freedom(),
                each(regulator -> Math.log(regulons.size(regulator))));
        return each(regulator -> means[regulator] * standing[regulator] > 0 ? p[regulator] : 1);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, regulons.count()).mapToDouble(value).toArray();
    }

    /** False if no change has replicates. The p-values then say only that a regulon stands out. */
    public boolean isReplicated() {
        return replicated;
    }

    /** Positive where the regulator's targets move as its activity would move them. */
    public double z(int regulator, int change) {
        return z[change][regulator];
    }

    /** That of the weaker test at the best time, paid for trying each time. */
    public double p(int regulator) {
        return Math.min(
                1,
                z.length
                        * changes()
                                .mapToDouble(change -> p(regulator, change))
                                .min()
                                .orElseThrow());
    }

    private double p(int regulator, int change) {
        return Math.max(
                2 * NORMAL.cumulativeProbability(-Math.abs(z[change][regulator])), recurring[change][regulator]);
    }

    /** The change at which a regulon stands out most, among those that pass both tests if any does. */
    public int peak(int regulator) {
        return changes()
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(change -> p(regulator, change) <= FalseDiscovery.LEVEL)
                        .thenComparingDouble(change -> Math.abs(z[change][regulator])))
                .orElseThrow();
    }

    private IntStream changes() {
        return IntStream.range(0, z.length);
    }

    /**
     * Another regulator that may be the one that acts. It has most of this one's targets, and is called or much the
     * same. Or it is the chief of the stronger ones without whose targets this one no longer stands out.
     */
    public OptionalInt rival(int regulator, IntPredicate called) {
        int peak = peak(regulator);
        int[] shared = new int[regulons.count()];
        Arrays.stream(regulons.targets()[regulator])
                .flatMap(gene -> Arrays.stream(regulators[gene]))
                .forEach(other -> shared[other] += other == regulator ? 0 : 1);
        IntPredicate covers = other -> 2 * shared[other] > regulons.size(regulator)
                && (called.test(other) || 2 * shared[other] > regulons.size(other));
        IntPredicate stronger = other -> called.test(other) && Math.abs(z[peak][other]) > Math.abs(z[peak][regulator]);
        double alone = standing(
                regulator, scores[peak], gene -> Arrays.stream(regulators[gene]).noneMatch(stronger));
        boolean carried = called.test(regulator) && Math.signum(z[peak][regulator]) * alone < STANDS_ALONE;
        return IntStream.of(Ranking.sorted(IntStream.range(0, shared.length).toArray(), other -> -shared[other]))
                .filter(other -> covers.test(other) || carried && shared[other] > 0 && stronger.test(other))
                .findFirst();
    }
}
