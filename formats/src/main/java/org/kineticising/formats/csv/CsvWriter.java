package org.kineticising.formats.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Writes a table as UTF-8, with commas, decimal points and line feeds. */
public final class CsvWriter {
    private static final int FLUSH_AT = 1 << 16;
    private static final int REMEMBERED_TEXTS = 50_000;

    private final OutputStream out;
    private final Map<String, byte[]> encoded = new HashMap<>();
    private byte[] buffer = new byte[2 * FLUSH_AT];
    private int size;

    private CsvWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Table table, OutputStream out, Work work) throws IOException {
        new CsvWriter(out).write(table, work);
    }

    private void write(Table table, Work work) throws IOException {
        List<Column> columns = table.columns();
        columns.forEach(column -> cell(encode(column.name())));
        buffer[size - 1] = '\n';
        int firstSpin = (int) columns.stream()
                .filter(column -> column.type() != Column.Type.SPIN)
                .count();
        int spins = columns.size() - firstSpin;
        long[] ones = new long[Patterns.words(spins)];
        long[] zeros = new long[ones.length];
        BitSet texts = new BitSet();
        IntStream.range(0, firstSpin)
                .filter(column -> columns.get(column).type() == Column.Type.TEXT)
                .forEach(texts::set);
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                boolean packed = spins > 0 && rows.spins(firstSpin, spins, ones, zeros);
                for (int column = 0; column < (packed ? firstSpin : columns.size()); column++) {
                    if (texts.get(column)) {
                        cell(text(rows.text(column)));
                    } else {
                        number(rows.number(column));
                    }
                }
                if (packed) {
                    spins(ones, spins);
                }
                buffer[size - 1] = '\n';
                if (size >= FLUSH_AT) {
                    out.write(buffer, 0, size);
                    size = 0;
                    work.progress(rows.progress());
                }
            }
        }
        out.write(buffer, 0, size);
    }

    private void reserve(int bytes) {
        if (size + bytes > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + bytes));
        }
    }

    private void cell(byte[] bytes) {
        reserve(bytes.length + 1);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        buffer[size++] = ',';
    }

    private void spins(long[] ones, int count) {
        reserve(3 * count);
        int at = size;
        for (int unit = 0; unit < count; unit++) {
            // The digit overwrites the minus sign where there is to be none.
            buffer[at] = '-';
            at += (int) (~ones[unit >>> 6] >>> unit) & 1;
            buffer[at] = '1';
            buffer[at + 1] = ',';
            at += 2;
        }
        size = at;
    }

    private void number(double value) {
        // Nearly every cell of a sparse network's matrix.
        if (value == 0) {
            reserve(2);
            buffer[size++] = '0';
            buffer[size++] = ',';
        } else {
            cell(digits(value));
        }
    }

    private static byte[] digits(double value) {
        if (Double.isNaN(value)) {
            return new byte[0];
        }
        if (Double.isInfinite(value)) {
            throw new IllegalStateException("A result is infinite");
        }
        String text = Numbers.isWhole(value) ? Numbers.format(value) : NumberOutput.toString(value, true);
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private byte[] text(String text) {
        return encoded.size() < REMEMBERED_TEXTS ? encoded.computeIfAbsent(text, CsvWriter::encode) : encode(text);
    }

    private static byte[] encode(String text) {
        String guarded = FormulaGuard.add(text);
        // Quotes also go round whatever a reader might take for another delimiter, a comment or a missing cell.
        boolean quote = !text.isEmpty()
                && (guarded.chars().anyMatch(character -> ",\";|\t\n\r".indexOf(character) >= 0)
                        || text.startsWith("#")
                        || Tokens.isMissing(text));
        return (quote ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded).getBytes(StandardCharsets.UTF_8);
    }
}
