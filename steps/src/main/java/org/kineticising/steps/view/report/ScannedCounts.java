package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.Split;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** The correlograms that a scan wrote. Fitting one again takes most of a scan: its baseline draws on all units. */
final class ScannedCounts {
    private static final List<String> COLUMNS = List.of("source", "target", "lag", "count", "baseline", "fitted");

    private record Pair(Scope scope, String source, String target) {}

    private ScannedCounts() {}

    /** By network, and by each edge's position in it. */
    static Map<Scope, Map<Integer, LagCounts>> read(Table table, NetworkTable networks, Context context) {
        Header header = new Header(table);
        int[] columns = COLUMNS.stream().mapToInt(header::find).toArray();
        if (Arrays.stream(columns).anyMatch(column -> column < 0)) {
            throw new BadInputException(
                    "%s is not a scan's table of correlograms, which has the columns %s.",
                    table.name(), String.join(", ", COLUMNS));
        }
        List<Scope.Key> keys =
                Scope.Key.NAMED.stream().filter(networks.keys()::contains).toList();
        Split split = Split.of(table, keys, NetworkOptions.OPTIONS, new NetworkOptions(), column -> true);
        Map<Pair, List<Doubles>> curves = new HashMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                Pair pair = new Pair(split.scopeOf(reading.rows()), reading.name(columns[0]), reading.name(columns[1]));
                List<Doubles> curve = curves.computeIfAbsent(
                        pair, added -> Stream.generate(Doubles::new).limit(4).toList());
                for (int part = 0; part < curve.size(); part++) {
                    // A sharp peak has a baseline and a fit only near itself.
                    int column = columns[2 + part];
                    curve.get(part)
                            .add(
                                    part < 2
                                            ? reading.number(column) * (part == 0 ? 1000 : 1)
                                            : reading.optionalNumber(column));
                }
            }
        }
        Map<Scope, Map<Integer, LagCounts>> evidence = new HashMap<>();
        for (Graph graph : networks.graphs()) {
            Map<Integer, LagCounts> own = evidence.computeIfAbsent(graph.scope(), added -> new HashMap<>());
            List<String> names = graph.units().names();
            Scope scope = graph.scope().only(split.keys());
            graph.edges().forEach(edge -> {
                Pair pair = new Pair(scope, names.get(graph.source(edge)), names.get(graph.target(edge)));
                if (curves.containsKey(pair)) {
                    own.put(graph.positions()[edge], counts(curves.get(pair), pair, table));
                }
            });
        }
        long lacking = networks.graphs().stream()
                .mapToLong(graph -> graph.edges()
                        .filter(edge -> graph.isCalled(edge)
                                && !evidence.get(graph.scope()).containsKey(graph.positions()[edge]))
                        .count())
                .sum();
        if (lacking > 0) {
            context.warn(
                    "%s has no correlogram for %s. Check that it is from the same scan as the edges.",
                    table.name(), Words.count(lacking, "connection"));
        }
        return evidence;
    }

    private static LagCounts counts(List<Doubles> curve, Pair pair, Table table) {
        double[] lags = curve.get(0).trimmed();
        for (int bin = 1; bin < lags.length; bin++) {
            if (lags[bin] <= lags[bin - 1]) {
                throw new BadInputException(
                        "In %s, the lags from %s to %s do not rise. Give the table as one scan wrote it.",
                        table.name(), Words.quote(pair.source), Words.quote(pair.target));
            }
        }
        return new LagCounts(
                "ms",
                lags,
                curve.get(1).trimmed(),
                curve.get(2).trimmed(),
                curve.get(3).trimmed());
    }
}
