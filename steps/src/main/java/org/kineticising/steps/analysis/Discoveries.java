package org.kineticising.steps.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** The edges that are significant at a false discovery rate. */
public final class Discoveries {
    private Discoveries() {}

    public static NetworkTable of(NetworkTable all, double rate, Context context) {
        String given = all.has(Graph.Q) ? Graph.Q : Graph.P;
        NetworkTable tested = all.map(graph -> graph.filter(edge -> !Double.isNaN(graph.number(given, edge))));
        int untested = Graph.count(all.graphs()) - Graph.count(tested.graphs());
        if (untested > 0) {
            context.warn("Left out %s whose %s is missing.", Words.count(untested, "edge"), given);
        }
        if (all.has(Graph.Q)) {
            return tested.map(graph -> graph.filter(edge -> holds(graph, edge, rate)));
        }
        context.warn("There is no column \"q\", so it was worked out from p. That holds only if every"
                + " tested pair is listed.");
        Map<Scope, Double> largestP = tested.graphs().stream()
                .collect(Collectors.groupingBy(
                        graph -> graph.scope().plate(),
                        Collectors.collectingAndThen(Collectors.toList(), plate -> largestP(plate, rate))));
        return tested.map(graph -> graph.filter(edge ->
                graph.number(Graph.P, edge) <= largestP.get(graph.scope().plate())));
    }

    /** A pair that was not called in spite of its q was rejected for another reason, and stays out. */
    public static boolean holds(Graph graph, int edge, double rate) {
        double q = graph.number(Graph.Q, edge);
        return q <= rate && (graph.number(Graph.CALLED, edge) != 0 || q > FalseDiscovery.LEVEL);
    }

    private static double largestP(List<Graph> graphs, double rate) {
        double[] p = graphs.stream()
                .flatMapToDouble(graph -> graph.edges().mapToDouble(edge -> graph.number(Graph.P, edge)))
                .toArray();
        double[] q = FalseDiscovery.qValues(p);
        return IntStream.range(0, p.length)
                .filter(edge -> q[edge] <= rate)
                .mapToDouble(edge -> p[edge])
                .max()
                .orElse(-1);
    }
}
