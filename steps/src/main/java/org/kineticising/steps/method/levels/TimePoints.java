package org.kineticising.steps.method.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.engine.levels.Courses;
import org.kineticising.engine.levels.LevelNetwork;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Which rows of a series make each time point: one, several of the same time, or a pool of cells in pseudotime. */
public final class TimePoints {
    /** Fewer rows than this to a trial are never taken for single cells unasked. */
    private static final int MANY_ROWS = 100;

    private static final int FEWEST_CELLS_A_POOL = 5;

    private final SeriesTable series;
    private final boolean cells;
    private final List<int[]> pools = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /**
     * @param cells whether the user says that the rows are single cells
     */
    public TimePoints(SeriesTable series, boolean cells, Context context) {
        this.series = series;
        int[] rows = Arrays.stream(inOrder(series))
                .filter(row -> IntStream.range(0, series.units().size())
                        .anyMatch(unit -> !Double.isNaN(series.values(unit)[row])))
                .toArray();
        List<int[]> trials = split(rows, series::trial);
        long repeats = rows.length
                - trials.stream()
                        .mapToLong(trial -> split(trial, series::time).size())
                        .sum();
        this.cells = cells || repeats > rows.length / 20 && rows.length >= MANY_ROWS * trials.size();
        for (int[] trial : trials) {
            if (this.cells) {
                poolCells(trial);
            } else {
                split(trial, series::time).forEach(pool -> add(pool, series.time(pool[0])));
            }
            starts.add(pools.size());
        }
        if (this.cells) {
            context.warn(
                    "Took the rows for single cells in pseudotime%s, and pooled %s into %s along %d %s. Neighbours in"
                            + " pseudotime are different cells and not one cell's history, so expect a ranking little"
                            + " better than chance, and do not rely on q.",
                    cells ? "" : ", since many share a time",
                    Words.count(rows.length, "row"),
                    Words.count(pools.size(), "point"),
                    trials.size(),
                    trials.size() == 1 ? "branch" : "branches");
        } else if (repeats > 0) {
            context.warn(
                    "Averaged rows that share a trial and a time, which leaves %,d of %,d. If they are"
                            + " replicates, name the column that tells them apart with %s: their differences hold most"
                            + " of the evidence.",
                    pools.size(), rows.length, PatternOptions.TRIAL_COLUMN);
        }
        int steps = pools.size() - trials.size();
        if (steps < LevelNetwork.FEWEST_STEPS) {
            throw new BadInputException(
                    "%s in %s can support no network: that makes %s from one time to the next, and even a fit"
                            + " needs %d. Check %s, %s and %s, or measure more times. Rank Regulators (regulators)"
                            + " needs fewer.",
                    Words.count(pools.size(), "time point"),
                    Words.count(trials.size(), "trial"),
                    Words.count(steps, "step"),
                    LevelNetwork.FEWEST_STEPS,
                    PatternOptions.TRIAL_COLUMN,
                    PatternOptions.TIME_COLUMN,
                    PatternOptions.UNITS_AS);
        }
    }

    /** The rows by trial and then by time. */
    static int[] inOrder(SeriesTable series) {
        return Ranking.sorted(Ranking.sorted(IntStream.range(0, series.rows()).toArray(), series::time), series::trial);
    }

    private static List<int[]> split(int[] rows, IntToDoubleFunction key) {
        List<int[]> parts = new ArrayList<>();
        for (int from = 0, to = 1; to <= rows.length; to++) {
            if (to == rows.length || key.applyAsDouble(rows[to]) != key.applyAsDouble(rows[from])) {
                parts.add(Arrays.copyOfRange(rows, from, to));
                from = to;
            }
        }
        return parts;
    }

    /** About √n pools of equal size. They count as evenly spaced, since only the order of pseudotime means much. */
    private void poolCells(int[] branch) {
        int count = (int) Math.max(1, Math.min(Math.sqrt(branch.length), branch.length / FEWEST_CELLS_A_POOL));
        int from = 0;
        for (int pool = 1; pool <= count; pool++) {
            int to = (int) ((long) branch.length * pool / count);
            // Cells of one time have no order, so no pool ends among them.
            while (to < branch.length && series.time(branch[to]) == series.time(branch[to - 1])) {
                to++;
            }
            if (to > from) {
                add(Arrays.copyOfRange(branch, from, to), pools.size());
            }
            from = to;
        }
    }

    private void add(int[] pool, double time) {
        pools.add(pool);
        times.add(time);
    }

    public boolean areCells() {
        return cells;
    }

    /** Whether there are many times at random distances, as those of cells in pseudotime are. */
    boolean areScattered() {
        double[] steps = IntStream.range(1, times.size())
                .mapToDouble(point -> times.get(point) - times.get(point - 1))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return !cells
                && steps.length >= MANY_ROWS * (starts.size() - 1)
                && steps[steps.length * 9 / 10] > 10 * steps[steps.length / 10];
    }

    /** The mean of the known levels at each time point. */
    public Courses courses(double[][] levels) {
        return new Courses(
                Arrays.stream(levels)
                        .map(unit -> pools.stream()
                                .mapToDouble(pool -> mean(unit, pool))
                                .toArray())
                        .toArray(double[][]::new),
                times.stream().mapToDouble(Double::doubleValue).toArray(),
                starts.stream().mapToInt(Integer::intValue).toArray());
    }

    private static double mean(double[] levels, int[] rows) {
        double mean = Double.NaN;
        int known = 0;
        for (int row : rows) {
            if (!Double.isNaN(levels[row])) {
                mean = known++ == 0 ? levels[row] : mean + (levels[row] - mean) / known;
            }
        }
        return mean;
    }
}
