package org.kineticising.formats.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kineticising.formats.csv.CsvOptions.Decimal;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;

/** A pass over a file's rows. Plain numbers and spins are read from the bytes, and all else through a string. */
final class CsvRows implements Rows {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final Lines lines;
    private final Dialect dialect;
    private final String name;
    private final Decoder decoder;
    private final boolean shortRows;
    private final Cells cells;
    private final int width;
    private final Repeat[] repeats;
    private Optional<Decimal> decimal;
    private boolean checked = true;

    /** A column's last text, since labels tend to repeat from row to row. */
    private record Repeat(byte[] bytes, String text) {}

    CsvRows(Lines lines, Dialect dialect, String name, Decoder decoder, boolean shortRows) {
        this.shortRows = shortRows;
        this.lines = lines;
        this.dialect = dialect;
        this.name = name;
        this.decoder = decoder;
        cells = new Cells(dialect.delimiter());
        width = dialect.columns().size();
        repeats = new Repeat[width];
        decimal = dialect.decimal();
    }

    @Override
    public boolean next() {
        check();
        while (lines.next()) {
            cells.reset(lines.buffer(), lines.start(), lines.end());
            if (lines.number() > dialect.skippedLines() && !isBlankOrComment()) {
                checked = false;
                return true;
            }
        }
        return false;
    }

    private boolean isBlankOrComment() {
        byte first = lines.buffer()[lines.start()];
        if (first == '#') {
            // A unit may be called #1.
            return cells.count() != width || lines.buffer()[lines.start() + 1] == ' ';
        }
        if (first >= '-' && first != ';' && first != '|') {
            return false;
        }
        for (int cell = 0; cells.reach(cell); cell++) {
            if (!cells.text(cell, decoder).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a row whose cells do not line up with the header. */
    private void check() {
        if (!checked) {
            checked = true;
            reach(width - 1);
            boolean fits = true;
            for (int cell = width; cell < cells.count(); cell++) {
                fits &= cells.start(cell) == cells.end(cell);
            }
            if (!fits) {
                throw misfit();
            }
        }
    }

    private void reach(int column) {
        boolean found = cells.reach(column);
        while (cells.hasUnclosedQuote()) {
            long opened = lines.number();
            int length = lines.end() - lines.start();
            if (length > 1 << 16 || !lines.extend()) {
                throw new BadInputException(
                        "A quote that opens at or before line %d of %s is never closed.", opened, name);
            }
            found = cells.reset(lines.buffer(), lines.start(), lines.end()).reach(column);
        }
        if (!found && !shortRows) {
            throw misfit();
        }
        if (!found) {
            cells.padTo(width);
        }
    }

    private BadInputException misfit() {
        return new BadInputException(
                "There is a fault in %s: it has %s, where the table has %s. Check that the line is whole, and"
                        + " that any cell with a"
                        + " separator in it is in quotes.",
                place(), Words.count(cells.count(), "cell"), Words.count(width, "column"));
    }

    /** Reaches a cell, having made sure that a fault in it is not just a row out of line. */
    private String checkedText(int column) {
        check();
        reach(column);
        return cells.text(column, decoder);
    }

    @Override
    public boolean isMissing(int column) {
        reach(column);
        int start = cells.start(column);
        if (start < cells.end(column) && cells.bytes()[start] >= '0' && cells.bytes()[start] <= '9') {
            return false;
        }
        String text = label(column);
        // Among words, NA is one more word: there are genes called nan and na.
        return isText(column) ? text.isEmpty() : Tokens.isMissing(text);
    }

    private boolean isText(int column) {
        return dialect.columns().get(column).type() == Column.Type.TEXT;
    }

    @Override
    public String text(int column) {
        reach(column);
        String text = label(column);
        return !isText(column) && !cells.isQuoted(column) && text.compareTo(":") > 0 && Tokens.isMissing(text)
                ? ""
                : text;
    }

    private String label(int column) {
        Repeat last = repeats[column];
        if (last == null
                || !Arrays.equals(
                        last.bytes, 0, last.bytes.length, cells.bytes(), cells.start(column), cells.end(column))) {
            last = new Repeat(
                    Arrays.copyOfRange(cells.bytes(), cells.start(column), cells.end(column)),
                    cells.text(column, decoder));
            repeats[column] = last;
        }
        return last.text;
    }

    @Override
    public double number(int column) {
        reach(column);
        byte[] bytes = cells.bytes();
        int start = cells.start(column);
        int end = cells.end(column);
        int first = bytes[start] == '-' ? start + 1 : start;
        long digits = 0;
        int point = -1;
        int at = first;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (bytes[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int count = at - first - (point < 0 ? 0 : 1);
        if (count == 0 || at < end && !isExponent(bytes, at, end)) {
            return unusualNumber(column);
        }
        if (point >= 0) {
            requireMark(Decimal.POINT, column);
        }
        if (at < end || count > EXACT_DIGITS) {
            return NumberInput.parseDouble(new String(bytes, start, end - start, StandardCharsets.ISO_8859_1), true);
        }
        // Both numbers are exact, so their quotient is rounded correctly.
        double size = point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
        return first > start ? -size : size;
    }

    private static boolean isExponent(byte[] bytes, int from, int end) {
        int at = bytes[from + 1] == '-' || bytes[from + 1] == '+' ? from + 2 : from + 1;
        boolean valid = (bytes[from] | 32) == 'e' && at < end;
        for (; at < end; at++) {
            valid &= bytes[at] >= '0' && bytes[at] <= '9';
        }
        return valid;
    }

    private double unusualNumber(int column) {
        String text = checkedText(column);
        if (Tokens.hasDecimalComma(text) && !isText(column)) {
            if (decimal.isEmpty() && dialect.delimiter() != ';' && Tokens.isAmbiguous(text)) {
                throw new BadInputException(
                        "In %s, %s could have a decimal comma or a thousands separator. Use %s, or save the"
                                + " numbers without separators.",
                        place(), Words.quote(text), FileKeys.DECIMAL.is("comma"));
            }
            requireMark(Decimal.COMMA, column);
        }
        return text.isEmpty() ? Double.NaN : Tokens.value(text);
    }

    private void requireMark(Decimal mark, int column) {
        if (decimal.isEmpty()) {
            decimal = Optional.of(mark);
        } else if (decimal.get() != mark) {
            throw new BadInputException(
                    "In %s, %s has a %s, but the file's decimal mark is a %s. Use one decimal mark, and no thousands"
                            + " separators.",
                    place(), Words.quote(cells.text(column, decoder)), Spelling.of(mark), Spelling.of(decimal.get()));
        }
    }

    @Override
    public boolean spins(int first, int count, long[] ones, long[] zeros) {
        int start = cells.startOfRest(first);
        if (start >= 0 && !cells.hasUnclosedQuote()) {
            int end =
                    SpinScanner.scan(cells.bytes(), start, lines.end(), (byte) dialect.delimiter(), count, ones, zeros);
            if (end >= 0) {
                checked |= end == lines.end() && first + count == width;
                return true;
            }
        }
        return Rows.super.spins(first, count, ones, zeros);
    }

    @Override
    public double progress() {
        return lines.progress();
    }

    @Override
    public String place() {
        return "line " + lines.number() + " of " + name;
    }

    @Override
    public void close() {
        lines.close();
    }
}
