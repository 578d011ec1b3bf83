package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.clustering.GreedyModularityAlgorithm;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.kineticising.steps.data.Graph;

/** A network as JGraphT takes it, and its modules. The vertices are the units' numbers. */
public final class Topology {
    // Modules of a dense network are those of its strongest edges.
    private static final int MODULE_EDGES_PER_UNIT = 20;

    private Topology() {}

    /** An edge without a direction runs both ways. */
    static SimpleDirectedGraph<Integer, DefaultEdge> directed(Graph network) {
        SimpleDirectedGraph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
        fill(graph, network);
        network.edges()
                .filter(edge -> !network.isDirected(edge))
                .forEach(edge -> graph.addEdge(network.target(edge), network.source(edge)));
        return graph;
    }

    public static SimpleGraph<Integer, DefaultEdge> undirected(Graph network) {
        SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        fill(graph, network);
        return graph;
    }

    private static void fill(AbstractGraph<Integer, DefaultEdge> graph, Graph network) {
        IntStream.range(0, network.units().size()).forEach(graph::addVertex);
        network.edges().forEach(edge -> graph.addEdge(network.source(edge), network.target(edge)));
    }

    /**
     * Groups with more edges within than chance gives, by Clauset, Newman and Moore's method.
     *
     * @param network with its strongest edges first
     * @return each unit's module, from 1 for the largest, or 0 if it has no edge
     */
    public static int[] modules(Graph network) {
        int[] numbers = new int[network.units().size()];
        SimpleGraph<Integer, DefaultEdge> graph =
                undirected(network.filter(edge -> edge < MODULE_EDGES_PER_UNIT * numbers.length));
        IntStream.range(0, numbers.length)
                .filter(unit -> graph.degreeOf(unit) == 0)
                .forEach(graph::removeVertex);
        List<Set<Integer>> modules = new ArrayList<>(network.count() == 0 ? List.of() : clusters(graph));
        modules.sort(
                Comparator.<Set<Integer>>comparingInt(module -> -module.size()).thenComparingInt(Collections::min));
        IntStream.range(0, modules.size())
                .forEach(module -> modules.get(module).forEach(unit -> numbers[unit] = module + 1));
        return numbers;
    }

    private static List<Set<Integer>> clusters(SimpleGraph<Integer, DefaultEdge> graph) {
        try {
            return new GreedyModularityAlgorithm<>(graph).getClustering().getClusters();
        } catch (NoSuchElementException nothingLeftToMerge) {
            // JGraphT 1.5.3 ends this way when each of several separate parts has become one module.
            return new ConnectivityInspector<>(graph).connectedSets();
        }
    }
}
