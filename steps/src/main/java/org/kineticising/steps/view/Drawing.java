package org.kineticising.steps.view;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.analysis.Subnetwork;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.run.Words;

/**
 * A network at one time, ready to draw. Units go by their numbers in the table.
 *
 * @param networks one for each well
 * @param modules each unit's module in its well, if it has one
 * @param which words that end a title
 */
public record Drawing(
        List<Subnetwork> networks, Map<Integer, Integer> modules, Captions labels, boolean signed, String which) {
    /** An edge to draw. */
    record Link(int source, int target, double coupling) {}

    /** Well by well and module by module, with the units that have no edge last. */
    int[] order() {
        return networks.stream()
                .flatMapToInt(network -> Arrays.stream(
                        Ranking.sorted(network.units(), unit -> modules.getOrDefault(unit, Integer.MAX_VALUE))))
                .toArray();
    }

    public int edgeCount() {
        return networks.stream().mapToInt(network -> network.edges().count()).sum();
    }

    Stream<Link> links() {
        return networks.stream()
                .map(Subnetwork::edges)
                .flatMap(edges -> IntStream.range(0, edges.count())
                        .mapToObj(edge -> new Link(
                                edges.pair(edge).source(),
                                edges.pair(edge).target(),
                                edges.value(Edges.Statistic.COUPLING, edge))));
    }

    /** The largest size of a coupling between two units. Self-couplings would often drown the rest. */
    double largest() {
        return networks.stream()
                .map(Subnetwork::edges)
                .filter(edges -> edges.count() > 0)
                .mapToDouble(edges -> edges.strength(0))
                .max()
                .orElse(1);
    }

    /** With this many edges at most in each well. */
    public Drawing strongest(int count) {
        return new Drawing(
                networks.stream().map(network -> network.strongest(count)).toList(), modules, labels, signed, which);
    }

    String title(Drawing whole) {
        String all = Words.count(whole.edgeCount(), "edge") + which;
        return edgeCount() < whole.edgeCount() ? "The " + edgeCount() + " strongest of " + all : all;
    }
}
