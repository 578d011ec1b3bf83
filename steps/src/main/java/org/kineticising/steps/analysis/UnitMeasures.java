package org.kineticising.steps.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;

/**
 * Figures of one unit in its network. A strength is a sum of the couplings' sizes.
 *
 * @param effect what its outputs do, or empty if it has none or they have no signs
 * @param betweenness the share of the shortest directed paths between other units that pass through it
 * @param module 0 if it has no edge
 */
public record UnitMeasures(
        int unit,
        int inDegree,
        int outDegree,
        double inStrength,
        double outStrength,
        String effect,
        double betweenness,
        double clustering,
        int module) {
    public static List<UnitMeasures> of(Subnetwork network, List<Set<Integer>> modules, Work work) {
        Edges edges = network.edges();
        double[] in = new double[edges.units().size()];
        double[] out = new double[in.length];
        int[] inhibitory = new int[in.length];
        for (int edge = 0; edge < edges.count(); edge++) {
            in[edges.pair(edge).target()] += edges.strength(edge);
            out[edges.pair(edge).source()] += edges.strength(edge);
            inhibitory[edges.pair(edge).source()] += edges.value(Statistic.COUPLING, edge) < 0 ? 1 : 0;
        }
        Graph<Integer, DefaultEdge> graph = network.directed();
        // Asking for an edge's length is the only point at which the search can be cancelled.
        Graph<Integer, DefaultEdge> steps = new AsWeightedGraph<>(
                graph,
                edge -> {
                    work.checkCancelled();
                    return 1.0;
                },
                false,
                false);
        Map<Integer, Double> betweenness = new BetweennessCentrality<>(steps, true).getScores();
        Map<Integer, Double> clustering = new ClusteringCoefficient<>(network.undirected()).getScores();
        Map<Integer, Integer> numbers = Subnetwork.numbered(modules);
        return Arrays.stream(network.units())
                .mapToObj(unit -> new UnitMeasures(
                        unit,
                        graph.inDegreeOf(unit),
                        graph.outDegreeOf(unit),
                        in[unit],
                        out[unit],
                        edges.has(Statistic.COUPLING) ? effect(inhibitory[unit], graph.outDegreeOf(unit)) : "",
                        betweenness.get(unit),
                        clustering.get(unit),
                        numbers.getOrDefault(unit, 0)))
                .toList();
    }

    private static String effect(int inhibitory, int outputs) {
        return outputs == 0 ? "" : inhibitory == 0 ? "excites" : inhibitory == outputs ? "inhibits" : "both";
    }
}
