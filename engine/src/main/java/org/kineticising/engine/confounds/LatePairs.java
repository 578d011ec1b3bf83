package org.kineticising.engine.confounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Effects that come 2 to 4 steps late, as a negative control for the edges. Whatever makes them, a drive with
 * latencies or an unrecorded unit, has no reason to spare a lag of one step, where it makes false edges of like size.
 *
 * <p>The constants were settled on the waves, rhythms, stimuli and partly recorded networks of the benchmarks, with
 * seeds 1 to 3, and on {@code spycon_long}.
 */
public record LatePairs(List<LateSources.Effects> targets) {
    // Fewer come by chance, or from a few synapses with long delays.
    private static final int FEWEST = 4;
    // The z that the late effects on each side of a pair must have together, to count as its baseline.
    private static final double CLEAR_BASELINE = 2;

    private record Pair(int target, int source, double size, boolean oneWay) {}

    /** Whether enough effects are significant for the calls to be worth comparing with them. */
    public boolean areSeveral() {
        return pairs(new BitSet()).size() >= FEWEST;
    }

    /**
     * What a slow drive adds to a pair's z at every lag. It shows in both directions, and a connection's tail in one.
     */
    public double baseline(int target, int source) {
        double forward = meanScore(target, source);
        double backward = meanScore(source, target);
        double smaller = Math.min(Math.abs(forward), Math.abs(backward));
        return forward * backward > 0
                        && smaller * Math.sqrt(LateSources.LAGS)
                                > CLEAR_BASELINE * targets.get(target).noise()
                ? Math.copySign(smaller, forward)
                : 0;
    }

    private double meanScore(int target, int source) {
        double sum = 0;
        for (float[] lag : targets.get(target).scores()) {
            sum += lag[source];
        }
        return sum / LateSources.LAGS;
    }

    /**
     * For the residuals of a final fit: each unit's level, if the late pairs number half of the calls among their
     * units. An edge is in doubt unless its z exceeds the levels of its two ends together.
     *
     * @param calls has the bit {@code target × units + source} of each called pair
     */
    public Optional<double[]> levels(BitSet calls) {
        List<Pair> pairs = pairs(calls);
        BitSet ends = new BitSet();
        pairs.forEach(pair -> {
            ends.set(pair.target);
            ends.set(pair.source);
        });
        long among = calls.stream()
                .filter(call -> ends.get(call / targets.size()) && ends.get(call % targets.size()))
                .count();
        return levels(pairs, among);
    }

    /**
     * The same for the residuals before a discount, which can hide late effects and yet leave their false edges. It
     * takes out a drive that reaches all units at once, whose late effects run both ways, so only the others count.
     */
    public Optional<double[]> levelsIfOneWay(BitSet calls) {
        List<Pair> pairs = pairs(calls);
        boolean oneWay = 2 * pairs.stream().filter(Pair::oneWay).count() >= pairs.size();
        return oneWay ? levels(pairs, calls.cardinality()) : Optional.empty();
    }

    /** A unit's level is the size of its strongest late pair, and at least that of the median pair. */
    private Optional<double[]> levels(List<Pair> pairs, long calls) {
        if (pairs.size() < FEWEST || 2L * pairs.size() < calls) {
            return Optional.empty();
        }
        double[] levels = new double[targets.size()];
        Arrays.fill(levels, pairs.stream().mapToDouble(Pair::size).sorted().toArray()[pairs.size() / 2]);
        for (Pair pair : pairs) {
            levels[pair.target] = Math.max(levels[pair.target], pair.size);
            levels[pair.source] = Math.max(levels[pair.source], pair.size);
        }
        return Optional.of(levels);
    }

    /**
     * Leaves out what a synapse explains, since it may act for several steps: the one-way tail of a called edge, and a
     * pair that shares no unit with another.
     */
    private List<Pair> pairs(BitSet calls) {
        List<Pair> pairs = new ArrayList<>();
        for (int target = 0; target < targets.size(); target++) {
            for (int source = 0; source < targets.size(); source++) {
                int lag = targets.get(target).peaks()[source];
                LateSources.Effects back = targets.get(source);
                if (lag >= 0 && (!calls.get(target * targets.size() + source) || back.peaks()[target] >= 0)) {
                    double score = targets.get(target).scores()[lag][source];
                    pairs.add(new Pair(target, source, Math.abs(score), back.scores()[lag][target] / score < 1.0 / 3));
                }
            }
        }
        List<BitSet> partners = targets.stream().map(target -> new BitSet()).toList();
        for (Pair pair : pairs) {
            partners.get(pair.target).set(pair.source);
            partners.get(pair.source).set(pair.target);
        }
        pairs.removeIf(pair -> partners.get(pair.target).cardinality()
                        + partners.get(pair.source).cardinality()
                == 2);
        return pairs;
    }
}
