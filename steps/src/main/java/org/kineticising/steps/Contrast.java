package org.kineticising.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.analysis.Condition;
import org.kineticising.steps.analysis.Differences;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.method.links.Linked;
import org.kineticising.steps.method.scan.ScanWarnings;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Contrast Conditions: which couplings differ between two recordings of the same units. */
public final class Contrast {
    public static final OptionSet<Options> OPTIONS = new OptionSet<>(Options::new);
    public static final Option<Options, String> A = OPTIONS.add(
            "a",
            Syntax.NAME,
            "The epoch or recording to take from the first table. Default: all of it.",
            options -> options.a,
            (options, value) -> options.a = value);
    public static final Option<Options, String> B = OPTIONS.add(
            "b",
            Syntax.NAME,
            "The epoch or recording to take from the second table, which may be the same.",
            options -> options.b,
            (options, value) -> options.b = value);

    private Contrast() {}

    public static final class Options {
        public String a = "";
        public String b = "";

        /** Applies to both tables. */
        public NetworkOptions network = new NetworkOptions();
    }

    /** Checks the columns, and gives the output's. */
    public static Table preview(Table a, Table b, Options options) {
        NetworkTable first = Condition.check(a, name(a, "first"), options.network);
        NetworkTable second = Condition.check(b, name(b, "second"), options.network);
        if (first.has(Graph.DELAY) != second.has(Graph.DELAY)) {
            throw new BadInputException("One table comes from Scan Delayed Couplings and the other does not, so their"
                    + " couplings are not of the same thing. Take both recordings through the same step.");
        }
        if (first.keys().contains(Scope.Key.WELL) != second.keys().contains(Scope.Key.WELL)) {
            throw new BadInputException("One table has a column \"well\" and the other has not, so their units cannot"
                    + " be matched. Remove the column, or add it.");
        }
        Differences none = Differences.of(
                first.graphs().get(0), second.graphs().get(0), Context.silent().work());
        return tables(first, second, List.of(none)).stack(Graph::toTable);
    }

    /** The pairs that both recordings tested, the surest difference first. A difference is b − a. */
    public static Table run(Table a, Table b, Options options, Context context) {
        preview(a, b, options);
        NetworkTable first = read(a, name(a, "first"), A, options, context.part(0, 0.45, "Reading edges"));
        NetworkTable second = read(b, name(b, "second"), B, options, context.part(0.45, 0.9, "Reading edges"));
        // Networks are matched by the keys that tell them apart within a table. The others name the conditions.
        List<Scope.Key> keys = Scope.Key.NAMED.stream()
                .filter(key -> key == Scope.Key.WELL
                        || Stream.of(first, second)
                                .anyMatch(table -> table.graphs().stream()
                                                .map(graph -> graph.scope().get(key))
                                                .distinct()
                                                .count()
                                        > 1))
                .toList();
        Map<Scope, Graph> others = second.graphs().stream()
                .collect(Collectors.toMap(graph -> graph.scope().only(keys), graph -> graph));
        List<Differences> found = first.graphs().stream()
                .filter(graph -> others.containsKey(graph.scope().only(keys)))
                .map(graph -> Differences.of(graph, others.get(graph.scope().only(keys)), context.work()))
                .toList();
        check(found, units(first, keys), units(second, keys), keys, context);
        NetworkTable differences = tables(first, second, found);
        List<String> doubts = differences.graphs().stream()
                .flatMap(graph -> graph.edges().filter(graph::isCalled).mapToObj(graph::doubt))
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        List<Phrase> verdict = new ArrayList<>();
        if (!doubts.isEmpty()) {
            verdict.add(Phrase.of(
                    "The q of %s cannot be trusted, so do not publish them. %s",
                    Words.count(doubts.size(), "significant difference"), Doubt.explain(doubts.stream())));
        }
        if (first.graphs().stream().anyMatch(Linked::made)) {
            if (differences.graphs().stream().anyMatch(graph -> graph.edges().anyMatch(graph::isCalled))) {
                verdict.add(Phrase.of("A link also weakens when its cells fire less or their traces are noisier."
                        + " Compare the two recordings' traces before you call it a change of the connection."));
            }
        } else if (!first.has(Graph.DELAY) && !(first.has(Graph.BASELINE) && second.has(Graph.BASELINE))) {
            verdict.add(Phrase.of("Without the column \"baseline\", a change of rate can pass for one of a coupling."
                    + " Infer again to get it."));
        }
        context.verdict(verdict);
        return differences.surestFirst();
    }

    private static NetworkTable read(
            Table input, String name, Option<Options, String> part, Options options, Context context) {
        NetworkTable whole = NetworkTable.read(input, options.network, context).map(Linked::undirected);
        String wanted = part.get(options).strip();
        NetworkTable table = whole.with(whole.graphs().stream()
                .filter(graph -> wanted.isEmpty()
                        || List.of(graph.scope().epoch(), graph.scope().recording())
                                .contains(wanted))
                .toList());
        if (table.graphs().isEmpty()) {
            throw new BadInputException(
                    "%s names %s, but %s has no such epoch or recording. It has %s.",
                    part,
                    Words.quote(wanted),
                    name,
                    whole.plates().equals(List.of(Scope.NONE))
                            ? "none"
                            : Words.list(
                                    whole.plates().stream().map(Scope::label).toList()));
        }
        Condition.requireAllPairs(table, name);
        table.run(context.part(1, 1), (graph, own) -> {
            ScanWarnings.shortfall(graph)
                    .ifPresent(shortfall -> own.warn(
                            "The recording behind %s is too short to show most differences: %s", name, shortfall));
            return graph;
        });
        return table;
    }

    private static NetworkTable tables(NetworkTable first, NetworkTable second, List<Differences> found) {
        List<Graph> graphs = found.stream()
                .collect(Collectors.groupingBy(
                        well -> well.first().graph().scope().plate(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(plate -> Differences.graphs(plate).stream())
                .toList();
        return new NetworkTable(
                "", first.keys().stream().filter(second.keys()::contains).toList(), graphs, false);
    }

    private static Set<String> units(NetworkTable table, List<Scope.Key> keys) {
        return table.graphs().stream()
                .flatMap(graph ->
                        graph.units().names().stream().map(graph.scope().only(keys)::label))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void check(
            List<Differences> found, Set<String> first, Set<String> second, List<Scope.Key> keys, Context context) {
        int tested = found.stream().mapToInt(well -> well.verdicts().size()).sum();
        int untested = found.stream().mapToInt(Differences::untested).sum();
        if (tested + untested == 0) {
            throw new BadInputException(
                    "The two tables have no pair of units in common. Units are matched by name"
                            + " and %s. The first has %s,"
                            + " and the second %s. To compare different preparations, use Summarize Network.",
                    keys.stream().map(Scope.Key::column).collect(Collectors.joining(" and ")),
                    Words.list(first),
                    Words.list(second));
        }
        if (tested == 0) {
            throw new BadInputException(
                    "The two tables share %s, but none that both recordings could test. A pair needs a \"std_error\""
                            + " above 0 and a \"p\", and in a scan some spikes that lie close together.",
                    Words.count(untested, "pair"));
        }
        List<String> lone = Stream.concat(first.stream(), second.stream())
                .filter(unit -> !first.contains(unit) || !second.contains(unit))
                .toList();
        if (!lone.isEmpty()) {
            context.warn(
                    "Left out %s that only one table has: %s. A unit that is missing from one fit can change the"
                            + " couplings of the others there, so it is best to use the same units in both.",
                    Words.count(lone.size(), "unit"), Words.list(lone));
        }
        if (untested > 0) {
            context.warn(
                    "Left out %s that one of the recordings could not test, as when a unit is silent.",
                    Words.count(untested, "pair"));
        }
    }

    /** Two files often have one name, and KNIME's tables have none. */
    private static String name(Table table, String place) {
        return "the " + place + " input (" + table.name() + ")";
    }
}
