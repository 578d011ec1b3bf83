package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;

/** Random networks in which every unit keeps its numbers of inputs and of outputs. */
final class Rewiring {
    private static final int SWAPS_PER_EDGE = 10;
    private static final double ROUNDING = 1e-12;

    private Rewiring() {}

    /** Something of each of so many rewired networks. There are none without edges. */
    static <T> List<T> each(Graph network, int count, long seed, Work work, Function<Graph, T> measure) {
        long[] seeds =
                new SplitMix64(seed).longs(network.count() == 0 ? 0 : count).toArray();
        return work.map(seeds.length, index -> measure.apply(of(network, seeds[index], work.alone())));
    }

    /** A measure beside its values in rewired networks. Its p is the two-sided share that lie at least as far out. */
    static Attributes beside(String name, IntToDoubleFunction value, IntFunction<double[]> rewired) {
        IntFunction<DescriptiveStatistics> others = row -> new DescriptiveStatistics(rewired.apply(row));
        return Attributes.of(
                Attribute.number(name, value),
                Attribute.number(name + "_rewired", row -> others.apply(row).getMean()),
                Attribute.number(name + "_rewired_sd", row -> others.apply(row).getStandardDeviation()),
                Attribute.number(name + "_p", row -> {
                    double[] all = rewired.apply(row);
                    long above = Arrays.stream(all)
                            .filter(other -> other >= value.applyAsDouble(row) - ROUNDING)
                            .count();
                    long below = Arrays.stream(all)
                            .filter(other -> other <= value.applyAsDouble(row) + ROUNDING)
                            .count();
                    return all.length == 0
                            ? Double.NaN
                            : Math.min(1, 2 * (Math.min(above, below) + 1.0) / (all.length + 1));
                }));
    }

    /** Swaps the targets of pairs of edges, unless that would repeat an edge or join a unit to itself. */
    private static Graph of(Graph network, long seed, Work work) {
        int units = network.units().size();
        int[] positions = network.positions().clone();
        boolean directed = network.edges().allMatch(network::isDirected);
        Set<Integer> taken = Arrays.stream(positions).boxed().collect(Collectors.toCollection(HashSet::new));
        IntPredicate free = place -> place / units != place % units
                && !taken.contains(place)
                && (directed || !taken.contains(place % units * units + place / units));
        SplitMix64 random = new SplitMix64(seed);
        for (long swap = 0; swap < (long) SWAPS_PER_EDGE * positions.length; swap++) {
            int first = random.nextInt(positions.length);
            int second = random.nextInt(positions.length);
            if (!directed && random.nextBoolean()) {
                taken.remove(positions[first]);
                positions[first] = positions[first] % units * units + positions[first] / units;
                taken.add(positions[first]);
            }
            int forward = positions[second] / units * units + positions[first] % units;
            int back = positions[first] / units * units + positions[second] % units;
            if (free.test(forward) && free.test(back)) {
                taken.remove(positions[first]);
                taken.remove(positions[second]);
                taken.addAll(List.of(forward, back));
                positions[first] = forward;
                positions[second] = back;
            }
            if (swap % 65_536 == 0) {
                work.checkCancelled();
            }
        }
        return new Graph(network.units(), positions, network.attributes());
    }
}
