package org.kineticising.engine.levels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.kineticising.engine.levels.Candidates.Kind;

/**
 * What one chain's targets say of each other: how often each kind and variant of input is used, and which sources
 * are hubs. It is worked out between rounds, so that within a round the targets are independent. A surrogate has the
 * prior of a source with as many targets.
 */
final class Priors {
    /** The smaller, the more unequal the out-degrees. */
    private static final double[] EVENNESS =
            IntStream.range(0, 8).mapToDouble(power -> 0.125 * (1 << power)).toArray();

    /** The prior of one input to a target counts for as much as this many edges. */
    private static final double PRIOR_EDGES = 10;
    /** A unit's own course in other trials stands in for its response to a repeated stimulus. */
    private static final double OWN_SURROGATE_ODDS = 0.1;

    /** Each column's share of its group's prior. */
    final double[] weights;

    private final Candidates candidates;
    private final int[] sourceOf;
    private final int[] uses;

    /** For each source and surrogate, how many of its targets count as one. 1 for other groups. */
    private final double[] crowding;

    private final double[] rates = new double[Kind.values().length];
    private final int targets;
    private final double evenness;

    /**
     * @param chains one for each target
     * @param sourceOf each target's place among the sources, or −1
     * @param settled false while the chains are too young to tell hubs
     */
    Priors(Candidates candidates, List<Chain> chains, int[] sourceOf, boolean settled) {
        this.candidates = candidates;
        this.sourceOf = sourceOf;
        targets = chains.size();
        uses = new int[candidates.groups()];
        double[][] variantUses = new double[rates.length][];
        int[] groups = new int[rates.length];
        for (int group = 0; group < uses.length; group++) {
            int kind = candidates.kinds[group].ordinal();
            if (groups[kind]++ == 0) {
                variantUses[kind] = new double[candidates.starts[group + 1] - candidates.starts[group]];
            }
        }
        for (Chain chain : chains) {
            for (int term = 1; term < chain.size; term++) {
                int group = candidates.groupOf[chain.terms[term]];
                if (!isOwn(chain.target, group)) {
                    uses[group]++;
                    variantUses[candidates.kinds[group].ordinal()][chain.terms[term] - candidates.starts[group]]++;
                }
            }
        }
        crowding = crowding(chains);
        weights = new double[candidates.columns.length];
        double[] totals = Arrays.stream(variantUses)
                .mapToDouble(used -> used == null ? 0 : Arrays.stream(used).sum())
                .toArray();
        for (int group = 0; group < uses.length; group++) {
            int kind = candidates.kinds[group].ordinal();
            double[] used = variantUses[kind];
            double pseudo = candidates.kinds[group] == Kind.TRIAL && settled ? 2.0 / used.length : 1;
            for (int variant = 0; variant < used.length; variant++) {
                weights[candidates.starts[group] + variant] =
                        (used[variant] + pseudo) / (totals[kind] + pseudo * used.length);
            }
        }
        Arrays.setAll(rates, kind -> (1 + totals[kind]) / (5 + (double) targets * groups[kind]));
        double expected = Math.min(0.15, 1.0 / candidates.sources);
        int source = Kind.SOURCE.ordinal();
        rates[source] =
                (PRIOR_EDGES + degrees().sum()) / (PRIOR_EDGES / expected + (double) targets * candidates.sources);
        evenness = settled ? likeliestEvenness() : 1e6;
    }

    /**
     * The targets of a true hub have nothing else in common. Genes that merely run alike share their residuals
     * too, and a
     * source that happens to fit one fits them all. That is one coincidence, so they count by Kish's design
     * effect. A little is allowed, since the targets of a true hub share the errors of its levels.
     */
    private double[] crowding(List<Chain> chains) {
        double[][] sums = new double[uses.length][];
        for (Chain chain : chains) {
            for (int term = 1; term < chain.size; term++) {
                int group = candidates.groupOf[chain.terms[term]];
                if (candidates.kinds[group] == Kind.SOURCE && uses[group] > 1 && !isOwn(chain.target, group)) {
                    sums[group] = sums[group] == null ? new double[chain.unexplained.length] : sums[group];
                    CourseArithmetic.add(sums[group], Math.signum(chain.coefficients[term]), chain.unexplained);
                }
            }
        }
        return IntStream.range(0, uses.length)
                .mapToDouble(group -> sums[group] == null
                        ? 1
                        : Math.max(
                                1,
                                CourseArithmetic.dot(sums[group], sums[group]) / uses[group]
                                        - LevelNetwork.MOST_SHARED_NOISE * (uses[group] - 1)))
                .toArray();
    }

    private DoubleStream degrees() {
        return IntStream.range(0, candidates.sources).mapToDouble(source -> uses[source] / crowding[source]);
    }

    /** Whether a group is the target's own past, or that of its surrogate. */
    boolean isOwn(int target, int group) {
        return group < 2 * candidates.sources && group % candidates.sources == sourceOf[target];
    }

    /** Fills in the prior odds of each group for a chain that has not moved since these priors were made. */
    void odds(Chain chain, double[] odds) {
        for (int group = 0; group < odds.length; group++) {
            odds[group] = odds(chain.target, group, uses[group]);
        }
        for (int term = 1; term < chain.size; term++) {
            int group = candidates.groupOf[chain.terms[term]];
            odds[group] = odds(chain.target, group, uses[group] - 1);
        }
    }

    private double odds(int target, int group, int otherUses) {
        double rate = rates[candidates.kinds[group].ordinal()];
        if (isOwn(target, group)) {
            return group < candidates.sources ? 1 : OWN_SURROGATE_ODDS;
        }
        double chance = candidates.kinds[group] == Kind.SOURCE
                ? (evenness + otherUses / crowding[group]) / (evenness / rate + targets - 1)
                : candidates.kinds[group] == Kind.SHARED ? (0.5 + otherUses) / (targets + 5) : rate;
        return chance / (1 - chance);
    }

    /** The posterior's geometric mean, from the beta-binomial likelihood of the out-degrees. */
    private double likeliestEvenness() {
        double[] logLikelihoods = Arrays.stream(EVENNESS)
                .map(shape -> {
                    double other = shape / rates[Kind.SOURCE.ordinal()] - shape;
                    return degrees()
                                    .map(degree -> Beta.logBeta(shape + degree, other + targets - degree))
                                    .sum()
                            - candidates.sources * Beta.logBeta(shape, other);
                })
                .toArray();
        double best = Arrays.stream(logLikelihoods).max().orElseThrow();
        double total = 0;
        double sum = 0;
        for (int index = 0; index < EVENNESS.length; index++) {
            total += Math.exp(logLikelihoods[index] - best);
            sum += Math.exp(logLikelihoods[index] - best) * Math.log(EVENNESS[index]);
        }
        return Math.exp(sum / total);
    }
}
