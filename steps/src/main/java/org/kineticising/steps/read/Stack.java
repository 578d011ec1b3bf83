package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * The tables of several scopes, one below the other and with their keys in front. A step takes the parts back without
 * going through the rows, and opens one at a time.
 */
public record Stack(String name, List<Scope.Key> keys, List<Part> parts, List<Column> columns) implements Table {
    /** One scope's table, which need not be in memory. */
    public record Part(Scope scope, List<Column> columns, Supplier<Table> table) {
        public Part(Scope scope, Table table) {
            this(scope, table.columns(), () -> table);
        }
    }

    /** One part without keys is that part's own table. */
    public static Table of(String name, Collection<Scope.Key> given, List<Part> parts) {
        List<Scope.Key> keys = given.stream().distinct().sorted().toList();
        if (keys.isEmpty() && parts.size() == 1) {
            return parts.get(0).table.get();
        }
        List<Column> columns = new ArrayList<>();
        keys.forEach(
                key -> columns.add(key == Scope.Key.TIME ? Column.number(key.column()) : Column.text(key.column())));
        parts.stream().map(Part::columns).distinct().forEach(own -> merge(escaped(own, keys), columns));
        return new Stack(name, keys, parts, List.copyOf(columns));
    }

    /** The parts of a table, as those of a wider scope. */
    public static List<Part> partsOf(Table table, Scope outer) {
        return table instanceof Stack stack
                ? stack.parts.stream()
                        .map(part -> new Part(part.scope.within(outer), part.columns, part.table))
                        .toList()
                : List.of(new Part(outer, table));
    }

    public static List<Scope.Key> keysOf(Table table) {
        return table instanceof Stack stack ? stack.keys : List.of();
    }

    private static List<Column> escaped(List<Column> own, List<Scope.Key> keys) {
        List<String> taken = keys.stream().map(Scope.Key::column).toList();
        return own.stream()
                .map(column -> taken.contains(column.name().toLowerCase(Locale.ROOT))
                        ? new Column(column.name() + Header.SUFFIX, column.type())
                        : column)
                .toList();
    }

    /** A new column goes before the next of its own table's that is known, so that each table keeps its order. */
    private static void merge(List<Column> own, List<Column> all) {
        Map<String, Integer> known = Names.index(all.stream().map(Column::name).toList());
        own.stream().filter(column -> known.containsKey(column.name())).forEach(column -> {
            Column.Type type = all.get(known.get(column.name())).type();
            if (type != column.type()) {
                boolean text = type == Column.Type.TEXT || column.type() == Column.Type.TEXT;
                all.set(known.get(column.name()), text ? Column.text(column.name()) : Column.number(column.name()));
            }
        });
        int place = all.size();
        for (int index = own.size() - 1; index >= 0; index--) {
            if (known.containsKey(own.get(index).name())) {
                place = Math.min(place, known.get(own.get(index).name()));
            } else {
                all.add(place, own.get(index));
            }
        }
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    private final class Cursor implements Rows {
        private int part = -1;
        private Rows rows = Table.empty(List.of()).rows();
        private List<String> scope;

        /** Each column's place in the part, or −1. */
        private int[] inner;

        @Override
        public boolean next() {
            while (!rows.next()) {
                if (part + 1 == parts.size()) {
                    return false;
                }
                rows.close();
                Part next = parts.get(++part);
                rows = next.table.get().rows();
                scope = keys.stream().map(next.scope::get).toList();
                Map<String, Integer> own = Names.index(
                        escaped(next.columns, keys).stream().map(Column::name).toList());
                inner = columns.stream()
                        .mapToInt(column -> own.getOrDefault(column.name(), -1))
                        .toArray();
            }
            return true;
        }

        @Override
        public boolean isMissing(int column) {
            return inner[column] < 0 ? text(column).isEmpty() : rows.isMissing(inner[column]);
        }

        @Override
        public double number(int column) {
            return inner[column] >= 0
                    ? rows.number(inner[column])
                    : column < scope.size() ? Numbers.parse(text(column)) : Double.NaN;
        }

        @Override
        public String text(int column) {
            return inner[column] >= 0 ? rows.text(inner[column]) : column < scope.size() ? scope.get(column) : "";
        }

        @Override
        public double progress() {
            return (part + rows.progress()) / parts.size();
        }

        @Override
        public String place() {
            return rows.place();
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
