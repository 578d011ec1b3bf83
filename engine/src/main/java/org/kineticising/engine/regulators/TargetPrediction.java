package org.kineticising.engine.regulators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.work.Work;

/**
 * Which genes each regulator may have as targets. The genes with known regulators are held out in tenths, and what the
 * votes were worth for them turns votes into probabilities. No gene's own regulators inform its pairs.
 *
 * @param pairs those that got a vote, and those that are known
 * @param averagePrecision of all regulators against the held-out genes
 * @param sizePrecision the same, for ranking by the size of the regulon alone
 * @param chancePrecision the share of those pairs that are known
 */
public record TargetPrediction(
        List<Pair> pairs, double averagePrecision, double sizePrecision, double chancePrecision) {
    /** With fewer, the votes that are calibrated come from far fewer voters than those that are given out. */
    private static final int FOLDS = 10;

    /** A prior of random genes gives a ratio of about 1, give or take a tenth where it is small. */
    private static final double BETTER = 1.25;

    /**
     * @param correlation of the gene with the signed mean of the regulator's other targets
     * @param annotated whether the prior knows any regulator of the gene
     */
    public record Pair(
            int regulator, int gene, double probability, double correlation, boolean known, boolean annotated) {}

    /** Pairs that rank alike. */
    private record Tie(double score, long pairs, long known) {}

    /**
     * @param sets logarithms by gene and sample, with NaN for a gene that a set lacks. Each set is centred on its own,
     *     since it may come from another instrument. Genes that may share an operon must be numbered side by side, or
     *     the held-out ones would be too easy.
     */
    public static TargetPrediction of(List<double[][]> sets, Regulons regulons, Work work) {
        double[][] profiles = IntStream.range(0, regulons.genes())
                .mapToObj(gene -> profile(sets, gene))
                .toArray(double[][]::new);
        int[][] regulators = regulons.byGene();
        int[] annotated = IntStream.range(0, profiles.length)
                .filter(gene -> regulators[gene].length > 0)
                .toArray();
        int[] folds = new int[profiles.length];
        Arrays.fill(folds, FOLDS);
        IntStream.range(0, annotated.length)
                .forEach(place -> folds[annotated[place]] = place * FOLDS / annotated.length);
        List<Votes> votes = IntStream.rangeClosed(0, FOLDS)
                .mapToObj(fold -> new Votes(profiles, regulons, gene -> folds[gene] != fold))
                .toList();
        List<List<Votes.Ballot>> ballots = work.part(0, 0.5)
                .map(profiles.length, gene -> votes.get(folds[gene]).of(profiles[gene]));
        List<List<Logistic.Case>> cases = IntStream.range(0, FOLDS)
                .mapToObj(fold -> Arrays.stream(annotated)
                        .filter(gene -> folds[gene] == fold)
                        .boxed()
                        .flatMap(gene -> ballots.get(gene).stream()
                                .map(ballot -> new Logistic.Case(
                                        ballot.features(), regulons.sign(ballot.regulator(), gene) != 0)))
                        .toList())
                .toList();
        List<Logistic> fits = fits(
                cases,
                decoys(profiles, gene -> folds[gene] == FOLDS, votes.get(FOLDS), work.part(0.5, 0.8)),
                work.part(0.8, 1));

        List<Pair> pairs = new ArrayList<>();
        for (int gene = 0; gene < profiles.length; gene++) {
            for (Votes.Ballot ballot : ballots.get(gene)) {
                pairs.add(new Pair(
                        ballot.regulator(),
                        gene,
                        fits.get(folds[gene]).chance(ballot.features()),
                        votes.get(folds[gene]).correlation(ballot.regulator(), profiles[gene]),
                        regulons.sign(ballot.regulator(), gene) != 0,
                        folds[gene] < FOLDS));
            }
        }
        List<Tie> ties = new ArrayList<>(pairs.stream()
                .filter(Pair::annotated)
                .map(pair -> new Tie(pair.probability, 1, pair.known ? 1 : 0))
                .toList());
        long all = (long) annotated.length * regulons.count();
        long known = Arrays.stream(regulators).mapToLong(own -> own.length).sum();
        long missed = known - ties.stream().mapToLong(Tie::known).sum();
        Tie unvoted = new Tie((double) missed / Math.max(1, all - ties.size()), all - ties.size(), missed);
        ties.add(unvoted);
        for (int gene : annotated) {
            Arrays.stream(regulators[gene])
                    .filter(regulator ->
                            ballots.get(gene).stream().noneMatch(ballot -> ballot.regulator() == regulator))
                    .forEach(regulator -> pairs.add(new Pair(
                            regulator,
                            gene,
                            unvoted.score,
                            votes.get(folds[gene]).correlation(regulator, profiles[gene]),
                            true,
                            true)));
        }
        return new TargetPrediction(
                pairs, averagePrecision(ties), averagePrecision(bySize(regulons, folds, votes)), (double) known / all);
    }

    /**
     * The votes for each unknown gene with its samples shuffled, which are all wrong. The prior's own genes may
     * all be clear
     * ones, and would not teach that a weak likeness is what pure noise gets.
     */
    private static List<Logistic.Case> decoys(double[][] profiles, IntPredicate unknown, Votes votes, Work work) {
        int[] genes = IntStream.range(0, profiles.length).filter(unknown).toArray();
        return work
                .map(genes.length, place -> {
                    double[] profile = profiles[genes[place]];
                    double[] keys =
                            new SplittableRandom(place).doubles(profile.length).toArray();
                    return votes.of(Arrays.stream(Ranking.ascending(keys))
                            .mapToDouble(sample -> profile[sample])
                            .toArray());
                })
                .stream()
                .flatMap(List::stream)
                .map(ballot -> new Logistic.Case(ballot.features(), false))
                .toList();
    }

    /** One without each fold, and then one of all. */
    private static List<Logistic> fits(List<List<Logistic.Case>> cases, List<Logistic.Case> decoys, Work work) {
        IntFunction<List<Logistic.Case>> without = fold -> Stream.concat(
                        decoys.stream(),
                        IntStream.range(0, FOLDS)
                                .filter(other -> other != fold)
                                .boxed()
                                .flatMap(other -> cases.get(other).stream()))
                .toList();
        Logistic all = new Logistic(new double[Votes.FEATURES]).fit(without.apply(FOLDS), work);
        return work.map(FOLDS + 1, fold -> all.fit(without.apply(fold), work));
    }

    private static double[] profile(List<double[][]> sets, int gene) {
        return Votes.unit(sets.stream()
                .flatMapToDouble(set -> {
                    double mean = StatUtils.mean(set[gene]);
                    return Arrays.stream(set[gene]).map(level -> Double.isNaN(mean) ? 0 : level - mean);
                })
                .toArray());
    }

    private static List<Tie> bySize(Regulons regulons, int[] folds, List<Votes> votes) {
        return IntStream.range(0, FOLDS)
                .boxed()
                .flatMap(fold -> {
                    long genes = Arrays.stream(folds).filter(own -> own == fold).count();
                    return IntStream.range(0, regulons.count())
                            .mapToObj(regulator -> new Tie(
                                    votes.get(fold).share(regulator),
                                    genes,
                                    Arrays.stream(regulons.targets()[regulator])
                                            .filter(gene -> folds[gene] == fold)
                                            .count()));
                })
                .toList();
    }

    private static double averagePrecision(List<Tie> ties) {
        double sum = 0;
        long pairs = 0;
        long known = 0;
        Map<Double, List<Tie>> ranked =
                ties.stream().collect(Collectors.groupingBy(tie -> -tie.score, TreeMap::new, Collectors.toList()));
        for (List<Tie> equal : ranked.values()) {
            long found = equal.stream().mapToLong(Tie::known).sum();
            pairs += equal.stream().mapToLong(Tie::pairs).sum();
            known += found;
            sum += found > 0 ? (double) found * known / pairs : 0;
        }
        return sum / known;
    }

    /** Whether the levels told more than the sizes, which among equal regulons do worse than chance. */
    public boolean beatsSize() {
        return averagePrecision > BETTER * Math.max(sizePrecision, chancePrecision);
    }
}
