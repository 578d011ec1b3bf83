package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Results;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.Stack;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/**
 * The networks of a table, which came either as a list of edges or as matrices.
 *
 * @param graphs in the order of their scopes. A table without rows has one, without units, which tells its columns.
 */
public record NetworkTable(String name, List<Scope.Key> keys, List<Graph> graphs, boolean isMatrix) {

    /** Checks what the columns alone allow to check, and gives them. A matrix has its units if they tell those. */
    public static NetworkTable shape(Table table, NetworkOptions options) {
        if (EdgesTable.matches(table, options)) {
            return new EdgesTable(table, options).shape();
        }
        Split split = CouplingsTable.split(table, options);
        CouplingsReader reader = new CouplingsReader(split.shape(), options, Context.silent());
        return matrices(table, split, reader.isTimed(), List.of(reader.shape()));
    }

    public static NetworkTable read(Table table, NetworkOptions options, Context context) {
        if (EdgesTable.matches(table, options)) {
            return new EdgesTable(table, options).read(context);
        }
        Split split = CouplingsTable.split(table, options);
        List<Graph> graphs = split
                .runScoped(context, (scope, part, own) -> {
                    CouplingsTable couplings = CouplingsTable.read(part, options, own);
                    couplings.warnOfLeftOut(own);
                    return couplings.graphs(scope);
                })
                .values()
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Graph::scope, Scope.ORDER))
                .toList();
        return matrices(table, split, graphs.get(0).scope().time().isPresent(), graphs);
    }

    private static NetworkTable matrices(Table table, Split split, boolean timed, List<Graph> graphs) {
        List<Scope.Key> keys = new ArrayList<>(split.keys());
        keys.addAll(timed ? List.of(Scope.Key.TIME) : List.of());
        return new NetworkTable(table.name(), keys, graphs, true);
    }

    /** Whether the edges have a column. */
    public boolean has(String column) {
        return graphs.get(0).has(column);
    }

    public void requireCouplings(Table table) {
        if (!has(Graph.COUPLING)) {
            throw new BadInputException(
                    "%s has no column \"coupling\" or \"weight\". Its columns are %s. Name the right one with %s.%s",
                    name, new Header(table).names(), NetworkOptions.COUPLING_COLUMN, EdgesTable.SOURCE_HINT);
        }
    }

    /** Whether it speaks of every pair of its units, so that a unit it does not name was not studied. */
    public boolean isComplete() {
        return isMatrix
                || graphs.stream().allMatch(Graph::isComplete)
                        && plates().stream()
                                .anyMatch(plate -> plate(plate).graphs.stream()
                                                .mapToInt(graph -> graph.units().size())
                                                .sum()
                                        > 2);
    }

    public Times times() {
        return keys.contains(Scope.Key.TIME)
                ? Times.of(graphs.stream()
                        .flatMap(graph -> graph.scope().time().stream().boxed())
                        .toList())
                : Times.NONE;
    }

    /** Its recordings and epochs. */
    public List<Scope> plates() {
        return graphs.stream().map(graph -> graph.scope().plate()).distinct().toList();
    }

    public NetworkTable plate(Scope plate) {
        return with(graphs.stream()
                .filter(graph -> graph.scope().plate().equals(plate))
                .toList());
    }

    public NetworkTable with(List<Graph> others) {
        return new NetworkTable(name, keys, others, isMatrix);
    }

    public NetworkTable map(UnaryOperator<Graph> change) {
        return with(graphs.stream().map(change).toList());
    }

    /**
     * Each network in an order that the order of its rows cannot change: the units of a list as people sort names, and
     * the strongest edge first. Units that a fit left out are gone, and so are the thousands of candidate targets
     * that have no edge.
     */
    public NetworkTable ordered() {
        return map(graph -> {
            IntStream units = isMatrix
                    ? IntStream.range(0, graph.units().size())
                    : Arrays.stream(NaturalOrder.of(graph.units().names()));
            BitSet joined = new BitSet();
            graph.edges()
                    .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
                    .forEach(joined::set);
            Graph sorted = graph.among(units.filter(unit -> graph.provenance().listsCandidates()
                            ? joined.get(unit)
                            : !graph.units().isLeftOut(unit))
                    .toArray());
            return sorted.sorted(edge ->
                            (double) sorted.source(edge) * sorted.units().size() + sorted.target(edge))
                    .byStrength();
        });
    }

    public <R> Results<R> run(Context context, BiFunction<Graph, Context, R> method) {
        Map<Scope, Graph> byScope = new LinkedHashMap<>();
        graphs.forEach(graph -> byScope.put(graph.scope(), graph));
        return new Results<>(keys, byScope).map(context, method);
    }

    /** Each unit's name, or with its scope in front where networks use the same names. */
    public BiFunction<Graph, Integer, String> distinctNames() {
        Map<String, Scope> owners = new HashMap<>();
        boolean distinct = graphs.stream()
                .allMatch(graph -> graph.units().names().stream()
                        .allMatch(name -> owners.computeIfAbsent(
                                        name, first -> graph.scope().timeless())
                                .equals(graph.scope().timeless())));
        return (graph, unit) -> distinct
                ? graph.units().name(unit)
                : graph.scope().label(graph.units().name(unit));
    }

    /** A table for each network, stacked. */
    public Table stack(Function<Graph, Table> output) {
        return Stack.of(
                "the table",
                keys,
                graphs.stream()
                        .map(graph -> new Stack.Part(graph.scope(), output.apply(graph)))
                        .toList());
    }

    /** The edges, plate by plate and by their p, across the wells. */
    public Table surestFirst() {
        int[] owners = IntStream.range(0, graphs.size())
                .flatMap(index -> graphs.get(index).edges().map(edge -> index))
                .toArray();
        int[] edges = graphs.stream().flatMapToInt(Graph::edges).toArray();
        List<Scope> plates = plates();
        int[] ranks = graphs.stream()
                .mapToInt(graph -> plates.indexOf(graph.scope().plate()))
                .toArray();
        int[] order = Ranking.sorted(
                IntStream.range(0, edges.length).toArray(),
                row -> graphs.get(owners[row]).number(Graph.P, edges[row]));
        List<Attributes> own = graphs.stream().map(Graph::columns).toList();
        Stream<Attribute> scope = keys.stream()
                .map(key -> Attribute.text(
                        key.column(), row -> graphs.get(owners[row]).scope().get(key)));
        Stream<Attribute> others = own.get(0).list().stream()
                .map(column -> new Attribute(
                        column.column(),
                        row -> own.get(owners[row]).number(column.name(), edges[row]),
                        row -> own.get(owners[row]).text(column.name(), edges[row])));
        return new Attributes(Stream.concat(scope, others).toList())
                .select(Ranking.sorted(order, row -> ranks[owners[row]]))
                .table(edges.length);
    }

    /** Repeats what the table says against its edges, since later steps see nothing else of the step that made it. */
    public void warnOfDoubts(Context context) {
        Graph.doubts(graphs).ifPresent(doubt -> context.warn("%s", doubt));
        if (graphs.stream().anyMatch(graph -> graph.provenance().has("contrast"))) {
            context.warn(
                    "%s holds differences between two conditions, and not a network. An edge is a coupling that"
                            + " changed, and a negative one fell: it need not inhibit.",
                    name);
        }
    }
}
