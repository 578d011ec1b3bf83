package org.kineticising.steps.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.kineticising.steps.table.ComputedTable;

/** Open columns, in their order and by their names in any letter case. A new one needs no change here. */
public final class Attributes {
    public static final Attributes NONE = of();

    private final Map<String, Attribute> byName = new LinkedHashMap<>();

    /** Of two with one name, the second takes the place of the first. */
    public Attributes(List<Attribute> columns) {
        columns.forEach(column -> byName.put(column.name().toLowerCase(Locale.ROOT), column));
    }

    public static Attributes of(Attribute... columns) {
        return new Attributes(List.of(columns));
    }

    public List<Attribute> list() {
        return List.copyOf(byName.values());
    }

    /** Names are asked for in lower case. */
    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** NaN if there is no such column. */
    public double number(String name, int row) {
        Attribute column = byName.get(name);
        return column == null ? Double.NaN : column.numbers().applyAsDouble(row);
    }

    /** Empty if there is no such column. */
    public String text(String name, int row) {
        Attribute column = byName.get(name);
        return column == null ? "" : column.texts().apply(row);
    }

    public Attributes with(Attributes more) {
        return new Attributes(
                Stream.concat(list().stream(), more.list().stream()).toList());
    }

    public Attributes with(Attribute... more) {
        return with(of(more));
    }

    public Attributes select(int[] rows) {
        return new Attributes(list().stream().map(column -> column.select(rows)).toList());
    }

    public ComputedTable table(int rows) {
        List<Attribute> columns = list();
        return new ComputedTable(columns.stream().map(Attribute::column).toList(), rows, (row, cells) -> {
            for (Attribute column : columns) {
                if (column.isText()) {
                    cells.text(column.texts().apply(row));
                } else {
                    cells.number(column.numbers().applyAsDouble(row));
                }
            }
        });
    }
}
