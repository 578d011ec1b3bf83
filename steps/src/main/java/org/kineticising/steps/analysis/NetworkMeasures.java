package org.kineticising.steps.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jgrapht.Graph;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;

/**
 * Figures of one network as a whole. NaN stands for one that is not defined.
 *
 * @param reciprocity the share of the edges whose reverse is an edge too
 * @param clustering the mean over the units of the share of their neighbours' pairs that are joined, either way
 */
public record NetworkMeasures(
        int units,
        int edges,
        double density,
        double inhibitoryShare,
        Compared reciprocity,
        Compared clustering,
        int modules,
        double modularity) {
    /**
     * A measure beside its values in rewired networks.
     *
     * @param p the two-sided share of those that lie at least as far out
     */
    public record Compared(double value, double rewired, double deviation, double p) {
        static Compared of(double value, double[] rewired) {
            SummaryStatistics statistics = new SummaryStatistics();
            Arrays.stream(rewired).forEach(statistics::addValue);
            long above = Arrays.stream(rewired)
                    .filter(other -> other >= value - 1e-12)
                    .count();
            long below = Arrays.stream(rewired)
                    .filter(other -> other <= value + 1e-12)
                    .count();
            double p = rewired.length == 0
                    ? Double.NaN
                    : Math.min(1, 2 * (Math.min(above, below) + 1.0) / (rewired.length + 1));
            return new Compared(value, statistics.getMean(), statistics.getStandardDeviation(), p);
        }
    }

    private record Shape(double reciprocity, double clustering) {
        static Shape of(Subnetwork network) {
            Graph<Integer, DefaultEdge> graph = network.undirected();
            double edges = network.edges().count();
            return new Shape(
                    2 * (edges - graph.edgeSet().size()) / edges,
                    new ClusteringCoefficient<>(graph).getAverageClusteringCoefficient());
        }
    }

    public static NetworkMeasures of(
            Subnetwork network, List<Set<Integer>> modules, int rewirings, long seed, Work work) {
        Edges edges = network.edges();
        int units = network.units().length;
        long[] seeds =
                new SplitMix64(seed).longs(edges.count() == 0 ? 0 : rewirings).toArray();
        List<Shape> rewired =
                work.map(seeds.length, index -> Shape.of(Rewiring.of(network, seeds[index], work.alone())));
        Shape shape = Shape.of(network);
        double inhibitory =
                edges.filter(edge -> edges.value(Statistic.COUPLING, edge) < 0).count();
        return new NetworkMeasures(
                units,
                edges.count(),
                edges.count() / (units * (units - 1.0)),
                edges.has(Statistic.COUPLING) ? inhibitory / edges.count() : Double.NaN,
                Compared.of(
                        shape.reciprocity,
                        rewired.stream().mapToDouble(Shape::reciprocity).toArray()),
                Compared.of(
                        shape.clustering,
                        rewired.stream().mapToDouble(Shape::clustering).toArray()),
                modules.size(),
                modularity(network, modules));
    }

    private static double modularity(Subnetwork network, List<Set<Integer>> modules) {
        List<Set<Integer>> parts = new ArrayList<>(modules);
        Map<Integer, Integer> numbers = Subnetwork.numbered(modules);
        Arrays.stream(network.units())
                .filter(unit -> !numbers.containsKey(unit))
                .forEach(unit -> parts.add(Set.of(unit)));
        return modules.isEmpty()
                ? Double.NaN
                : new UndirectedModularityMeasurer<>(network.undirected()).modularity(parts);
    }
}
