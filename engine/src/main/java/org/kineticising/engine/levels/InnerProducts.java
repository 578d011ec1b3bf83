package org.kineticising.engine.levels;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Inner products of all regressors with one of them, or with a response. All targets share them. A row is worked out
 * when it is first needed and kept while there is room, so memory changes the speed and never the result.
 */
final class InnerProducts {
    /** By step and then by column. */
    private final double[][] regressors;

    private final double[] squares;
    private final AtomicReferenceArray<double[]> rows;
    private final AtomicLong room;

    /**
     * @param room the bytes that may still be kept
     */
    InnerProducts(double[][] columns, AtomicLong room) {
        this.room = room;
        regressors = new double[columns[0].length][columns.length];
        squares = new double[columns.length];
        for (int column = 0; column < columns.length; column++) {
            squares[column] = CourseArithmetic.dot(columns[column], columns[column]);
            for (int step = 0; step < regressors.length; step++) {
                regressors[step][column] = columns[column][step];
            }
        }
        rows = new AtomicReferenceArray<>(columns.length);
    }

    double[] squares() {
        return squares;
    }

    double[] withColumn(int column) {
        return kept(rows, column, () -> {
            double[] course = new double[regressors.length];
            for (int step = 0; step < course.length; step++) {
                course[step] = regressors[step][column];
            }
            return with(course);
        });
    }

    double[] with(double[] course) {
        double[] products = new double[squares.length];
        for (int step = 0; step < course.length; step++) {
            if (course[step] != 0) {
                CourseArithmetic.add(products, course[step], regressors[step]);
            }
        }
        return products;
    }

    double[] kept(AtomicReferenceArray<double[]> store, int index, Supplier<double[]> maker) {
        double[] row = store.get(index);
        if (row == null) {
            row = maker.get();
            if (room.addAndGet(-8L * row.length) > 0) {
                store.set(index, row);
            }
        }
        return row;
    }
}
