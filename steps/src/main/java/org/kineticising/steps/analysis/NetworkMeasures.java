package org.kineticising.steps.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.table.Table;

/** Figures of one network as a whole. NaN stands for one that is not defined. */
public final class NetworkMeasures {

    /** A coupling of this many standard errors passes a test at 0.05 four times in five. */
    private static final double ERRORS = 2.8;

    private NetworkMeasures() {}

    /**
     * @param reciprocity the share of the edges whose reverse is an edge too
     * @param clustering the mean over the units of the share of their neighbours' pairs that are joined, either way
     */
    private record Shape(double reciprocity, double clustering) {
        static Shape of(Graph network) {
            SimpleGraph<Integer, DefaultEdge> graph = Topology.undirected(network);
            double edges = network.edges().allMatch(network::isDirected) ? network.count() : Double.NaN;
            return new Shape(
                    2 * (edges - graph.edgeSet().size()) / edges,
                    new ClusteringCoefficient<>(graph).getAverageClusteringCoefficient());
        }
    }

    /** The smallest coupling that half of the pairs could have shown, if the table lists them all and tells that. */
    public static double detectable(Graph all) {
        double[] limits = all.edges()
                .mapToDouble(edge -> all.has(Graph.DETECTABLE)
                        ? all.number(Graph.DETECTABLE, edge)
                        : ERRORS * all.number(Graph.STD_ERROR, edge))
                .filter(Double::isFinite)
                .toArray();
        return all.isComplete() && !all.provenance().has("threshold") ? GroupComparison.median(limits) : Double.NaN;
    }

    /**
     * One row, or none for a network without units.
     *
     * @param network as {@link UnitMeasures} gives it
     */
    public static Table of(Graph network, double detectable, int rewirings, long seed, Work work) {
        int units = network.units().size();
        int edges = network.count();
        List<Shape> rewired = Rewiring.each(network, rewirings, seed, work, Shape::of);
        Shape shape = Shape.of(network);
        double inhibitory =
                network.edges().filter(edge -> network.coupling(edge) < 0).count();
        double undirected =
                network.edges().filter(edge -> !network.isDirected(edge)).count();
        // A unit without an edge is a part of its own.
        Map<Double, Set<Integer>> parts = IntStream.range(0, units)
                .boxed()
                .collect(Collectors.groupingBy(
                        unit -> {
                            double module = network.units().attributes().number(UnitMeasures.MODULE, unit);
                            return module > 0 ? module : -1.0 - unit;
                        },
                        Collectors.toSet()));
        double modularity = edges == 0
                ? Double.NaN
                : new UndirectedModularityMeasurer<>(Topology.undirected(network))
                        .modularity(List.copyOf(parts.values()));
        return Attributes.of(
                        Attribute.integer("units", row -> units),
                        Attribute.integer("edges", row -> edges),
                        Attribute.number("density", row -> (edges + undirected) / (units * (units - 1.0))),
                        Attribute.number(
                                "inhibitory_share",
                                row -> network.has(Graph.COUPLING) ? inhibitory / edges : Double.NaN))
                .with(compared("reciprocity", Shape::reciprocity, shape, rewired))
                .with(compared("clustering", Shape::clustering, shape, rewired))
                .with(
                        Attribute.integer(
                                "modules",
                                row -> parts.keySet().stream()
                                        .filter(module -> module > 0)
                                        .count()),
                        Attribute.number("modularity", row -> modularity),
                        Attribute.number(Graph.DETECTABLE, row -> detectable),
                        Attribute.text(
                                Graph.DOUBT,
                                row -> network.edges()
                                        .mapToObj(network::doubt)
                                        .filter(doubt -> !doubt.isEmpty())
                                        .findFirst()
                                        .orElse("")))
                .table(Math.min(1, units));
    }

    private static Attributes compared(String name, ToDoubleFunction<Shape> measure, Shape shape, List<Shape> others) {
        double[] rewired =
                others.stream().mapToDouble(measure).filter(Double::isFinite).toArray();
        return Rewiring.beside(name, row -> measure.applyAsDouble(shape), row -> rewired);
    }
}
