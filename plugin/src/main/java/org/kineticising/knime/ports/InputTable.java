package org.kineticising.knime.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.data.vector.bitvector.BitVectorValue;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table as a step sees it: the row IDs as an unnamed first column, and a bit vector as a column per bit. */
public final class InputTable implements Table {
    /** Carries the row IDs through a step. No user can type this name. */
    static final String ROW_IDS = "row\u0000ID";

    private final String name;
    private final BufferedDataTable data;
    private final List<Column> columns = new ArrayList<>();
    private final List<CellSource> sources = new ArrayList<>();

    /** The columns alone, for checks ahead of a run. */
    public static Table of(DataTableSpec spec, String name) {
        return new InputTable(spec, null, name);
    }

    public static Table of(BufferedDataTable data, String name) {
        return new InputTable(data.getDataTableSpec(), data, name);
    }

    private InputTable(DataTableSpec spec, BufferedDataTable data, String name) {
        this.name = name;
        this.data = data;
        add(Column.text(""), new CellSource(CellSource.Kind.ROW_ID, -1, 0, 0));
        for (int index = 0; index < spec.getNumColumns(); index++) {
            DataColumnSpec column = spec.getColumnSpec(index);
            DataType type = column.getType();
            if (type.isCompatible(BitVectorValue.class)) {
                addBits(column, index);
            } else if (type.isCompatible(DoubleValue.class)) {
                boolean whole = type.isCompatible(IntValue.class) && !type.isCompatible(BooleanValue.class);
                add(
                        whole ? Column.integer(column.getName()) : Column.number(column.getName()),
                        new CellSource(CellSource.Kind.NUMBER, index, 0, 0));
            } else {
                add(Column.text(column.getName()), new CellSource(CellSource.Kind.TEXT, index, 0, 0));
            }
        }
    }

    /**
     * Adds the row IDs as a named column, for a step that keeps the columns it does not know. They are then the row
     * IDs of its output, so that hiliting works through the node.
     */
    public static Table keepingRowIds(Table input) {
        if (input instanceof InputTable table) {
            table.add(Column.text(ROW_IDS), new CellSource(CellSource.Kind.ROW_ID, -1, 0, 0));
        }
        return input;
    }

    /** Whether it holds a bit vector that does not name its bits, so that only the rows tell how many there are. */
    public static boolean hasUnnamedBits(DataColumnSpec column) {
        return column.getType().isCompatible(BitVectorValue.class)
                && column.getElementNames().size() <= 1;
    }

    private void addBits(DataColumnSpec column, int index) {
        List<String> names = column.getElementNames();
        int length = data != null && hasUnnamedBits(column) ? firstLength(index) : names.size();
        if (length != names.size()) {
            names = IntStream.range(0, length)
                    .mapToObj(bit -> column.getName() + " " + bit)
                    .toList();
        }
        for (int bit = 0; bit < length; bit++) {
            add(new Column(names.get(bit), Column.Type.SPIN), new CellSource(CellSource.Kind.BIT, index, bit, length));
        }
    }

    private int firstLength(int index) {
        try (RowCursor cursor = data.cursor()) {
            while (cursor.canForward()) {
                RowRead row = cursor.forward();
                if (!row.isMissing(index)) {
                    long length = row.<BitVectorValue>getValue(index).length();
                    Limits.units(length, "Each bit of a bit vector is a unit, and each row a time step.");
                    return (int) length;
                }
            }
        }
        return 1;
    }

    private void add(Column column, CellSource source) {
        columns.add(column);
        sources.add(source);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Rows rows() {
        return data == null ? Table.empty(columns).rows() : new InputRows(data, sources, name);
    }
}
