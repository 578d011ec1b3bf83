package org.kineticising.formats.series;

import java.util.List;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Some of a table's columns. */
record SelectedColumns(Table table, List<Integer> kept) implements Table {
    @Override
    public List<Column> columns() {
        return kept.stream().map(table.columns()::get).toList();
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public Rows rows() {
        return new Cursor(
                table.rows(), kept.stream().mapToInt(Integer::intValue).toArray());
    }

    private record Cursor(Rows rows, int[] kept) implements Rows {
        @Override
        public boolean next() {
            return rows.next();
        }

        @Override
        public boolean isMissing(int column) {
            return rows.isMissing(kept[column]);
        }

        @Override
        public double number(int column) {
            return rows.number(kept[column]);
        }

        @Override
        public String text(int column) {
            return rows.text(kept[column]);
        }

        @Override
        public double progress() {
            return rows.progress();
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
