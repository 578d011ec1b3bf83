package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.read.series.PatternsTable;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.read.spikes.Silences;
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
 * @param conditions of the first trial and of each after a break. Empty if the recording names none.
 * @param wells the courses by well, which is empty where there are none, and by unit
 */
record Overview(
        String account,
        String axis,
        String quantity,
        double[] times,
        int[] breaks,
        List<String> conditions,
        Map<String, Map<String, Course>> wells) {
    /** So many take 2 MB of a page. */
    private static final int CELLS = 1_500_000;

    private static final int MOST_COLUMNS = 1500;
    private static final int FEWEST_COLUMNS = 30;

    /**
     * @param mean over the whole recording: for spikes, the rate
     * @param values NaN where one is missing
     */
    record Course(double mean, double[] values) {}

    private static int columns(int units) {
        return Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, CELLS / Math.max(1, units)));
    }

    Map<String, Course> well(String well) {
        return wells.getOrDefault(well, Map.of());
    }

    /** Whether too few units reach this mean to make a pair. */
    boolean isSilent(String well, double least) {
        return well(well).values().stream()
                        .filter(course -> course.mean >= least)
                        .count()
                < 2;
    }

    static Overview of(SpikesTable spikes, int share) {
        int units = spikes.units().size();
        DoubleSummaryStatistics range = IntStream.range(0, spikes.trials() * units)
                .boxed()
                .flatMapToDouble(train -> Arrays.stream(spikes.times(train / units, train % units)))
                .summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), 1e-3 * spikes.ticksPerSecond());
        // Spikes are counted in half as many cells, which a large page draws sooner.
        int count = columns(2 * units * share);
        double width = span * spikes.trials() / count;
        Silences silences = Silences.of(spikes, 0, OptionalDouble.empty());
        Map<String, Double> seconds = new HashMap<>();
        Map<String, Map<String, Course>> wells = new HashMap<>();
        for (int unit = 0; unit < units; unit++) {
            long fired = 0;
            double[] rates = new double[count];
            for (int trial = 0; trial < spikes.trials(); trial++) {
                fired += spikes.times(trial, unit).length;
                for (double tick : spikes.times(trial, unit)) {
                    rates[Math.min(count - 1, (int) ((trial * span + tick - range.getMin()) / width))] +=
                            spikes.ticksPerSecond() / width;
                }
            }
            double rate = fired / seconds.computeIfAbsent(spikes.wellOf(unit), silences::recordedSeconds);
            wells.computeIfAbsent(spikes.wellOf(unit), well -> new LinkedHashMap<>())
                    .put(spikes.nameInWell(unit), new Course(rate, rates));
        }
        return new Overview(
                spikes.account(),
                "Time (s)",
                "Spikes per second",
                IntStream.range(0, count)
                        .mapToDouble(column -> (range.getMin() + column * width % span) / spikes.ticksPerSecond())
                        .toArray(),
                breaks(count, column -> (int) (column * width / span + 1e-9)),
                List.of(),
                wells);
    }

    /**
     * @param wanted tells by its name whether a unit is shown
     */
    static Overview of(SeriesTable series, String well, int share, Predicate<String> wanted) {
        int[] units = IntStream.range(0, series.units().size())
                .filter(unit -> wanted.test(series.units().get(unit)))
                .toArray();
        int[] order = Ranking.sorted(
                Ranking.sorted(IntStream.range(0, series.rows()).toArray(), series::time), series::trial);
        int[] starts = starts(order.length, units.length * share);
        Map<String, Course> courses = new LinkedHashMap<>();
        for (int unit : units) {
            double[] values = series.values(unit);
            courses.put(series.units().get(unit), course(starts, row -> values[order[row]]));
        }
        int count = starts.length - 1;
        int[] breaks = breaks(count, column -> series.trial(order[starts[column]]));
        return new Overview(
                series.account(),
                series.isTimed()
                        ? "Time"
                                + series.scale()
                                        .map(scale -> " (" + scale.symbol() + ")")
                                        .orElse("")
                        : "Row",
                "Level",
                IntStream.range(0, count)
                        .mapToDouble(column -> series.isTimed() ? series.time(order[starts[column]]) : starts[column])
                        .toArray(),
                breaks,
                series.conditions().isEmpty()
                        ? List.of()
                        : IntStream.concat(IntStream.of(0), Arrays.stream(breaks))
                                .mapToObj(column -> series.condition(series.trial(order[starts[column]])))
                                .toList(),
                Map.of(well, courses));
    }

    static Overview of(PatternsTable patterns, String well, int share, Work work) {
        Transitions transitions = patterns.transitions();
        int[] rows = transitions.earlierRows(0, transitions.count());
        // A column of single spins would show no rate.
        int[] starts =
                starts(rows.length, Math.max(patterns.units().size() * share, CELLS / Math.max(1, rows.length / 10)));
        List<Course> shares = work.map(
                patterns.units().size(),
                unit -> course(starts, step -> transitions.patterns().isUp(rows[step], unit) ? 1 : 0));
        Map<String, Course> courses = new LinkedHashMap<>();
        patterns.units().forEach(unit -> courses.put(unit, shares.get(courses.size())));
        return new Overview(
                Words.count(patterns.units().size(), "unit") + " in " + Words.count(rows.length, "transition"),
                "Step",
                "Share of steps active",
                Arrays.stream(starts, 0, starts.length - 1).asDoubleStream().toArray(),
                new int[0],
                List.of(),
                Map.of(well, courses));
    }

    private static int[] starts(int rows, int units) {
        int count = Math.min(rows, columns(units));
        return IntStream.rangeClosed(0, count)
                .map(column -> (int) ((long) column * rows / count))
                .toArray();
    }

    private static Course course(int[] starts, IntToDoubleFunction value) {
        return new Course(means(new int[] {0, starts[starts.length - 1]}, value)[0], means(starts, value));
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
