package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.layout.Edges;
import org.kineticising.steps.layout.EdgesTable;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SeriesTable;
import org.kineticising.steps.layout.Times;
import org.kineticising.steps.table.Table;

/** BEELINE's gonadal sex determination model, in the order of pseudotime. */
final class Expression {
    private static final String SET = "beeline_gsd";

    private Expression() {}

    static Table inferredScores(Binarize.Rule rule, Method method, String shrinkage) {
        Binarize.Options binarize = new Binarize.Options();
        binarize.rule = rule;
        binarize.series.rowOrder = true;
        Table patterns = Binarize.run(PublicData.read(SET, "series.csv"), binarize, Runs.CONTEXT)
                .patterns();
        return scores(Runs.infer(patterns, method, options -> options.shrinkage = shrinkage)
                .edges());
    }

    /** Pearson's correlation of each source's level with each target's one step later. */
    static Table laggedCorrelationScores() {
        PatternOptions options = new PatternOptions();
        options.rowOrder = true;
        SeriesTable series = SeriesTable.read(PublicData.read(SET, "series.csv"), options, Runs.CONTEXT);
        int[] before = series.predecessors();
        int[] rows = IntStream.range(0, before.length)
                .filter(row -> before[row] >= 0)
                .toArray();
        int units = series.units().size();
        int[] positions = Edges.positionsOf(units, Times.NONE, pair -> true);
        return scores(EdgesTable.of(new Edges(
                series.units(), Times.NONE, List.of(Edges.Statistic.COUPLING), positions, (statistic, edge) -> {
                    Edges.Pair pair = Edges.Pair.at(positions[edge], units);
                    return new PearsonsCorrelation()
                            .correlation(
                                    Arrays.stream(rows)
                                            .mapToDouble(row -> series.values(pair.source())[before[row]])
                                            .toArray(),
                                    Arrays.stream(rows)
                                            .mapToDouble(row -> series.values(pair.target())[row])
                                            .toArray());
                })));
    }

    private static Table scores(Table edges) {
        return Runs.compare(edges, PublicData.read(SET, "truth.csv"));
    }
}
