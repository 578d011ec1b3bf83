package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.Words;

/**
 * A recording in few enough columns to draw, with its trials laid end to end.
 *
 * @param account how the input was understood
 * @param axis what the times are
 * @param quantity what the courses hold
 * @param times of each column, within its trial
 * @param breaks the columns at which a trial starts, but for the first
 * @param courses NaN where a value is missing
 */
public record Overview(
        String account, String axis, String quantity, double[] times, int[] breaks, Map<Name, double[]> courses) {
    private static final int CELLS = 600_000;
    private static final int MOST_COLUMNS = 1500;
    private static final int FEWEST_COLUMNS = 100;

    /**
     * @param well empty if there are none
     */
    public record Name(String well, String unit) {}

    private static int columns(int units) {
        return Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, CELLS / Math.max(1, units)));
    }

    boolean has(String well, String unit) {
        return courses.containsKey(new Name(well, unit));
    }

    static Overview of(SpikesTable spikes, int share) {
        int units = spikes.units().size();
        DoubleSummaryStatistics range = IntStream.range(0, spikes.trials() * units)
                .boxed()
                .flatMapToDouble(train -> Arrays.stream(spikes.times(train / units, train % units)))
                .summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), 1e-3 * spikes.ticksPerSecond());
        int count = columns(units * share);
        double width = span * spikes.trials() / count;
        Map<Name, double[]> courses = new LinkedHashMap<>();
        for (int unit = 0; unit < units; unit++) {
            double[] rates = new double[count];
            for (int trial = 0; trial < spikes.trials(); trial++) {
                for (double tick : spikes.times(trial, unit)) {
                    rates[Math.min(count - 1, (int) ((trial * span + tick - range.getMin()) / width))] +=
                            spikes.ticksPerSecond() / width;
                }
            }
            courses.put(new Name(spikes.wellOf(unit), spikes.nameInWell(unit)), rates);
        }
        return new Overview(
                spikes.account(),
                "Time (s)",
                "Spikes per second",
                IntStream.range(0, count)
                        .mapToDouble(column -> (range.getMin() + column * width % span) / spikes.ticksPerSecond())
                        .toArray(),
                breaks(count, column -> (int) (column * width / span + 1e-9)),
                courses);
    }

    static Overview of(SeriesTable series, String well, int share) {
        int[] order = Ranking.sorted(
                Ranking.sorted(IntStream.range(0, series.rows()).toArray(), series::time), series::trial);
        int[] starts = starts(order.length, series.units().size() * share);
        Map<Name, double[]> courses = new LinkedHashMap<>();
        for (int unit = 0; unit < series.units().size(); unit++) {
            double[] values = series.values(unit);
            courses.put(new Name(well, series.units().get(unit)), means(starts, row -> values[order[row]]));
        }
        int count = starts.length - 1;
        return new Overview(
                series.account(),
                series.isTimed() ? "Time" : "Row",
                "Level",
                IntStream.range(0, count)
                        .mapToDouble(column -> series.isTimed() ? series.time(order[starts[column]]) : starts[column])
                        .toArray(),
                breaks(count, column -> series.trial(order[starts[column]])),
                courses);
    }

    static Overview of(PatternsTable patterns, String well, int share, Work work) {
        Transitions transitions = patterns.transitions();
        int[] rows = transitions.earlierRows(0, transitions.count());
        // A column of single spins would show no rate.
        int[] starts =
                starts(rows.length, Math.max(patterns.units().size() * share, CELLS / Math.max(1, rows.length / 10)));
        List<double[]> shares = work.map(
                patterns.units().size(),
                unit -> means(starts, step -> transitions.patterns().isUp(rows[step], unit) ? 1 : 0));
        Map<Name, double[]> courses = new LinkedHashMap<>();
        patterns.units().forEach(unit -> courses.put(new Name(well, unit), shares.get(courses.size())));
        return new Overview(
                Words.count(patterns.units().size(), "unit") + " in " + Words.count(rows.length, "transition"),
                "Step",
                "Share of steps active",
                Arrays.stream(starts, 0, starts.length - 1).asDoubleStream().toArray(),
                new int[0],
                courses);
    }

    private static int[] starts(int rows, int units) {
        int count = Math.min(rows, columns(units));
        return IntStream.rangeClosed(0, count)
                .map(column -> (int) ((long) column * rows / count))
                .toArray();
    }

    private static double[] means(int[] starts, IntToDoubleFunction value) {
        return IntStream.range(1, starts.length)
                .mapToDouble(end -> IntStream.range(starts[end - 1], starts[end])
                        .mapToDouble(value)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    private static int[] breaks(int count, IntUnaryOperator trial) {
        return IntStream.range(1, count)
                .filter(column -> trial.applyAsInt(column) != trial.applyAsInt(column - 1))
                .toArray();
    }
}
