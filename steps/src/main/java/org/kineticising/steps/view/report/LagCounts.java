package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.Scan;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Wells;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * How often a target was active at each lag after its source, beside what is expected without a connection.
 *
 * @param unit of the lags
 * @param fitted empty if no response was fitted
 */
public record LagCounts(String unit, double[] lags, double[] counts, double[] baseline, double[] fitted) {
    private static final int STEPS = 8;

    /** From a table of the scan's correlograms. */
    public static Map<Scan.Pair, LagCounts> of(Table correlograms) {
        List<String> names = correlograms.columns().stream().map(Column::name).toList();
        int well = names.indexOf(Wells.COLUMN);
        int[] numbers = Stream.of("lag", "count", "baseline", "fitted")
                .mapToInt(names::indexOf)
                .toArray();
        Map<Scan.Pair, List<double[]>> bins = new HashMap<>();
        try (Rows rows = correlograms.rows()) {
            while (rows.next()) {
                Scan.Pair pair = new Scan.Pair(
                        well < 0 ? "" : rows.text(well),
                        rows.text(names.indexOf("source")),
                        rows.text(names.indexOf("target")));
                bins.computeIfAbsent(pair, added -> new ArrayList<>())
                        .add(Arrays.stream(numbers).mapToDouble(rows::number).toArray());
            }
        }
        Map<Scan.Pair, LagCounts> all = new HashMap<>();
        bins.forEach((pair, rows) -> {
            IntFunction<double[]> column = index -> rows.stream()
                    .mapToDouble(row -> row[index] * (index == 0 ? 1000 : 1))
                    .toArray();
            all.put(pair, new LagCounts("ms", column.apply(0), column.apply(1), column.apply(2), column.apply(3)));
        });
        return all;
    }

    /** From patterns, for pairs of their units. No lag spans two trials or a gap. */
    public static Map<Scan.Pair, LagCounts> of(PatternsTable table, List<Scan.Pair> pairs, Work work) {
        Transitions transitions = table.transitions();
        Patterns patterns = transitions.patterns();
        BitSet[] reach = new BitSet[STEPS + 1];
        reach[1] = new BitSet();
        Arrays.stream(transitions.earlierRows(0, transitions.count())).forEach(reach[1]::set);
        reach[0] = reach[1];
        for (int lag = 2; lag <= STEPS; lag++) {
            reach[lag] = reach[1].get(lag - 1, patterns.rows() + STEPS);
            reach[lag].and(reach[lag - 1]);
        }
        List<BitSet> columns = work.map(patterns.units(), unit -> {
            BitSet column = new BitSet(patterns.rows());
            IntStream.range(0, patterns.rows())
                    .filter(row -> patterns.isUp(row, unit))
                    .forEach(column::set);
            return column;
        });
        Map<String, Integer> index = Names.index(table.units());
        List<LagCounts> found = work.map(
                pairs.size(),
                pair -> lagged(
                        columns.get(index.get(pairs.get(pair).source())),
                        columns.get(index.get(pairs.get(pair).target())),
                        reach));
        return IntStream.range(0, pairs.size()).boxed().collect(Collectors.toMap(pairs::get, found::get));
    }

    /**
     * @param reach for each lag, the rows from which it stays within a trial
     */
    private static LagCounts lagged(BitSet source, BitSet target, BitSet[] reach) {
        double[] lags = IntStream.rangeClosed(-STEPS, STEPS).asDoubleStream().toArray();
        double[] counts = new double[lags.length];
        double[] baseline = new double[lags.length];
        for (int lag = -STEPS; lag <= STEPS; lag++) {
            BitSet within = reach[Math.abs(lag)];
            BitSet earlier = (lag < 0 ? target : source).get(0, within.length());
            BitSet later = (lag < 0 ? source : target).get(Math.abs(lag), within.length() + STEPS);
            earlier.and(within);
            later.and(within);
            baseline[lag + STEPS] = (double) earlier.cardinality() * later.cardinality() / within.cardinality();
            earlier.and(later);
            counts[lag + STEPS] = earlier.cardinality();
        }
        return new LagCounts("steps", lags, counts, baseline, new double[0]);
    }
}
