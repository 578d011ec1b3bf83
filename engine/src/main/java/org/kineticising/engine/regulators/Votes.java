package org.kineticising.engine.regulators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.kernels.Products;

/** Asks the genes with known regulators that run most like a gene who regulates it. */
final class Votes {
    static final int FEATURES = 8;

    private static final int VOTERS = 20;
    private static final int NEAREST = 5;

    private final Regulons regulons;
    private final int[][] regulators;
    private final int[] voters;
    /** The voters' profiles by sample, in which order the products run at vector speed. */
    private final double[][] bySample;

    private final int[] sizes;
    private final double[][] activities;
    private final double leastLikeness;

    /** A regulator that got a vote, and what speaks for it. */
    record Ballot(int regulator, double[] features) {}

    /**
     * @param profiles by gene, with a mean of 0 and a length of 1 or 0
     * @param votes which genes' regulators may be used
     */
    Votes(double[][] profiles, Regulons regulons, IntPredicate votes) {

        this.regulons = regulons;
        regulators = regulons.byGene();
        voters = IntStream.range(0, profiles.length)
                .filter(gene -> regulators[gene].length > 0)
                .filter(votes)
                .toArray();
        sizes = Arrays.stream(regulons.targets())
                .mapToInt(targets -> (int) Arrays.stream(targets).filter(votes).count())
                .toArray();
        int samples = profiles[0].length;
        bySample = IntStream.range(0, samples)
                .mapToObj(sample -> Arrays.stream(voters)
                        .mapToDouble(voter -> profiles[voter][sample])
                        .toArray())
                .toArray(double[][]::new);
        activities = IntStream.range(0, regulons.count())
                .mapToObj(regulator -> unit(IntStream.range(0, samples)
                        .mapToDouble(sample ->
                                regulons.sum(regulator, gene -> votes.test(gene) ? profiles[gene][sample] : 0))
                        .toArray()))
                .toArray(double[][]::new);
        // A gene of pure noise is this like one voter by chance. Without the limit it would join some regulon.
        int freedom = Math.max(1, samples - 2);
        double t = new TDistribution(null, freedom).inverseCumulativeProbability(1 - 1 / (voters.length + 2.0));
        leastLikeness = t / Math.sqrt(freedom + t * t);
    }

    static double[] unit(double[] values) {
        double length = Math.sqrt(StatUtils.sumSq(values));
        return length > 0 ? MathArrays.scale(1 / length, values) : values;
    }

    /** The share of the voters that a regulator has. */
    double share(int regulator) {
        return (double) sizes[regulator] / Math.max(1, voters.length);
    }

    /** A gene's correlation with the signed mean of a regulator's targets. */
    double correlation(int regulator, double[] profile) {
        return Products.dot(activities[regulator], profile);
    }

    List<Ballot> of(double[] profile) {
        double[] likeness = new double[voters.length];
        for (int sample = 0; sample < bySample.length; sample++) {
            Products.subtractOne(likeness, -profile[sample], bySample[sample], 0, voters.length);
        }
        int[] nearest = nearest(likeness);
        return Arrays.stream(nearest)
                .flatMap(place -> Arrays.stream(regulators[voters[place]]))
                .distinct()
                .mapToObj(regulator -> {
                    int[] ranks = IntStream.range(0, nearest.length)
                            .filter(rank -> regulons.sign(regulator, voters[nearest[rank]]) != 0)
                            .toArray();
                    return new Ballot(regulator, new double[] {
                        1,
                        Math.log(ranks.length),
                        (double) ranks.length / NEAREST,
                        Math.log1p(Arrays.stream(ranks)
                                .filter(rank -> rank < NEAREST)
                                .count()),
                        Math.log(share(regulator)),
                        fisher(likeness[nearest[ranks[0]]]),
                        fisher(likeness[nearest[0]]),
                        fisher(Math.abs(correlation(regulator, profile)))
                    });
                })
                .toList();
    }

    /** Places among the voters, the most alike first. */
    private int[] nearest(double[] likeness) {
        Queue<Integer> best = new PriorityQueue<>(Comparator.comparingDouble(place -> likeness[place]));
        double least = leastLikeness;
        for (int place = 0; place < likeness.length; place++) {
            if (likeness[place] > least) {
                best.add(place);
                if (best.size() > VOTERS) {
                    least = likeness[best.remove()];
                }
            }
        }
        return Ranking.sorted(best.stream().mapToInt(Integer::intValue).sorted().toArray(), place -> -likeness[place]);
    }

    /** Fisher's z, which stays finite for a gene that is listed twice. */
    private static double fisher(double correlation) {
        return FastMath.atanh(0.99 * correlation);
    }
}
