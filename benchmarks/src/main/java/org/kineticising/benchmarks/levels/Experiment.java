package org.kineticising.benchmarks.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.levels.Courses;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * Simulated courses and the network behind them.
 *
 * @param signs by target and then by source: 1, −1, or 0 for no edge
 */
record Experiment(Courses courses, int[][] signs) {
    /** Trials that all have the same times. */
    static Experiment of(double[][] levels, double[] times, int[][] signs) {
        int rows = levels[0].length;
        return new Experiment(
                new Courses(
                        levels,
                        IntStream.range(0, rows)
                                .mapToDouble(row -> times[row % times.length])
                                .toArray(),
                        IntStream.rangeClosed(0, rows / times.length)
                                .map(trial -> trial * times.length)
                                .toArray()),
                signs);
    }

    static double[] evenTimes(int count, double step) {
        return IntStream.range(0, count).mapToDouble(index -> index * step).toArray();
    }

    Table series() {
        List<Column> columns = new ArrayList<>(List.of(Column.integer("trial"), Column.number("time")));
        IntStream.range(0, courses.units()).forEach(unit -> columns.add(Column.number("u" + (unit + 1))));
        return new ComputedTable(columns, courses.rows(), (row, cells) -> {
            int found = Arrays.binarySearch(courses.starts(), row);
            cells.number(found < 0 ? -found - 1 : found + 1).number(courses.times()[row]);
            cells.numbers(courses.units(), unit -> courses.levels()[unit][row]);
        });
    }

    Table truth() {
        int units = signs.length;
        int[] edges = IntStream.range(0, units * units)
                .filter(pair -> signs[pair / units][pair % units] != 0)
                .toArray();
        return new ComputedTable(
                List.of(Column.text("source"), Column.text("target"), Column.number("coupling")),
                edges.length,
                (row, cells) -> cells.text("u" + (edges[row] % units + 1))
                        .text("u" + (edges[row] / units + 1))
                        .number(signs[edges[row] / units][edges[row] % units]));
    }
}
