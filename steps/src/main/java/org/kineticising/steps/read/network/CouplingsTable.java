package org.kineticising.steps.read.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.kineticising.engine.model.Network;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * Couplings as a table: a row per target and a column per source, for each time. NaN stands for a missing cell: the
 * row and column of a unit that was left out, or a field that is not known.
 *
 * @param doubts for each time, each target's. Empty if the table has no such column.
 */
public record CouplingsTable(List<String> units, Times times, List<Network> networks, List<String[]> doubts) {
    static final List<String> OWN_COLUMNS = List.of("time", "target", "field");
    static final List<String> WITH_DOUBT = List.of("time", "target", "field", Graph.DOUBT);

    public CouplingsTable(List<String> units, Times times, List<Network> networks) {
        this(units, times, networks, List.of());
    }

    /** A column that is named like a key is a unit if a row has its name. */
    public static Split split(Table table, NetworkOptions options) {
        Header header = new Header(table);
        int target = header.find("target", options.targetColumn, NetworkOptions.TARGET_COLUMN);
        boolean splits = !options.noSplit && target >= 0 && !EdgesTable.matches(table, options);
        Split split = Split.of(
                table,
                splits ? Scope.Key.NAMED : List.of(),
                NetworkOptions.OPTIONS,
                options,
                column -> column < target
                        || !CouplingsReader.targets(table, target).contains(header.name(column)));
        return new Split(table, split.columns(), part -> {
            Set<String> kept = CouplingsReader.targets(
                    part, new Header(part).find("target", options.targetColumn, NetworkOptions.TARGET_COLUMN));
            return name -> kept.contains(Header.unitOf(name, WITH_DOUBT))
                    || List.of("field", Graph.DOUBT, options.fieldColumn).contains(name);
        });
    }

    /** The units, if the columns alone tell them. */
    public static Optional<List<String>> units(Table table, NetworkOptions options) {
        return new CouplingsReader(table, options, Context.silent()).namedUnits();
    }

    public static CouplingsTable read(Table table, NetworkOptions options, Context context) {
        return new CouplingsReader(table, options, context).read();
    }

    /** A graph as a matrix, with zero for the pairs that it lacks. A target has the first doubt of its edges. */
    public static Table of(Graph graph) {
        Units units = graph.units();
        int[] first = new int[units.size()];
        int[] next = new int[2 * graph.count()];
        Arrays.fill(first, -1);
        // Each target's edges as a linked list. Odd entries are the reverse of an undirected edge.
        for (int entry = next.length - 1; entry >= 0; entry--) {
            if (entry % 2 == 0 || !graph.isDirected(entry / 2)) {
                int target = entry % 2 == 0 ? graph.target(entry / 2) : graph.source(entry / 2);
                next[entry] = first[target];
                first[target] = entry;
            }
        }

        return new ComputedTable(columns(units.names(), graph.has(Graph.DOUBT)), units.size(), (target, cells) -> {
            double[] row = new double[units.size()];
            boolean leftOut = units.isLeftOut(target);
            Arrays.setAll(row, source -> leftOut || units.isLeftOut(source) ? Double.NaN : 0);
            row[target] = units.attributes().has(Units.SELF_COUPLING)
                    ? units.attributes().number(Units.SELF_COUPLING, target)
                    : 0;
            String doubt = "";
            for (int entry = first[target]; entry >= 0; entry = next[entry]) {
                row[entry % 2 == 0 ? graph.source(entry / 2) : graph.target(entry / 2)] = graph.coupling(entry / 2);
                doubt = doubt.isEmpty() ? graph.doubt(entry / 2) : doubt;
            }
            cells.text(units.name(target))
                    .number(units.attributes().number(Units.FIELD, target))
                    .numbers(row.length, source -> row[source]);
            if (graph.has(Graph.DOUBT)) {
                cells.text(doubt);
            }
        });
    }

    /** Without the keys. */
    public static List<Column> columns(List<String> units, boolean doubts) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("target"), Column.number("field")));
        columns.addAll(Header.unitColumns(units, doubts ? WITH_DOUBT : OWN_COLUMNS, Column.Type.NUMBER));
        columns.addAll(doubts ? List.of(Column.text(Graph.DOUBT)) : List.of());
        return columns;
    }

    /** For each time, the cells off the diagonal that are not missing, zeros included. */
    List<Graph> graphs(Scope scope) {
        return IntStream.range(0, times.count())
                .mapToObj(slice -> {
                    Network network = networks.get(slice);
                    int count = units.size();
                    int[] places =
                            Graph.positions(count, (source, target) -> !Double.isNaN(network.coupling(target, source)));
                    Attributes columns = Attributes.of(Attribute.number(
                            Graph.COUPLING, edge -> network.coupling(places[edge] / count, places[edge] % count)));
                    if (!doubts.isEmpty()) {
                        columns = columns.with(
                                Attribute.text(Graph.DOUBT, edge -> doubts.get(slice)[places[edge] / count]));
                    }
                    return new Graph(new Units(units), places, columns)
                            .with(
                                    Attribute.number(Units.FIELD, unit -> network.fields()[unit]),
                                    Attribute.number(Units.SELF_COUPLING, unit -> network.coupling(unit, unit)))
                            .in(scope.at(times.of(slice)));
                })
                .toList();
    }

    public Table toTable() {
        return new NetworkTable("", times.isTimed() ? List.of(Scope.Key.TIME) : List.of(), graphs(Scope.NONE), true)
                .stack(CouplingsTable::of);
    }

    public boolean isLeftOut(int slice, int unit) {
        return Double.isNaN(networks.get(slice).coupling(unit, unit));
    }

    /** The units that are left out at any time. */
    public List<String> leftOut() {
        return having(this::isLeftOut);
    }

    private List<String> having(BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, units.size())
                .filter(unit -> IntStream.range(0, times.count()).anyMatch(slice -> test.test(slice, unit)))
                .mapToObj(units::get)
                .toList();
    }

    public void warnOfLeftOut(Context context) {
        List<String> leftOut = leftOut();
        if (!leftOut.isEmpty()) {
            context.warn(
                    "Left out %s whose couplings are missing: %s.",
                    Words.count(leftOut.size(), "unit"), Words.list(leftOut));
        }
    }

    /** For a step that runs the model. */
    void warnOfDoubts(Context context) {
        doubts.stream()
                .flatMap(Arrays::stream)
                .filter(doubt -> !doubt.isEmpty())
                .findFirst()
                .ifPresent(doubt -> {
                    List<String> doubted = having((slice, unit) -> !doubts.get(slice)[unit].isEmpty());
                    context.warn(
                            "The couplings onto %d of %s (%s) are in doubt, so what follows from them cannot be"
                                    + " trusted: %s.",
                            doubted.size(), Words.count(units.size(), "unit"), Words.list(doubted), doubt);
                });
    }
}
