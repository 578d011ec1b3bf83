package org.kineticising.steps.analysis;

import java.util.List;
import org.kineticising.engine.contrast.Estimate;
import org.kineticising.engine.contrast.ScannedResponse;
import org.kineticising.engine.contrast.Verdict;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.read.network.NetworkTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** One side of a contrast: all the tested pairs of a network, from Infer or from the scan. */
public record Condition(Graph graph) {
    private static final String USE =
            "Use the whole edges table of Infer Couplings, Scan Delayed Couplings or Link Co-active Cells.";
    private static final List<String> RESPONSE = List.of("size", "size_error", "baseline_rate", "chance_count");

    /** Refuses a table whose columns allow no test. */
    public static NetworkTable check(Table table, String name, NetworkOptions options) {
        NetworkTable shape = NetworkTable.shape(table, options);
        if (shape.isMatrix()) {
            throw new BadInputException(
                    "%s is not a list of edges, so it has no standard errors to test a difference by. %s", name, USE);
        }
        shape.requireCouplings(table);
        if (shape.has(Graph.PROBABILITY) && !shape.has(Graph.P)) {
            throw new BadInputException(
                    "%s has a \"probability\" but no \"p\", like the edges of Infer Couplings from Levels. Two"
                            + " probabilities give no test of a difference, so these cannot be contrasted.",
                    name);
        }
        for (String needed : List.of(Graph.STD_ERROR, Graph.P)) {
            if (!shape.has(needed)) {
                throw new BadInputException(
                        "%s has no column \"%s\", so no difference can be tested. %s", name, needed, USE);
            }
        }
        if (shape.keys().contains(Scope.Key.TIME)) {
            throw new BadInputException(
                    "%s has a network for each \"time\", and a contrast takes one. Infer it without %s.",
                    name, Keys.PER_TIME);
        }
        List<String> missing =
                RESPONSE.stream().filter(column -> !shape.has(column)).toList();
        if (shape.has(Graph.DELAY) && !missing.isEmpty()) {
            throw new BadInputException(
                    "%s has delays, like a scan's edges, but lacks %s, which the test needs. It was thresholded or"
                            + " comes from version 0.1. Scan again, and use the table of all pairs, edges.csv.",
                    name, Words.list(missing));
        }
        return shape;
    }

    /** An edge that is missing from a thresholded table is not known to be absent, and those that stay are lucky. */
    public static void requireAllPairs(NetworkTable table, String name) {
        long count = table.graphs().stream()
                .mapToLong(graph -> graph.edges()
                        .map(edge -> graph.isDirected(edge) ? 1 : 2)
                        .sum())
                .sum();
        long pairs = table.graphs().stream()
                .mapToLong(graph -> graph.units().size() * (graph.units().size() - 1L))
                .sum();
        if (count == 0) {
            throw new BadInputException("%s has no edges, as if it was thresholded. %s", name, USE);
        }
        if (count < pairs) {
            throw new BadInputException(
                    "%s lists %,d of the %,d pairs of its units, so it was thresholded. \"Significant here and not"
                            + " there\" is no test of a difference. %s",
                    name, count, pairs, USE);
        }
    }

    Estimate estimate(int edge) {
        return new Estimate(graph.coupling(edge), graph.number(Graph.STD_ERROR, edge), graph.number(Graph.P, edge));
    }

    /** Whether spike sorting left a mark on the pair. */
    boolean marked(int edge) {
        return !graph.attributes().text("artefact", edge).isEmpty();
    }

    boolean testable(int edge) {
        Estimate estimate = estimate(edge);
        return estimate.standardError() > 0
                && !Double.isNaN(estimate.coupling() + estimate.p())
                && (!graph.has(Graph.DELAY) || response(edge).testable());
    }

    /** Both must come from the same step. */
    Verdict versus(int edge, Condition second, int secondEdge) {
        return graph.has(Graph.DELAY)
                ? response(edge).versus(second.response(secondEdge))
                : estimate(edge)
                        .versus(
                                second.estimate(secondEdge),
                                graph.number(Graph.BASELINE, edge),
                                second.graph.number(Graph.BASELINE, secondEdge));
    }

    private ScannedResponse response(int edge) {
        double[] values = RESPONSE.stream()
                .mapToDouble(column -> graph.number(column, edge))
                .toArray();
        return new ScannedResponse(
                estimate(edge), graph.number(Graph.DELAY, edge), values[0], values[1], values[2], values[3]);
    }
}
