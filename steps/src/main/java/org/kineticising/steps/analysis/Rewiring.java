package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Edges;

/** Random networks in which every unit keeps its numbers of inputs and of outputs. */
final class Rewiring {
    private static final int SWAPS_PER_EDGE = 10;

    private Rewiring() {}

    /** Swaps the targets of pairs of edges, unless that would repeat an edge or join a unit to itself. */
    static Subnetwork of(Subnetwork network, long seed, Work work) {
        Edges edges = network.edges();
        int units = edges.units().size();
        int[] positions = edges.positions().clone();
        Set<Integer> taken = Arrays.stream(positions).boxed().collect(Collectors.toCollection(HashSet::new));
        SplitMix64 random = new SplitMix64(seed);
        for (long swap = 0; swap < (long) SWAPS_PER_EDGE * positions.length; swap++) {
            int first = random.nextInt(positions.length);
            int second = random.nextInt(positions.length);
            Edges.Pair one = Edges.Pair.at(positions[first], units);
            Edges.Pair other = Edges.Pair.at(positions[second], units);
            int forward = new Edges.Pair(one.slice(), one.source(), other.target()).position(units);
            int back = new Edges.Pair(one.slice(), other.source(), one.target()).position(units);
            if (one.source() != other.target()
                    && other.source() != one.target()
                    && !taken.contains(forward)
                    && !taken.contains(back)) {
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
        return new Subnetwork(
                network.well(),
                network.slice(),
                network.units(),
                new Edges(edges.units(), edges.wells(), edges.times(), edges.form(), positions, edges.values()));
    }
}
