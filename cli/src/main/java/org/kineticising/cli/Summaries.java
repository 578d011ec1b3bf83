package org.kineticising.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** The few lines that a step prints about its results. */
final class Summaries {
    private static final int SHOWN = 10;

    private Summaries() {}

    /** The head of a table of edges that lists the surest first, as far as they are called. */
    static List<String> significant(Table edges) {
        List<String> lines = connections(edges);
        lines.add(
                0,
                lines.isEmpty()
                        ? "No connection is significant at a false discovery rate of " + FalseDiscovery.LEVEL + "."
                        : "Strongest connections, surest first:");
        return lines;
    }

    static List<String> first(Table edges) {
        List<String> lines = connections(edges);
        lines.add(0, lines.isEmpty() ? "No connections." : "First connections:");
        return lines;
    }

    private static List<String> connections(Table edges) {
        List<String> names = edges.columns().stream().map(Column::name).toList();
        int source = names.indexOf("source");
        int q = names.indexOf("q");
        int doubt = names.indexOf(Graph.DOUBT);
        int called = names.indexOf(Graph.CALLED);
        List<String> lines = new ArrayList<>();
        try (Rows rows = edges.rows()) {
            while (lines.size() < SHOWN && rows.next()) {
                if (rows.number(called) == 0) {
                    continue;
                }
                double coupling = rows.number(names.indexOf("coupling"));
                boolean linked = names.contains(Graph.DIRECTED) && rows.number(names.indexOf(Graph.DIRECTED)) == 0;
                String pair = Words.printable(rows.text(source) + (linked ? " -- " : " -> ") + rows.text(source + 1));
                lines.add(String.format(
                                Locale.ROOT,
                                "  %-20s %+7.3f  %s",
                                pair,
                                coupling,
                                linked ? "linked  " : coupling < 0 ? "inhibits" : "excites ")
                        + (q < 0
                                ? ""
                                : rows.number(q) < 1e-300
                                        ? "  q < 1e-300"
                                        : String.format(Locale.ROOT, "  q = %.2g", rows.number(q)))
                        + (names.contains("time") ? "  at time " + rows.text(names.indexOf("time")) : "")
                        + scope(rows, names)
                        + (doubt >= 0 && !rows.isMissing(doubt) ? "  (in doubt)" : ""));
            }
        }
        return lines;
    }

    /** "  in recording day7, well A1", or nothing. */
    static String scope(Rows row, List<String> columns) {
        String keys = Scope.Key.NAMED.stream()
                .map(Scope.Key::column)
                .filter(key -> columns.contains(key) && !row.isMissing(columns.indexOf(key)))
                .map(key -> key + " " + Words.printable(row.text(columns.indexOf(key))))
                .collect(Collectors.joining(", "));
        return keys.isEmpty() ? "" : "  in " + keys;
    }

    static List<String> influence(Table influence) {
        List<String> names = influence.columns().stream().map(Column::name).toList();
        int held = names.indexOf("held");
        List<String> lines = new ArrayList<>(List.of("Influence on the other units, largest first:"));
        try (Rows rows = influence.rows()) {
            while (lines.size() <= SHOWN && rows.next()) {
                String size = rows.isMissing(held + 1)
                        ? "no prediction"
                        : String.format(Locale.ROOT, "%.3f +/- %.3f", rows.number(held + 1), rows.number(held + 2));
                lines.add(String.format(Locale.ROOT, "  %-20s %s", Words.printable(rows.text(held)), size)
                        + scope(rows, names)
                        + (rows.isMissing(held + 3) ? "" : "  (in doubt)"));
            }
        }
        return lines;
    }

    static List<String> scores(Table scores) {
        List<String> names = scores.columns().stream().map(Column::name).toList();
        int column = names.indexOf("value");
        List<String> lines = new ArrayList<>();
        try (Rows rows = scores.rows()) {
            while (rows.next()) {
                String value = Numbers.isWhole(rows.number(column))
                        ? rows.text(column)
                        : String.format(Locale.ROOT, "%.5g", rows.number(column));
                lines.add(String.format(
                        Locale.ROOT,
                        "  %-27s %s%s",
                        rows.text(column - 1),
                        rows.isMissing(column) ? "not defined" : value,
                        scope(rows, names)));
            }
        }
        return lines;
    }
}
