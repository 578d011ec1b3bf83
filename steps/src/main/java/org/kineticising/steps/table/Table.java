package org.kineticising.steps.table;

import java.util.List;

/** What steps take and give. A table can be read any number of times, and need not be held in memory. */
public interface Table {
    /** A table without rows: an unused output, or an input of which only the columns are known yet. */
    static Table empty(List<Column> columns) {
        return new ComputedTable(columns, 0, (row, cells) -> {});
    }

    List<Column> columns();

    Rows rows();

    /** What messages call this table. */
    default String name() {
        return "the table";
    }

    /** The same table, where a row that ends early has missing cells and is no fault. */
    default Table allowingShortRows() {
        return this;
    }

    /** False if the source named no columns, which are then called 1, 2, 3 and so on. */
    default boolean hasHeader() {
        return true;
    }
}
