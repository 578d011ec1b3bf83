package org.kineticising.benchmarks.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.inference.Method;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Units;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.table.Table;

/** BEELINE's gonadal sex determination model, in the order of pseudotime. */
public final class Expression {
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

    static Table laggedCorrelationScores() {
        return scores(laggedCorrelations(PublicData.read(SET, "series.csv")));
    }

    /** Pearson's correlation of each source's level with each target's one row later, as edges. */
    public static Table laggedCorrelations(Table levels) {
        PatternOptions options = new PatternOptions();
        options.rowOrder = true;
        SeriesTable series = SeriesTable.read(levels, options, Runs.CONTEXT);
        int[] before = series.predecessors();
        int[] rows = IntStream.range(0, before.length)
                .filter(row -> before[row] >= 0)
                .toArray();
        int units = series.units().size();
        double[][] earlier = new double[units][];
        double[][] later = new double[units][];
        for (int unit = 0; unit < units; unit++) {
            double[] values = series.values(unit);
            earlier[unit] =
                    Arrays.stream(rows).mapToDouble(row -> values[before[row]]).toArray();
            later[unit] = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        }
        int[] positions = Graph.positions(units, (source, target) -> true);
        Attribute lagged = Attribute.number(Graph.COUPLING, edge -> {
            double correlation = new PearsonsCorrelation()
                    .correlation(earlier[positions[edge] % units], later[positions[edge] / units]);
            return Double.isNaN(correlation) ? 0 : correlation;
        });
        return new Graph(new Units(series.units()), positions, Attributes.of(lagged)).toTable();
    }

    private static Table scores(Table edges) {
        return Runs.compare(edges, PublicData.read(SET, "truth.csv"));
    }
}
