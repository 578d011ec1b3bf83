package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.clustering.GreedyModularityAlgorithm;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.read.network.NetworkTable;

/**
 * One well's network at one time. Its vertices are the units' numbers in the whole table.
 *
 * @param well empty if there are no wells
 * @param edges the strongest first
 */
public record Subnetwork(String well, int slice, int[] units, Edges edges) {
    // Modules of a dense network are those of its strongest edges.
    private static final int MODULE_EDGES_PER_UNIT = 20;

    /** Wells, and the units of a list of edges, come in the order in which people sort names. */
    public static List<Subnetwork> of(NetworkTable table, Edges called, int slice) {
        int[] units = IntStream.range(0, called.units().size())
                .filter(unit -> !table.isLeftOut(slice, unit))
                .toArray();
        if (table.matrix().isEmpty()) {
            units = NaturalOrder.sort(
                    units, called.form().wells() ? called.wells().fullNames() : called.units());
        }
        int[] ranks = new int[called.units().size()];
        for (int rank = 0; rank < units.length; rank++) {
            ranks[units[rank]] = rank;
        }
        // Equally strong edges are ordered by their names, so that the order of the rows changes nothing.
        Edges now = called.filter(edge -> called.pair(edge).slice() == slice);
        Edges sorted = now.select(Ranking.sorted(
                        now.all(),
                        edge -> (double) ranks[now.pair(edge).source()] * ranks.length
                                + ranks[now.pair(edge).target()]))
                .byStrength();
        Map<String, List<Integer>> members = Arrays.stream(units)
                .boxed()
                .collect(Collectors.groupingBy(called.wells()::of, LinkedHashMap::new, Collectors.toList()));
        return members.entrySet().stream()
                .map(well -> new Subnetwork(
                        well.getKey(),
                        slice,
                        well.getValue().stream().mapToInt(Integer::intValue).toArray(),
                        members.size() == 1
                                ? sorted
                                : sorted.filter(edge -> sorted.well(edge).equals(well.getKey()))))
                .toList();
    }

    public Subnetwork strongest(int count) {
        return new Subnetwork(well, slice, units, edges.filter(edge -> edge < count));
    }

    Graph<Integer, DefaultEdge> directed() {
        return fill(new SimpleDirectedGraph<>(DefaultEdge.class));
    }

    public Graph<Integer, DefaultEdge> undirected() {
        return fill(new SimpleGraph<>(DefaultEdge.class));
    }

    private Graph<Integer, DefaultEdge> fill(Graph<Integer, DefaultEdge> graph) {
        Arrays.stream(units).forEach(graph::addVertex);
        for (int edge = 0; edge < edges.count(); edge++) {
            graph.addEdge(edges.pair(edge).source(), edges.pair(edge).target());
        }
        return graph;
    }

    /** Groups with more edges within than chance gives, by Clauset, Newman and Moore's method. The largest is first. */
    public List<Set<Integer>> modules() {
        Graph<Integer, DefaultEdge> named =
                strongest(MODULE_EDGES_PER_UNIT * units.length).undirected();
        // By rank, since ties are broken by the vertices' numbers.
        Map<Integer, Integer> ranks = new HashMap<>();
        Arrays.stream(units).forEach(unit -> ranks.put(unit, ranks.size()));
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        Arrays.stream(units).filter(unit -> named.degreeOf(unit) > 0).forEach(unit -> graph.addVertex(ranks.get(unit)));
        named.edgeSet()
                .forEach(edge ->
                        graph.addEdge(ranks.get(named.getEdgeSource(edge)), ranks.get(named.getEdgeTarget(edge))));
        if (graph.edgeSet().isEmpty()) {
            return List.of();
        }
        return clusters(graph).stream()
                .sorted(Comparator.<Set<Integer>>comparingInt(module -> -module.size())
                        .thenComparingInt(Collections::min))
                .<Set<Integer>>map(
                        module -> module.stream().map(rank -> units[rank]).collect(Collectors.toSet()))
                .toList();
    }

    private static List<Set<Integer>> clusters(Graph<Integer, DefaultEdge> graph) {
        try {
            return new GreedyModularityAlgorithm<>(graph).getClustering().getClusters();
        } catch (NoSuchElementException nothingLeftToMerge) {
            // JGraphT 1.5.3 ends this way when each of several separate parts has become one module.
            return new ConnectivityInspector<>(graph).connectedSets();
        }
    }

    /** Each unit's module, from 1. Units without an edge have none. */
    public static Map<Integer, Integer> numbered(List<Set<Integer>> modules) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int module = 0; module < modules.size(); module++) {
            for (int unit : modules.get(module)) {
                numbers.put(unit, module + 1);
            }
        }
        return numbers;
    }
}
