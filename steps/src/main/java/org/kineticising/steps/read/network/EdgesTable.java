package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Labels;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.StoredColumn;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** Reads a list of edges, a row for each, into a graph for each scope. */
public final class EdgesTable {
    static final String SOURCE_HINT =
            " If it is a matrix with a unit called \"source\", head that column \"source (unit)\".";

    /** These come first and must hold numbers. Any other column follows as it is. */
    private static final List<String> USUAL = List.of(
            Graph.COUPLING,
            Graph.STD_ERROR,
            Graph.P,
            Graph.Q,
            Graph.DELAY,
            Graph.PROBABILITY,
            "transmission",
            Graph.DETECTABLE);

    private static final List<String> OWN =
            List.of(Graph.DOUBT, Graph.CALLED, Graph.DIRECTED, Graph.METHOD, Graph.HISTORY);

    private final Table table;
    private final Split split;
    private final int timeColumn;
    private final int sourceColumn;
    private final int targetColumn;
    private final Map<String, Integer> usual = new LinkedHashMap<>();
    private final Map<String, Doubles> numbers = new HashMap<>();
    private final Map<String, StoredColumn> others = new LinkedHashMap<>();
    private final boolean splits;
    private final Labels labels = new Labels();

    /** Each row's source and then its target. */
    private final Doubles ends = new Doubles();

    private int dropped;

    /** The rows of one scope that one run wrote. */
    private record Run(Scope scope, String history) {}

    EdgesTable(Table table, NetworkOptions options) {
        this.table = table;
        splits = !options.noSplit;
        split = Split.of(
                table,
                splits ? Scope.Key.NAMED : List.of(Scope.Key.WELL),
                NetworkOptions.OPTIONS,
                options,
                column -> true);
        Header header = new Header(table);
        timeColumn = header.find("time", options.timeColumn, NetworkOptions.TIME_COLUMN);
        sourceColumn = header.require("source", options.sourceColumn, NetworkOptions.SOURCE_COLUMN);
        targetColumn = header.require("target", options.targetColumn, NetworkOptions.TARGET_COLUMN);
        split.columns().values().forEach(header::claim);
        int coupling = header.find(Graph.COUPLING, options.couplingColumn, NetworkOptions.COUPLING_COLUMN);
        usual.put(Graph.COUPLING, coupling < 0 ? header.find("weight") : coupling);
        USUAL.forEach(name -> usual.computeIfAbsent(name, header::find));
        usual.values().removeIf(column -> column < 0);
        usual.keySet().forEach(name -> numbers.put(name, new Doubles()));
        Set<String> taken = new HashSet<>(List.of("source", "target", timeColumn < 0 ? "" : "time"));
        taken.addAll(usual.keySet());
        int doubt = header.find(Graph.DOUBT);
        for (int column : IntStream.concat(IntStream.of(doubt), Arrays.stream(header.free()))
                .filter(found -> found >= 0)
                .toArray()) {
            String name = header.name(column);
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += " (input)";
            }
            others.put(name, new StoredColumn(table, column));
        }
    }

    /** Whether a table lists edges. A table of couplings may have a unit called "source", but has fields too. */
    public static boolean matches(Table table, NetworkOptions options) {
        Header header = new Header(table);
        return !options.sourceColumn.isBlank() || header.has("source") && !header.has("field");
    }

    /** As it would be without rows. */
    NetworkTable shape() {
        return network(keys(), List.of(new Graph(new Units(List.of()), new int[0], attributes())));
    }

    private NetworkTable network(List<Scope.Key> keys, List<Graph> graphs) {
        return new NetworkTable(table.name(), keys, graphs, false);
    }

    private List<Scope.Key> keys() {
        List<Scope.Key> keys = new ArrayList<>(split.columns().keySet());
        keys.addAll(timeColumn < 0 ? List.of() : List.of(Scope.Key.TIME));
        return keys;
    }

    private Attributes attributes() {
        List<Attribute> columns = new ArrayList<>();
        usual.keySet().forEach(name -> columns.add(Attribute.number(name, numbers.get(name)::get)));
        others.forEach((name, cells) -> {
            Attribute found = cells.named(name);
            String own = name.toLowerCase(Locale.ROOT);
            columns.add(OWN.contains(own) ? new Attribute(Column.text(own), found.numbers(), found.texts()) : found);
        });
        return new Attributes(columns);
    }

    NetworkTable read(Context context) {
        List<String> unknown = others.keySet().stream()
                .filter(name -> !OWN.contains(name) && !name.equals(Graph.TIME_STEP))
                .toList();
        if (!usual.containsKey(Graph.COUPLING) && !unknown.isEmpty()) {
            context.warn(
                    "%s has no \"coupling\" or \"weight\" column, so each row is an edge of unknown size and"
                            + " sign. If one of %s holds the couplings, name it with %s.",
                    table.name(), Words.list(unknown), NetworkOptions.COUPLING_COLUMN);
        }
        Map<Run, Doubles> runs = rows(context);
        Function<Run, Scope> scopeOf = scopes(runs.keySet(), context);
        // A network has the same units at all its times.
        Map<Scope, Map<Scope, List<Run>>> networks = runs.keySet().stream()
                .collect(Collectors.groupingBy(run -> scopeOf.apply(run).timeless(), Collectors.groupingBy(scopeOf)));
        List<String> names = labels.names();
        List<Graph> graphs = new ArrayList<>();
        Attributes columns = attributes();
        networks.values().forEach(times -> {
            Function<List<Run>, IntStream> rows = parts -> parts.stream()
                    .flatMapToDouble(run -> Arrays.stream(runs.get(run).trimmed()))
                    .mapToInt(row -> (int) row);
            Map<Integer, Integer> places = new LinkedHashMap<>();
            times.values().stream()
                    .flatMapToInt(rows)
                    .sorted()
                    .flatMap(row -> IntStream.of(end(row, 0), end(row, 1)))
                    .forEach(label -> places.putIfAbsent(label, places.size()));
            Limits.units(places.size(), "Check %s and %s.", NetworkOptions.SOURCE_COLUMN, NetworkOptions.TARGET_COLUMN);
            Units units = new Units(places.keySet().stream().map(names::get).toList());
            times.forEach((scope, parts) -> {
                int[] own = rows.apply(parts).sorted().toArray();
                int[] positions = Arrays.stream(own)
                        .map(row -> places.get(end(row, 1)) * units.size() + places.get(end(row, 0)))
                        .toArray();
                Provenance made =
                        parts.size() > 1 ? Provenance.NONE : provenance(columns, own[0], parts.get(0).history);
                graphs.add(withoutRepeats(new Graph(scope, units, positions, columns.select(own), made)));
            });
        });
        warn(graphs, context);
        graphs.sort(Comparator.comparing(Graph::scope, Scope.ORDER));
        List<Scope.Key> keys = keys();
        if (!keys.contains(Scope.Key.RECORDING)
                && graphs.stream().anyMatch(graph -> !graph.scope().recording().isEmpty())) {
            keys.add(0, Scope.Key.RECORDING);
        }
        return graphs.isEmpty() ? shape() : network(keys, graphs);
    }

    private int end(int row, int side) {
        return (int) ends.get(2 * row + side);
    }

    private Map<Run, Doubles> rows(Context context) {
        Map<Run, Doubles> runs = new HashMap<>();
        Map<String, String> histories = new HashMap<>();
        int history = new Header(table).find(Graph.HISTORY);
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                reading.budget(82 + 12 * (usual.size() + others.size()));
                Scope scope = split.scopeOf(reading.rows())
                        .at(
                                timeColumn < 0
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(reading.number(timeColumn) + 0.0));
                if (split.columns().size() == 1) {
                    split.columns().values().forEach(reading::name);
                }
                String made = history < 0
                        ? ""
                        : histories.computeIfAbsent(
                                reading.rows().text(history), text -> Provenance.isHistory(text) ? text : "");
                runs.computeIfAbsent(new Run(scope, made), added -> new Doubles())
                        .add(reading.count() - 1);
                ends.add(labels.indexOf(reading.name(sourceColumn)));
                ends.add(labels.indexOf(reading.name(targetColumn)));
                usual.forEach((name, column) -> numbers.get(name).add(value(reading, name, column)));
                others.values().forEach(column -> column.add(reading.rows()));
            }
        }
        return runs;
    }

    private static double value(Reading reading, String name, int column) {
        if (name.equals(Graph.COUPLING)) {
            reading.number(column);
            return CouplingsReader.value(reading, column);
        }
        double value = reading.optionalNumber(column);
        if ((name.equals(Graph.P) || name.equals(Graph.Q)) && (value < 0 || value > 1)) {
            throw reading.fault(column, "It must lie between 0 and 1.");
        }
        return value;
    }

    /** Results that were stacked without a key are told apart by their histories. */
    private Function<Run, Scope> scopes(Set<Run> runs, Context context) {
        Function<Run, String> digits = run -> new Provenance("", OptionalDouble.empty(), run.history)
                .fingerprint()
                .map(Recording.Fingerprint::digits)
                .orElse("");
        List<Function<Run, String>> suffixes = List.of(run -> "", digits, Run::history);
        for (Function<Run, String> suffix : suffixes) {
            Function<Run, Scope> scopeOf = run ->
                    run.scope.with(Scope.Key.RECORDING, (run.scope.recording() + " " + suffix.apply(run)).strip());
            if (!splits || runs.stream().map(scopeOf).distinct().count() == runs.size()) {
                if (suffix != suffixes.get(0)) {
                    context.warn(
                            "%s stacks the results of several runs, which were told apart by their \"history\". To"
                                    + " name them yourself, give each a column \"recording\".",
                            table.name());
                }
                return scopeOf;
            }
        }
        return Run::scope;
    }

    private static Provenance provenance(Attributes columns, int row, String history) {
        double step = columns.number(Graph.TIME_STEP, row);
        return new Provenance(
                columns.text(Graph.METHOD, row), step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty(), history);
    }

    private Graph withoutRepeats(Graph graph) {
        int units = graph.units().size();
        IntUnaryOperator pair = edge -> graph.isDirected(edge)
                ? graph.positions()[edge]
                : Math.min(graph.positions()[edge], graph.source(edge) * units + graph.target(edge));
        int[] order = Ranking.sorted(graph.edges().toArray(), pair::applyAsInt);
        BitSet surplus = new BitSet();
        for (int rank = 0; rank < order.length; rank++) {
            int edge = order[rank];
            boolean repeated = rank > 0 && pair.applyAsInt(edge) == pair.applyAsInt(order[rank - 1]);
            if (repeated && graph.coupling(edge) != graph.coupling(order[rank - 1])) {
                throw new BadInputException(
                        "%s lists the edge from %s to %s twice%s, with different couplings. Keep one of them, or tell"
                                + " the networks apart with a column \"recording\".",
                        table.name(),
                        Words.quote(graph.scope().label(graph.units().name(graph.source(edge)))),
                        Words.quote(graph.units().name(graph.target(edge))),
                        graph.scope().when());
            }
            surplus.set(edge, repeated || graph.source(edge) == graph.target(edge));
        }
        dropped += surplus.cardinality();
        return surplus.isEmpty() ? graph : graph.filter(edge -> !surplus.get(edge));
    }

    private void warn(List<Graph> graphs, Context context) {
        if (dropped > 0) {
            context.warn(
                    "Left out %s of %s: repeated edges, or edges from a unit to itself.",
                    Words.count(dropped, "row"), table.name());
        }
        for (String flag : List.of(Graph.CALLED, Graph.DIRECTED)) {
            graphs.stream()
                    .flatMap(graph -> graph.edges()
                            .filter(edge -> graph.number(flag, edge) != 0 && graph.number(flag, edge) != 1)
                            .mapToObj(edge -> graph.attributes().text(flag, edge)))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .ifPresent(text -> context.warn(
                            "The column \"%s\" of %s holds %s. Only true and false are followed.",
                            flag, table.name(), Words.quote(text)));
        }
        if (split.columns().keySet().stream().anyMatch(key -> key != Scope.Key.WELL)) {
            int count = (int) graphs.stream()
                    .map(graph -> graph.scope().timeless())
                    .distinct()
                    .count();
            Split.announce(List.copyOf(split.columns().keySet()), count, table.name(), context);
        }
    }
}
