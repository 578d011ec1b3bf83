package org.kineticising.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.contrast.Estimate;
import org.kineticising.engine.contrast.Verdict;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Contrast Conditions: which couplings differ between two recordings of the same units. */
public final class Contrast {
    private Contrast() {}

    public static final class Options {
        /** Applies to both tables. */
        public NetworkOptions network = new NetworkOptions();
    }

    /** A pair's edge in each condition, and their test. */
    private record Match(int first, int second, Verdict verdict) {}

    /** Checks the columns, and gives the output's. */
    public static Table preview(Table a, Table b, Options options) {
        Edges.Form first = Condition.check(a, name(a, "first"), options.network);
        Edges.Form second = Condition.check(b, name(b, "second"), options.network);
        if (first.statistics().contains(Statistic.DELAY) != second.statistics().contains(Statistic.DELAY)) {
            throw new BadInputException("One table comes from Scan Delayed Couplings and the other does not, so their"
                    + " couplings are not of the same thing. Take both recordings through the same step.");
        }
        if (first.wells() != second.wells()) {
            throw new BadInputException("One table has a column \"well\" and the other has not, so their units cannot"
                    + " be matched. Remove the column, or add it.");
        }
        return Table.empty(ScanTables.columns(
                first.wells(),
                Column.text("source"),
                Column.text("target"),
                Column.number("coupling_a"),
                Column.number("coupling_b"),
                Column.number("difference"),
                Column.number(Statistic.STD_ERROR.column()),
                Column.number(Statistic.P.column()),
                Column.number(Statistic.Q.column()),
                Column.text("change"),
                Column.text(EdgesTable.DOUBT)));
    }

    /** The pairs that both recordings tested, the surest difference first. A difference is b − a. */
    public static Table run(Table a, Table b, Options options, Context context) {
        List<Column> columns = preview(a, b, options).columns();
        Condition first = new Condition(a, name(a, "first"), options.network, context.part(0, 0.45, "Reading edges"));
        Condition second =
                new Condition(b, name(b, "second"), options.network, context.part(0.45, 0.9, "Reading edges"));
        List<Match> matches = matches(first, second, context.part(0.9, 1, "Testing differences"));
        double[] q = FalseDiscovery.qValues(
                matches.stream().mapToDouble(match -> match.verdict.p()).toArray());
        int[] order = Ranking.sorted(
                IntStream.range(0, q.length).toArray(),
                index -> matches.get(index).verdict.p());
        List<String> doubts = Arrays.stream(order)
                .filter(index -> q[index] <= FalseDiscovery.LEVEL)
                .mapToObj(index -> doubt(first, second, matches.get(index)))
                .filter(doubt -> !doubt.isEmpty())
                .toList();
        if (!doubts.isEmpty()) {
            context.warn(
                    "The q of %s cannot be trusted, so do not publish them: %s.",
                    Words.count(doubts.size(), "significant difference"), doubts.get(0));
        }
        return new ComputedTable(columns, order.length, (row, cells) -> {
            Match match = matches.get(order[row]);
            Edges edges = first.edges();
            Estimate before = first.estimate(match.first);
            Estimate after = second.estimate(match.second);
            (edges.form().wells() ? cells.text(edges.well(match.first)) : cells)
                    .text(edges.label(edges.pair(match.first).source()))
                    .text(edges.label(edges.pair(match.first).target()))
                    .number(before.coupling())
                    .number(after.coupling())
                    .number(after.coupling() - before.coupling())
                    .number(Math.hypot(before.standardError(), after.standardError()))
                    .number(match.verdict.p())
                    .number(q[order[row]])
                    .text(q[order[row]] <= FalseDiscovery.LEVEL ? Spelling.of(match.verdict.change()) : "")
                    .text(doubt(first, second, match));
        });
    }

    private static List<Match> matches(Condition first, Condition second, Context context) {
        int[] numbers = second.numbersOf(first);
        List<Match> matches = new ArrayList<>();
        int untested = 0;
        for (int edge = 0; edge < first.edges().count(); edge++) {
            context.work().checkCancelled();
            Edges.Pair pair = first.edges().pair(edge);
            int other = second.find(numbers[pair.source()], numbers[pair.target()]);
            if (other >= 0 && first.testable(edge) && second.testable(other)) {
                matches.add(new Match(edge, other, first.versus(edge, second, other)));
            } else if (other >= 0) {
                untested++;
            }
        }
        if (matches.size() + untested == 0) {
            throw new BadInputException(
                    "The two tables have no pair of units in common. Units are matched by name%s. The first has %s,"
                            + " and the second %s. To compare different preparations, use Summarize Network.",
                    first.edges().form().wells() ? " and well" : "",
                    Words.list(names(first.units().stream())),
                    Words.list(names(second.units().stream())));
        }
        if (matches.isEmpty()) {
            throw new BadInputException(
                    "The two tables share %s, but none that both recordings could test. A pair needs a \"std_error\""
                            + " above 0 and a \"p\", and in a scan some spikes that lie close together.",
                    Words.count(untested, "pair"));
        }
        warnOfLoneUnits(first, second, context);
        if (untested > 0) {
            context.warn(
                    "Left out %s that one of the recordings could not test, as when a unit is silent.",
                    Words.count(untested, "pair"));
        }
        return matches;
    }

    private static void warnOfLoneUnits(Condition first, Condition second, Context context) {
        List<String> lone = names(Stream.concat(first.units().stream(), second.units().stream())
                .filter(unit -> !first.units().contains(unit) || !second.units().contains(unit)));
        if (!lone.isEmpty()) {
            context.warn(
                    "Left out %s that only one table has: %s. A unit that is missing from one fit can change the"
                            + " couplings of the others there, so it is best to use the same units in both.",
                    Words.count(lone.size(), "unit"), Words.list(lone));
        }
    }

    private static List<String> names(Stream<Condition.Unit> units) {
        return units.map(unit -> (unit.well() + " " + unit.name()).strip()).toList();
    }

    private static String doubt(Condition first, Condition second, Match match) {
        String doubt = first.edges().doubt(match.first);
        doubt = doubt.isEmpty() ? second.edges().doubt(match.second) : doubt;
        return doubt.isEmpty() && first.marked(match.first) != second.marked(match.second)
                ? "spike sorting marked the pair in only one recording"
                : doubt;
    }

    /** Two files often have one name, and KNIME's tables have none. */
    private static String name(Table table, String place) {
        return "the " + place + " input (" + table.name() + ")";
    }
}
