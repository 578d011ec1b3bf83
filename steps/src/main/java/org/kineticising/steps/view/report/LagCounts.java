package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.links.CoActivity;
import org.kineticising.engine.links.Film;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.scan.Correlogram;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.read.series.PatternsTable;

/**
 * How often a target was active at each lag after its source, beside what is expected without a connection.
 *
 * @param unit of the lags
 * @param fitted empty if no response was fitted
 */
record LagCounts(String unit, double[] lags, double[] counts, double[] baseline, double[] fitted) {
    private static final int STEPS = 8;

    static LagCounts of(Correlogram correlogram) {
        Function<IntToDoubleFunction, double[]> bins = value ->
                IntStream.range(0, correlogram.bins()).mapToDouble(value).toArray();
        return new LagCounts(
                "ms",
                bins.apply(bin -> 1000 * correlogram.lag(bin)),
                bins.apply(correlogram::count),
                bins.apply(correlogram::baseline),
                bins.apply(correlogram::fitted));
    }

    /** From calcium traces: the correlation of their jumps, at each lag in frames. */
    static List<LagCounts> of(Film film, List<DirectedPair> pairs, Work work) {
        BitSet wanted = new BitSet();
        pairs.forEach(pair -> IntStream.of(pair.source(), pair.target()).forEach(wanted::set));
        List<float[]> activity = work.part(0, 0.5)
                .map(film.cells(), cell -> wanted.get(cell) ? CoActivity.activity(film, cell) : new float[0]);
        int reach = (int) Math.max(STEPS, Math.min(2 * STEPS, film.rate() / 2));
        double[] lags = IntStream.rangeClosed(-reach, reach).asDoubleStream().toArray();
        return work.part(0.5, 1).map(pairs.size(), pair -> {
            float[] source = activity.get(pairs.get(pair).source());
            float[] target = activity.get(pairs.get(pair).target());
            double[] correlations = Arrays.stream(lags)
                    .map(lag -> CoActivity.correlation(source, target, (int) lag))
                    .toArray();
            return new LagCounts("frames", lags, correlations, new double[lags.length], new double[0]);
        });
    }

    /** From patterns, for pairs of their units. No lag spans two trials or a gap. */
    static List<LagCounts> of(PatternsTable table, List<DirectedPair> pairs, Work work) {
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
        return work.map(
                pairs.size(),
                pair -> lagged(
                        columns.get(pairs.get(pair).source()),
                        columns.get(pairs.get(pair).target()),
                        reach));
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
