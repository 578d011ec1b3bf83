package org.kineticising.knime.ports;

import java.util.ArrayList;
import java.util.List;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.vector.bitvector.DenseBitVectorCell;
import org.knime.core.data.vector.bitvector.DenseBitVectorCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** A step's table, for a table port. */
final class TableOutput implements Output {
    private static final String VECTOR_COLUMN = "pattern";
    private static final DataCell UP = new IntCell(1);
    private static final DataCell DOWN = new IntCell(-1);
    private static final int CELLS_BETWEEN_REPORTS = 50_000;

    private final Table table;
    /** The columns that stay columns, and those that become the bits of one more. */
    private final List<Column> plain;

    private final List<Column> bits;

    /** The one of the plain columns that becomes the row IDs, or -1. */
    private final int ids;

    TableOutput(Table table, boolean packed) {
        this.table = table;
        List<Column> columns = table.columns();
        int split = (int) columns.stream()
                .filter(column -> !packed || column.type() != Column.Type.SPIN)
                .count();
        plain = List.copyOf(columns.subList(0, split));
        bits = List.copyOf(columns.subList(split, columns.size()));
        ids = plain.indexOf(Column.text(InputTable.ROW_IDS));
    }

    @Override
    public DataTableSpec spec() {
        List<DataColumnSpec> specs = new ArrayList<>();
        for (Column column : plain) {
            DataType type = switch (column.type()) {
                case TEXT -> StringCell.TYPE;
                case INTEGER, SPIN -> IntCell.TYPE;
                case NUMBER -> DoubleCell.TYPE;
            };
            specs.add(new DataColumnSpecCreator(column.name(), type).createSpec());
        }
        if (ids >= 0) {
            specs.remove(ids);
        }
        if (!bits.isEmpty()) {
            var vector = new DataColumnSpecCreator(VECTOR_COLUMN, DenseBitVectorCell.TYPE);
            // Where KNIME's own Create Bit Vector keeps the names of the bits.
            vector.setElementNames(bits.stream().map(Column::name).toArray(String[]::new));
            specs.add(vector.createSpec());
        }
        return new DataTableSpec(specs.toArray(DataColumnSpec[]::new));
    }

    @Override
    public BufferedDataTable write(ExecutionContext execution, Work work) {
        // Where the keys count the rows, KNIME need not search them for duplicates.
        var settings = DataContainerSettings.builder()
                .withCheckDuplicateRowKeys(ids >= 0)
                .build();
        BufferedDataContainer container = execution.createDataContainer(spec(), settings);
        int reportEvery = 1 + CELLS_BETWEEN_REPORTS / table.columns().size();
        try (Rows rows = table.rows()) {
            for (long row = 0; rows.next(); row++) {
                RowKey key = ids < 0 ? RowKey.createRowKey(row) : new RowKey(rows.text(ids));
                container.addRowToTable(new DefaultRow(key, cells(rows)));
                if (row % reportEvery == 0) {
                    work.progress(rows.progress());
                }
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private DataCell[] cells(Rows rows) {
        DataCell[] cells = new DataCell[plain.size() + (bits.isEmpty() ? 0 : 1) - (ids < 0 ? 0 : 1)];
        int next = 0;
        for (int column = 0; column < plain.size(); column++) {
            if (column != ids) {
                cells[next++] = rows.isMissing(column) ? DataType.getMissingCell() : cell(rows, column);
            }
        }
        if (!bits.isEmpty()) {
            cells[next] = vector(rows);
        }
        return cells;
    }

    private DataCell cell(Rows rows, int column) {
        return switch (plain.get(column).type()) {
            case TEXT -> new StringCell(rows.text(column));
            case INTEGER -> new IntCell((int) rows.number(column));
            case NUMBER -> new DoubleCell(rows.number(column));
            case SPIN -> rows.number(column) > 0 ? UP : DOWN;
        };
    }

    /** A bit cannot be missing, so the whole vector is. No step uses a row with a missing spin anyway. */
    private DataCell vector(Rows rows) {
        long[] ones = new long[Patterns.words(bits.size())];
        return rows.spins(plain.size(), bits.size(), ones, new long[ones.length])
                ? new DenseBitVectorCellFactory(ones, bits.size()).createDataCell()
                : DataType.getMissingCell();
    }
}
