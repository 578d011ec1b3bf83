package org.kineticising.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.engine.contrast.Estimate;
import org.kineticising.engine.contrast.ScannedResponse;
import org.kineticising.engine.contrast.Verdict;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.EdgesTable;
import org.kineticising.steps.read.network.ResponseColumns;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** One side of a contrast: all the tested pairs of a recording, from Infer or from the scan. */
final class Condition {
    private static final String USE = "Use the whole edges table of Infer Couplings or Scan Delayed Couplings.";

    /** A unit, by its well and its name there. */
    record Unit(String well, String name) {}

    private final Edges edges;
    private final Optional<ResponseColumns> responses;
    private final Map<Unit, Integer> units = new LinkedHashMap<>();
    private final int[] byPosition;
    private final int[] positions;

    /**
     * @param name what messages call the table
     */
    Condition(Table table, String name, NetworkOptions options, Context context) {
        edges = new EdgesTable(table, options).read(context.part(0, 0.6, "Reading edges"));
        responses = edges.has(Statistic.DELAY)
                ? Optional.of(new ResponseColumns(table, context.part(0.6, 1, "Reading edges")))
                : Optional.empty();
        if (responses.isPresent() && responses.get().rows() != edges.count()) {
            throw new BadInputException("%s lists a pair twice, or a unit with itself. %s", name, USE);
        }
        IntStream.range(0, edges.units().size()).forEach(unit -> units.put(unit(unit), unit));
        requireAllPairs(name);
        if (edges.has(Statistic.DETECTABLE)) {
            ScanWarnings.shortfall(edges)
                    .ifPresent(shortfall -> context.warn(
                            "The recording behind %s is too short to show most differences: %s", name, shortfall));
        }
        byPosition = Ranking.sorted(edges.all(), edge -> edges.positions()[edge]);
        positions =
                Arrays.stream(byPosition).map(edge -> edges.positions()[edge]).toArray();
    }

    /** Refuses a table whose columns allow no test. */
    static Edges.Form check(Table table, String name, NetworkOptions options) {
        if (!EdgesTable.matches(table, options)) {
            throw new BadInputException(
                    "%s is not a list of edges, so it has no standard errors to test a difference by. %s", name, USE);
        }
        EdgesTable edges = new EdgesTable(table, options);
        edges.requireCouplings();
        Edges.Form form = edges.form();
        List<Statistic> has = form.statistics();
        if (has.contains(Statistic.PROBABILITY) && !has.contains(Statistic.P)) {
            throw new BadInputException(
                    "%s has a \"probability\" but no \"p\", like the edges of Infer Couplings from Levels. Two"
                            + " probabilities give no test of a difference, so these cannot be contrasted.",
                    name);
        }
        for (Statistic needed : List.of(Statistic.STD_ERROR, Statistic.P)) {
            if (!has.contains(needed)) {
                throw new BadInputException(
                        "%s has no column \"%s\", so no difference can be tested. %s", name, needed.column(), USE);
            }
        }
        if (form.timed()) {
            throw new BadInputException(
                    "%s has a network for each \"time\", and a contrast takes one. Infer it without %s.",
                    name, Infer.PER_TIME);
        }
        List<String> missing = ResponseColumns.missing(table);
        if (has.contains(Statistic.DELAY) && !missing.isEmpty()) {
            throw new BadInputException(
                    "%s has delays, like a scan's edges, but lacks %s, which the test needs. It was thresholded or"
                            + " comes from version 0.1. Scan again, and use the table of all pairs, edges.csv.",
                    name, Words.list(missing));
        }
        return form;
    }

    Edges edges() {
        return edges;
    }

    Set<Unit> units() {
        return units.keySet();
    }

    Unit unit(int index) {
        return new Unit(edges.wells().of(index), edges.label(index));
    }

    /** For each of the other's units, its number here, or −1. */
    int[] numbersOf(Condition other) {
        return other.units().stream()
                .mapToInt(unit -> units.getOrDefault(unit, -1))
                .toArray();
    }

    /** The edge between two units, or −1 if either is. */
    int find(int source, int target) {
        int place = source < 0 || target < 0
                ? -1
                : Arrays.binarySearch(positions, new Edges.Pair(0, source, target).position(units.size()));
        return place < 0 ? -1 : byPosition[place];
    }

    Estimate estimate(int edge) {
        return new Estimate(
                edges.value(Statistic.COUPLING, edge),
                edges.value(Statistic.STD_ERROR, edge),
                edges.value(Statistic.P, edge));
    }

    boolean marked(int edge) {
        return responses.isPresent() && responses.get().marked(edge);
    }

    boolean testable(int edge) {
        Estimate estimate = estimate(edge);
        return estimate.standardError() > 0
                && !Double.isNaN(estimate.coupling() + estimate.p())
                && (responses.isEmpty() || response(edge).testable());
    }

    /** Both must come from the same step. */
    Verdict versus(int edge, Condition second, int secondEdge) {
        return responses.isPresent()
                ? response(edge).versus(second.response(secondEdge))
                : estimate(edge).versus(second.estimate(secondEdge));
    }

    private ScannedResponse response(int edge) {
        return responses.orElseThrow().response(edge, estimate(edge), edges.value(Statistic.DELAY, edge));
    }

    /** An edge that is missing from a thresholded table is not known to be absent, and those that stay are lucky. */
    private void requireAllPairs(String name) {
        if (edges.count() == 0) {
            throw new BadInputException("%s has no edges, as if it was thresholded. %s", name, USE);
        }
        long pairs =
                units().stream().collect(Collectors.groupingBy(Unit::well, Collectors.counting())).values().stream()
                        .mapToLong(count -> count * (count - 1))
                        .sum();
        if (edges.count() < pairs) {
            throw new BadInputException(
                    "%s lists %,d of the %,d pairs of its units, so it was thresholded. \"Significant here and not"
                            + " there\" is no test of a difference. %s",
                    name, edges.count(), pairs, USE);
        }
    }
}
