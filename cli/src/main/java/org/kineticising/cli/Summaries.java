package org.kineticising.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** The few lines that a step prints about its results. */
final class Summaries {
    private static final int SHOWN = 10;

    private Summaries() {}

    /** The head of a table of edges that lists the surest first, as far as they are significant. */
    static List<String> significant(Table edges) {
        List<String> lines = connections(edges, FalseDiscovery.LEVEL);
        lines.add(
                0,
                lines.isEmpty()
                        ? "No connection is significant at a false discovery rate of " + FalseDiscovery.LEVEL + "."
                        : "Strongest connections, surest first:");
        return lines;
    }

    static List<String> first(Table edges) {
        List<String> lines = connections(edges, 1);
        lines.add(0, lines.isEmpty() ? "No connections." : "First connections:");
        return lines;
    }

    private static List<String> connections(Table edges, double maxQ) {
        List<String> names = edges.columns().stream().map(Column::name).toList();
        int source = names.indexOf("source");
        int q = names.indexOf("q");
        int doubt = names.indexOf(EdgesTable.DOUBT);
        List<String> lines = new ArrayList<>();
        try (Rows rows = edges.rows()) {
            while (lines.size() < SHOWN && rows.next()) {
                if (q >= 0 && rows.number(q) > maxQ) {
                    continue;
                }
                double coupling = rows.number(names.indexOf("coupling"));
                String pair = Words.printable(rows.text(source) + " -> " + rows.text(source + 1));
                lines.add(String.format(
                                Locale.ROOT,
                                "  %-20s %+7.3f  %s",
                                pair,
                                coupling,
                                coupling < 0 ? "inhibits" : "excites ")
                        + (q < 0
                                ? ""
                                : rows.number(q) < 1e-300
                                        ? "  q < 1e-300"
                                        : String.format(Locale.ROOT, "  q = %.2g", rows.number(q)))
                        + (names.contains("time") ? "  at time " + rows.text(names.indexOf("time")) : "")
                        + (names.contains(Wells.COLUMN) ? "  in well " + rows.text(0) : "")
                        + (doubt >= 0 && !rows.isMissing(doubt) ? "  (in doubt)" : ""));
            }
        }
        return lines;
    }

    static List<String> scores(Table scores) {
        List<String> lines = new ArrayList<>();
        try (Rows rows = scores.rows()) {
            while (rows.next()) {
                String value = Numbers.isWhole(rows.number(1))
                        ? rows.text(1)
                        : String.format(Locale.ROOT, "%.5g", rows.number(1));
                lines.add(String.format(
                        Locale.ROOT, "  %-27s %s", rows.text(0), rows.isMissing(1) ? "not defined" : value));
            }
        }
        return lines;
    }
}
