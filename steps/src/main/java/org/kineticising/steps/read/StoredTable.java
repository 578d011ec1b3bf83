package org.kineticising.steps.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * Some rows of an input, held in memory.
 *
 * @param places each row's number in the input
 */
record StoredTable(String name, List<StoredColumn> cells, Doubles places) implements Table {
    StoredTable(Table input, int[] columns) {
        this(
                input.name(),
                Arrays.stream(columns)
                        .mapToObj(column -> new StoredColumn(input, column))
                        .toList(),
                new Doubles());
    }

    void add(Rows row, long place) {
        cells.forEach(column -> column.add(row));
        places.add(place);
    }

    /** Without the empty columns, which stacking made for the units of other recordings. */
    Table trimmed(Predicate<String> needed) {
        return new StoredTable(
                name,
                cells.stream()
                        .filter(cell ->
                                !cell.isEmpty() || needed.test(cell.column().name()))
                        .toList(),
                places);
    }

    @Override
    public List<Column> columns() {
        return cells.stream().map(StoredColumn::column).toList();
    }

    @Override
    public Rows rows() {
        return new Rows() {
            private int row = -1;

            @Override
            public boolean next() {
                return ++row < places.size();
            }

            @Override
            public boolean isMissing(int column) {
                return cells.get(column).isMissing(row);
            }

            @Override
            public double number(int column) {
                return cells.get(column).number(row);
            }

            @Override
            public String text(int column) {
                return cells.get(column).text(row);
            }

            @Override
            public double progress() {
                return (row + 1.0) / places.size();
            }

            @Override
            public String place() {
                return "row " + Numbers.format(places.get(row)) + " of " + name;
            }
        };
    }
}
