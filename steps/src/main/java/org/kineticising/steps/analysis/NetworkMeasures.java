package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.core.source64.SplitMix64;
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
    private static final double ROUNDING = 1e-12;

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

    /**
     * One row, or none for a network without units.
     *
     * @param network as {@link UnitMeasures} gives it
     */
    public static Table of(Graph network, int rewirings, long seed, Work work) {
        int units = network.units().size();
        int edges = network.count();
        long[] seeds = new SplitMix64(seed).longs(edges == 0 ? 0 : rewirings).toArray();
        List<Shape> rewired =
                work.map(seeds.length, index -> Shape.of(Rewiring.of(network, seeds[index], work.alone())));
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
                        Attribute.number("modularity", row -> modularity))
                .table(Math.min(1, units));
    }

    /** A measure beside its values in rewired networks. Its p is the two-sided share that lie at least as far out. */
    private static Attributes compared(String name, ToDoubleFunction<Shape> measure, Shape shape, List<Shape> others) {
        double value = measure.applyAsDouble(shape);
        double[] rewired =
                others.stream().mapToDouble(measure).filter(Double::isFinite).toArray();
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(rewired).forEach(statistics::addValue);
        long above = Arrays.stream(rewired)
                .filter(other -> other >= value - ROUNDING)
                .count();
        long below = Arrays.stream(rewired)
                .filter(other -> other <= value + ROUNDING)
                .count();
        double p = rewired.length == 0
                ? Double.NaN
                : Math.min(1, 2 * (Math.min(above, below) + 1.0) / (rewired.length + 1));
        return Attributes.of(
                Attribute.number(name, row -> value),
                Attribute.number(name + "_rewired", row -> statistics.getMean()),
                Attribute.number(name + "_rewired_sd", row -> statistics.getStandardDeviation()),
                Attribute.number(name + "_p", row -> p));
    }
}
