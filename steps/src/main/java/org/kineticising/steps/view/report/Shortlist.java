package org.kineticising.steps.view.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.analysis.Discoveries;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** The edges that a page has room for, and the place on its slider from which each shows. */
public final class Shortlist {
    /** With their correlograms, so many take about 9 MB. */
    private static final int MOST_EDGES = 10_000;

    /** A network with more loses the units that have no edge on the page. */
    static final int MOST_UNITS = 2000;

    private static final double[] RATES = {1e-10, 1e-6, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25};

    private final double own;
    private final List<Double> levels;
    private final Map<Scope, Graph> whole;
    private final NetworkTable listed;

    /** An edge of one of the networks, which are numbered as they are listed. */
    record Edge(Graph graph, int network, int number) {}

    /**
     * @param describe adds what is known of the units that are listed
     */
    public Shortlist(NetworkTable all, Context context, UnaryOperator<NetworkTable> describe) {
        boolean tested = all.has(Graph.Q);
        own = Graph.level(all.graphs()).orElse(1);
        // The slider's last place adds the targets that the user knew of, whatever their q.
        double last = Kind.of(all.graphs()) == Kind.REGULATORS ? 1 : own;
        levels = DoubleStream.concat(tested ? DoubleStream.of(RATES) : DoubleStream.empty(), DoubleStream.of(own, last))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        NetworkTable reachable = all.map(graph -> graph.filter(edge -> from(graph, edge) < levels.size()))
                .ordered();
        whole = reachable.graphs().stream().collect(Collectors.toMap(Graph::scope, graph -> graph));
        if (!tested) {
            context.warn("These edges have no q, so nothing here tells which of them are chance.");
        }
        if (last == 1
                && all.graphs().stream()
                        .anyMatch(graph ->
                                graph.edges().anyMatch(edge -> graph.doubt(edge).equals(Doubt.NO_BETTER.label())))) {
            context.warn(
                    "%s Which regulators act is in their own table and figure.",
                    Doubt.NO_BETTER.explain(Phrase.of("")));
        }
        int called = Graph.count(reachable.map(graph -> graph.called(false)).graphs());
        if (called > MOST_EDGES) {
            context.warn(
                    "The page shows only the %s %,d of %s.",
                    tested ? "surest" : "strongest", MOST_EDGES, Words.count(called, "edge"));
        }
        Map<Integer, Set<Integer>> kept = inTurn(reachable.graphs())
                .limit(MOST_EDGES)
                .collect(Collectors.groupingBy(Edge::network, Collectors.mapping(Edge::number, Collectors.toSet())));
        listed = describe.apply(reachable.with(IntStream.range(
                        0, reachable.graphs().size())
                .mapToObj(network ->
                        reachable.graphs().get(network).filter(kept.getOrDefault(network, Set.of())::contains))
                .map(Shortlist::uncrowded)
                .toList()));
    }

    /** Each network's surest edge, then each one's next, so that none is left without its own. */
    private static Stream<Edge> inTurn(List<Graph> graphs) {
        record Turn(Edge edge, int rank) {}
        int[] ranks = new int[graphs.size()];
        return surestFirst(graphs).stream()
                .map(edge -> new Turn(edge, ranks[edge.network]++))
                .sorted(Comparator.comparing((Turn turn) -> !turn.edge.graph.isCalled(turn.edge.number))
                        .thenComparingInt(Turn::rank))
                .map(Turn::edge);
    }

    private static Graph uncrowded(Graph graph) {
        return graph.units().size() <= MOST_UNITS
                ? graph
                : graph.among(graph.edges()
                        .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
                        .distinct()
                        .sorted()
                        .toArray());
    }

    /** Those that are called come first. */
    static List<Edge> surestFirst(List<Graph> graphs) {
        return IntStream.range(0, graphs.size())
                .boxed()
                .flatMap(index -> graphs.get(index).edges().mapToObj(edge -> new Edge(graphs.get(index), index, edge)))
                .sorted(Comparator.comparing((Edge edge) -> !edge.graph.isCalled(edge.number))
                        .thenComparingDouble(edge -> edge.graph.number(Graph.Q, edge.number))
                        .thenComparingDouble(edge -> -edge.graph.strength(edge.number)))
                .toList();
    }

    public NetworkTable listed() {
        return listed;
    }

    /** The slider's false discovery rates. 1 stands for edges that no rate chose. */
    List<Double> levels() {
        return levels;
    }

    /** The place on the slider that shows the table's own calls. */
    int start() {
        return levels.indexOf(own);
    }

    /** Below the table's own level the slider narrows its calls, and above it adds the pairs that fell short. */
    int from(Graph graph, int edge) {
        boolean called = graph.isCalled(edge);
        double q = graph.number(Graph.Q, edge);
        int place = 0;
        for (double level : levels) {
            if (called ? level >= own || q <= level : level > own && isAdded(graph, edge, level)) {
                break;
            }
            place++;
        }
        return place;
    }

    private static boolean isAdded(Graph graph, int edge, double level) {
        return level == 1
                ? Kind.isKnown(graph, edge)
                : graph.strength(edge) > 0 && Discoveries.holds(graph, edge, level);
    }

    /** A listed network with all its units, and all the edges that the slider would reach if there were room. */
    Graph whole(Graph graph) {
        return whole.get(graph.scope());
    }
}
