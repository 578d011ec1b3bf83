package org.kineticising.steps.data;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;

/** A column of pairs or of units, looked up by their numbers. NaN and empty text stand for a missing cell. */
public record Attribute(Column column, IntToDoubleFunction numbers, IntFunction<String> texts) {
    public static Attribute number(String name, IntToDoubleFunction values) {
        return new Attribute(Column.number(name), values, row -> {
            double value = values.applyAsDouble(row);
            return Double.isNaN(value) ? "" : Numbers.format(value);
        });
    }

    public static Attribute integer(String name, IntToDoubleFunction values) {
        return new Attribute(Column.integer(name), values, number(name, values).texts);
    }

    public static Attribute text(String name, IntFunction<String> values) {
        return new Attribute(Column.text(name), row -> Numbers.parse(values.apply(row)), values);
    }

    public static Attribute flag(String name, IntPredicate values) {
        return new Attribute(
                Column.text(name), row -> values.test(row) ? 1 : 0, row -> String.valueOf(values.test(row)));
    }

    public String name() {
        return column.name();
    }

    public boolean isText() {
        return column.type() == Column.Type.TEXT;
    }

    Attribute select(int[] rows) {
        return new Attribute(column, row -> numbers.applyAsDouble(rows[row]), row -> texts.apply(rows[row]));
    }
}
