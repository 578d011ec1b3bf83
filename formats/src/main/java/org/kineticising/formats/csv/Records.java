package org.kineticising.formats.csv;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;

/** The lines of a text that is more than one table, each split into cells. Blank lines are skipped. */
public final class Records implements AutoCloseable {
    private static final int REPORT_EVERY = 1 << 12;
    private static final int LONGEST_QUOTE = 1 << 16;

    private final String name;
    private final Lines lines;
    private final Cells cells;
    private final Decoder decoder;
    private final Context context;
    private boolean commaIsDecimal;

    public Records(TextFile file, char delimiter, Context context) {
        this.context = context;
        name = file.name();
        cells = new Cells(delimiter);
        // Instruments write Windows-1252, in headings such as [µV] that need no warning.
        decoder = new Decoder(name, Context.silent());
        commaIsDecimal = delimiter == ';' || file.options().decimal().equals(Optional.of(CsvOptions.Decimal.COMMA));
        lines = file.lines();
    }

    /** For a format that never separates thousands. */
    public Records withDecimalCommas() {
        commaIsDecimal = true;
        return this;
    }

    public boolean next() {
        while (lines.next()) {
            if (lines.number() % REPORT_EVERY == 0) {
                context.work().progress(lines.progress());
            }
            cells.reset(lines.buffer(), lines.start(), lines.end());
            for (int cell = 0; cells.reach(cell); cell++) {
                if (cells.end(cell) > cells.start(cell) && !text(cell).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes in the lines that a quoted cell runs over. */
    public void joinQuotedLines() {
        while (count() > 0 && cells.hasUnclosedQuote()) {
            if (lines.end() - lines.start() > LONGEST_QUOTE || !lines.extend()) {
                throw fault("A quote is never closed.");
            }
            cells.reset(lines.buffer(), lines.start(), lines.end());
        }
    }

    public int count() {
        return cells.count();
    }

    /** The cell, or an empty text if the line has no such cell. */
    public String text(int cell) {
        return cells.reach(cell) ? cells.text(cell, decoder) : "";
    }

    public List<String> texts() {
        return IntStream.range(0, count()).mapToObj(this::text).toList();
    }

    public boolean isNumber(int cell) {
        return Tokens.isNumber(text(cell));
    }

    /** A finite number, or NaN for a missing cell. */
    public double optionalNumber(int cell) {
        return Tokens.isMissing(text(cell)) ? Double.NaN : number(cell);
    }

    public double number(int cell) {
        String text = text(cell);
        double value = Tokens.value(text);
        if (!Double.isFinite(value)) {
            throw fault("Cell " + (cell + 1) + (text.isEmpty() ? " is empty" : " holds " + Words.quote(text))
                    + ", and must be a number.");
        }
        if (!commaIsDecimal && text.indexOf(',') >= 0 && Tokens.isAmbiguous(text)) {
            throw fault(Phrase.of(
                    "%s could have a decimal comma or a thousands separator. Use %s, or save the numbers"
                            + " without separators.",
                    Words.quote(text), FileKeys.DECIMAL.is("comma")));
        }
        return value;
    }

    public long line() {
        return lines.number();
    }

    public BadInputException fault(String sentences) {
        return fault(Phrase.of("%s", sentences));
    }

    private BadInputException fault(Phrase sentences) {
        return new BadInputException("There is a fault in line %d of %s. %s", lines.number(), name, sentences);
    }

    @Override
    public void close() {
        lines.close();
    }
}
