package org.kineticising.steps.analysis;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;

/** Figures of each unit in its network. A strength is a sum of the couplings' sizes. */
public final class UnitMeasures {
    static final String MODULE = "module";

    private UnitMeasures() {}

    /** The same network, whose units have these figures and no others. */
    public static Graph of(Graph network, Work work) {
        double[] in = new double[network.units().size()];
        double[] out = new double[in.length];
        int[] inhibitory = new int[in.length];
        for (int edge = 0; edge < network.count(); edge++) {
            int[] ends = {network.source(edge), network.target(edge)};
            for (int from = 0; from < (network.isDirected(edge) ? 1 : 2); from++) {
                in[ends[1 - from]] += network.strength(edge);
                out[ends[from]] += network.strength(edge);
                inhibitory[ends[from]] += network.coupling(edge) < 0 ? 1 : 0;
            }
        }
        SimpleDirectedGraph<Integer, DefaultEdge> graph = Topology.directed(network);
        // Asking for an edge's length is the only point at which the search can be cancelled.
        Function<DefaultEdge, Double> length = edge -> {
            work.checkCancelled();
            return 1.0;
        };
        Map<Integer, Double> betweenness =
                new BetweennessCentrality<>(new AsWeightedGraph<>(graph, length, false, false), true).getScores();
        Map<Integer, Double> clustering = new ClusteringCoefficient<>(Topology.undirected(network)).getScores();
        int[] inputs = IntStream.range(0, in.length).map(graph::inDegreeOf).toArray();
        int[] outputs = IntStream.range(0, in.length).map(graph::outDegreeOf).toArray();
        int[] modules = Topology.modules(network);
        boolean acts = network.has(Graph.COUPLING) && network.edges().allMatch(network::isDirected);
        Units units = new Units(network.units().names())
                .with(
                        Attribute.integer("in_degree", unit -> inputs[unit]),
                        Attribute.integer("out_degree", unit -> outputs[unit]),
                        Attribute.number("in_strength", unit -> in[unit]),
                        Attribute.number("out_strength", unit -> out[unit]),
                        Attribute.text("effect", unit -> acts ? effect(inhibitory[unit], outputs[unit]) : ""),
                        Attribute.number("betweenness", betweenness::get),
                        Attribute.number("clustering", clustering::get),
                        Attribute.integer(MODULE, unit -> modules[unit] > 0 ? modules[unit] : Double.NaN));
        return new Graph(network.scope(), units, network.positions(), network.attributes(), network.provenance());
    }

    private static String effect(int inhibitory, int outputs) {
        return outputs == 0 ? "" : inhibitory == 0 ? "excites" : inhibitory == outputs ? "inhibits" : "both";
    }
}
