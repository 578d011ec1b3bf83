package org.kineticising.formats.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kineticising.formats.file.Matrix;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Limits;

/** A MATLAB variable. Its elements are fetched when they are asked for, in MATLAB's order: column by column. */
sealed interface Value {
    Value EMPTY = new Numeric(new int[2], () -> new double[0]);

    /** A single struct within a cell. */
    record Struct(List<String> names, Function<String, Value> field) implements Value {}

    /** Whatever cannot be a recording: objects, functions, complex numbers. */
    record Other() implements Value {}

    record Text(String text) implements Value {}

    record Numeric(int[] sides, Supplier<double[]> values) implements Value {
        long size() {
            return Value.size(sides);
        }

        boolean isList() {
            return Value.isList(sides);
        }

        Matrix matrix(String name) {
            if (Arrays.stream(sides).skip(2).anyMatch(side -> side != 1)) {
                throw new BadInputException(
                        "%s has %d dimensions, %s. Save a matrix of units and times.",
                        name, sides.length, Arrays.toString(sides));
            }
            return new Matrix(name, sides[0], sides[1], values.get(), true);
        }
    }

    record Cells(int[] sides, IntFunction<Value> element) implements Value {
        List<Value> elements() {
            Limits.memory(100.0 * Value.size(sides), "A cell array", "If the file is not damaged, split it");
            return IntStream.range(0, (int) Value.size(sides)).mapToObj(element).toList();
        }
    }

    static long size(int[] sides) {
        return (long) Arrays.stream(sides).asDoubleStream().reduce(1, (product, side) -> product * side);
    }

    static boolean isList(int[] sides) {
        return size(sides) == 0 || Arrays.stream(sides).filter(side -> side > 1).count() <= 1;
    }
}
