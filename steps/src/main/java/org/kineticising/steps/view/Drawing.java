package org.kineticising.steps.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.analysis.Topology;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/**
 * Networks at one time, ready to draw. Their units are numbered through, one network after the other.
 *
 * @param networks with their strongest edges first
 * @param modules each unit's module in its network, or 0
 * @param which words that end a title
 */
public record Drawing(List<Graph> networks, int[] modules, Captions labels, String which) {
    /** An edge to draw. */
    record Link(int source, int target, double coupling, boolean directed) {}

    public static Drawing of(NetworkTable table, String which, Context context) {
        BiFunction<Graph, Integer, String> distinct = table.distinctNames();
        List<String> names = table.graphs().stream()
                .flatMap(
                        graph -> IntStream.range(0, graph.units().size()).mapToObj(unit -> distinct.apply(graph, unit)))
                .toList();
        Limits.matrices(names.size(), 1, 60);
        int[] modules = table.graphs().stream()
                .map(Topology::modules)
                .flatMapToInt(Arrays::stream)
                .toArray();
        return new Drawing(table.graphs(), modules, Captions.of(names, context), which);
    }

    List<String> verbs() {
        return networks.get(0).provenance().verbs();
    }

    boolean signed() {
        return networks.get(0).has(Graph.COUPLING);
    }

    /** Network by network and module by module, with the units that have no edge last. */
    int[] order() {
        return IntStream.range(0, networks.size())
                .flatMap(index -> Arrays.stream(Ranking.sorted(
                        IntStream.range(Placement.first(networks, index), Placement.first(networks, index + 1))
                                .toArray(),
                        unit -> modules[unit] > 0 ? modules[unit] : Integer.MAX_VALUE)))
                .toArray();
    }

    int edgeCount() {
        return Graph.count(networks);
    }

    Stream<Link> links() {
        return IntStream.range(0, networks.size()).boxed().flatMap(index -> {
            Graph graph = networks.get(index);
            int first = Placement.first(networks, index);
            return graph.edges()
                    .mapToObj(edge -> new Link(
                            first + graph.source(edge),
                            first + graph.target(edge),
                            graph.coupling(edge),
                            graph.isDirected(edge)));
        });
    }

    /** The largest size of a coupling between two units. Self-couplings would often drown the rest. */
    double largest() {
        return links().mapToDouble(link -> Math.abs(link.coupling)).max().orElse(1);
    }

    /** With this many edges at most in each network. */
    public Drawing strongest(int count) {
        return new Drawing(
                networks.stream()
                        .map(graph -> graph.filter(edge -> edge < count))
                        .toList(),
                modules,
                labels,
                which);
    }

    String title(Drawing whole) {
        String all = Words.count(whole.edgeCount(), "edge") + which;
        return edgeCount() < whole.edgeCount() ? "The " + edgeCount() + " strongest of " + all : all;
    }
}
