package org.kineticising.benchmarks.levels;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.Compare;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** How some networks were inferred: the sum of their average precisions, and their calls at q ≤ 0.05. */
record Outcome(int networks, double precisions, int calls, int falseCalls, int undoubted) {
    static final Outcome NONE = new Outcome(0, 0, 0, 0, 0);

    static Table fromLevels(Table series) {
        return InferLevels.run(series, Optional.empty(), Optional.empty(), new InferLevels.Options(), Runs.CONTEXT)
                .edges();
    }

    /** With shrinkage where the series is too short for Infer's defaults. */
    static Table fromBinarized(Table series, Binarize.Rule rule, boolean rowOrder) {
        Binarize.Options options = new Binarize.Options();
        options.rule = rule;
        options.series.rowOrder = rowOrder;
        Table patterns = Binarize.run(series, options, Runs.CONTEXT).patterns();
        try {
            return Runs.infer(patterns, Method.AUTO).edges();
        } catch (BadInputException refused) {
            return Runs.infer(patterns, Method.AUTO, infer -> infer.shrinkage = "auto")
                    .edges();
        }
    }

    /** Pairs are ranked by the size of their coupling, as Compare does by default. */
    static Outcome of(Table edges, Table truth) {
        return of(edges, truth, Compare.RankBy.COUPLING);
    }

    static Outcome of(Table edges, Table truth, Compare.RankBy rankBy) {
        Compare.Options options = new Compare.Options();
        options.rankBy = rankBy;
        Set<List<String>> real = Set.copyOf(Runs.pairs(truth));
        List<List<String>> pairs = Runs.pairs(edges);
        double[] q = edges.columns().contains(Column.number("q")) ? Runs.numbers(edges, "q") : new double[0];
        List<String> doubts = q.length == 0 ? List.of() : Runs.texts(edges, "doubt");
        List<List<String>> called = IntStream.range(0, q.length)
                .filter(edge -> q[edge] <= FalseDiscovery.LEVEL)
                .mapToObj(pairs::get)
                .toList();
        return new Outcome(
                1,
                real.isEmpty()
                        ? 0
                        : Runs.score(
                                Compare.run(edges, truth, options, Runs.CONTEXT).scores(), "average_precision"),
                called.size(),
                (int) called.stream().filter(pair -> !real.contains(pair)).count(),
                (int) IntStream.range(0, q.length)
                        .filter(edge -> q[edge] <= FalseDiscovery.LEVEL
                                && doubts.get(edge).isEmpty())
                        .count());
    }

    Outcome plus(Outcome other) {
        return new Outcome(
                networks + other.networks,
                precisions + other.precisions,
                calls + other.calls,
                falseCalls + other.falseCalls,
                undoubted + other.undoubted);
    }

    double averagePrecision() {
        return precisions / networks;
    }

    String falseOfCalls() {
        return String.format(Locale.ROOT, "%d of %d", falseCalls, calls);
    }
}
