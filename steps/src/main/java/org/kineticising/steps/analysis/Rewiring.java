package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Graph;

/** Random networks in which every unit keeps its numbers of inputs and of outputs. */
final class Rewiring {
    private static final int SWAPS_PER_EDGE = 10;

    private Rewiring() {}

    /** Swaps the targets of pairs of edges, unless that would repeat an edge or join a unit to itself. */
    static Graph of(Graph network, long seed, Work work) {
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
