package org.kineticising.knime.ports;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import org.kineticising.knime.ports.CellSource.Kind;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.data.vector.bitvector.BitVectorValue;
import org.knime.core.data.vector.bitvector.DenseBitVectorCell;
import org.knime.core.node.BufferedDataTable;

/** One pass over a KNIME table. */
final class InputRows implements Rows {
    private final RowCursor cursor;
    private final CellSource[] sources;
    private final String tableName;
    private final long size;
    private RowRead row;
    private long count;

    InputRows(BufferedDataTable table, List<CellSource> sources, String tableName) {
        this.sources = sources.toArray(CellSource[]::new);
        this.tableName = tableName;
        size = table.size();
        cursor = table.cursor();
    }

    @Override
    public boolean next() {
        if (!cursor.canForward()) {
            return false;
        }
        row = cursor.forward();
        count++;
        return true;
    }

    @Override
    public boolean isMissing(int column) {
        return sources[column].kind() == Kind.NUMBER || sources[column].kind() == Kind.BIT
                ? Double.isNaN(number(column))
                : text(column).isBlank();
    }

    @Override
    public double number(int column) {
        CellSource source = sources[column];
        if (source.kind() != Kind.NUMBER && source.kind() != Kind.BIT) {
            return Numbers.parse(text(column));
        } else if (row.isMissing(source.column())) {
            return Double.NaN;
        } else if (source.kind() == Kind.BIT) {
            return vector(source).get(source.bit()) ? 1 : -1;
        }
        return row.<DoubleValue>getValue(source.column()).getDoubleValue();
    }

    @Override
    public String text(int column) {
        CellSource source = sources[column];
        if (source.kind() == Kind.ROW_ID) {
            return row.getRowKey().getString();
        } else if (row.isMissing(source.column())) {
            return "";
        }
        DataValue value = row.getValue(source.column());
        if (source.kind() == Kind.TEXT) {
            return text(value);
        } else if (value instanceof LongValue whole) {
            // Units may be numbered with more digits than a double holds.
            return Long.toString(whole.getLongValue());
        }
        return isMissing(column) ? "" : Numbers.format(number(column));
    }

    /** Times are spelled as ISO 8601 has them, however KNIME would show them. */
    private static String text(DataValue value) {
        if (value instanceof ZonedDateTimeValue zoned) {
            return zoned.getZonedDateTime().toOffsetDateTime().toString();
        } else if (value instanceof LocalTimeValue clock) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(clock.getLocalTime());
        } else if (value instanceof DurationValue duration) {
            return duration.getDuration().toString();
        } else if (value instanceof PeriodValue period) {
            return period.getPeriod().toString();
        }
        return value instanceof StringValue text
                ? text.getStringValue()
                : value.materializeDataCell().toString();
    }

    @Override
    public boolean spins(int first, int spins, long[] ones, long[] zeros) {
        CellSource source = sources[first];
        if (source.kind() != Kind.BIT || source.bit() != 0 || source.length() != spins) {
            return Rows.super.spins(first, spins, ones, zeros);
        } else if (row.isMissing(source.column())) {
            return false;
        }
        Arrays.fill(ones, 0);
        Arrays.fill(zeros, 0);
        BitVectorValue vector = vector(source);
        if (vector instanceof DenseBitVectorCell dense) {
            long[] words = dense.getBitVectorCopy().getAllBits();
            System.arraycopy(words, 0, ones, 0, Math.min(words.length, ones.length));
        } else {
            for (long bit = vector.nextSetBit(0); bit >= 0; bit = vector.nextSetBit(bit + 1)) {
                ones[(int) (bit >>> 6)] |= 1L << bit;
            }
        }
        return true;
    }

    private BitVectorValue vector(CellSource source) {
        BitVectorValue vector = row.getValue(source.column());
        if (vector.length() != source.length()) {
            throw new BadInputException(
                    "In %s, the bit vector has %s, not one for each of the %s. Do not mix recordings of different"
                            + " units in one column.",
                    place(), Words.count(vector.length(), "bit"), Words.count(source.length(), "unit"));
        }
        return vector;
    }

    @Override
    public double progress() {
        return (double) count / size;
    }

    @Override
    public String place() {
        return "row " + Words.quote(row.getRowKey().getString()) + " of " + tableName;
    }

    @Override
    public void close() {
        cursor.close();
    }
}
