package org.kineticising.formats.csv;

import java.util.Arrays;

/** One line, split into cells only as far as they are asked for. Cells are trimmed, and may be quoted. */
final class Cells {
    private final byte delimiter;
    private byte[] bytes;
    private int end;
    /** Where the next cell starts. Past the end, there is none. */
    private int position;

    private int count;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private boolean unclosed;

    /**
     * @param delimiter a space stands for any run of spaces and tabs
     */
    Cells(char delimiter) {
        this.delimiter = (byte) delimiter;
    }

    Cells reset(byte[] line, int from, int to) {
        bytes = line;
        position = from;
        end = to;
        count = 0;
        unclosed = false;
        return this;
    }

    /** Whether the line has this cell. */
    boolean reach(int cell) {
        while (count <= cell && position <= end) {
            split();
        }
        return cell < count;
    }

    int count() {
        reach(Integer.MAX_VALUE);
        return count;
    }

    /** Whether a cell that has been reached opens a quote that the line does not close. */
    boolean hasUnclosedQuote() {
        return unclosed;
    }

    /** Adds empty cells to a line that has been split to its end. */
    void padTo(int width) {
        while (count < width) {
            position = end;
            split();
        }
    }

    private boolean isPadding(byte value) {
        return value == ' ' || value == '\t' && delimiter != '\t';
    }

    private int skipPadding(int from) {
        int at = from;
        while (at < end && isPadding(bytes[at])) {
            at++;
        }
        return at;
    }

    private void split() {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        int from = skipPadding(position);
        int closing = from < end && bytes[from] == '"' ? closingQuote(from + 1) : -1;
        int at = Math.max(from, closing);
        while (at < end && bytes[at] != delimiter && !(delimiter == ' ' && bytes[at] == '\t')) {
            at++;
        }
        position = delimiter == ' ' && skipPadding(at) == end ? end + 1 : at + 1;
        while (at > from && isPadding(bytes[at - 1])) {
            at--;
        }
        // Text after the closing quote makes the quotes part of the cell.
        quoted[count] = closing >= 0 && closing == at - 1;
        starts[count] = quoted[count] ? from + 1 : from;
        ends[count] = quoted[count] ? closing : at;
        count++;
    }

    private int closingQuote(int from) {
        for (int at = from; at < end; at++) {
            if (bytes[at] == '"' && (++at == end || bytes[at] != '"')) {
                return at - 1;
            }
        }
        unclosed = true;
        return -1;
    }

    /** Where the next cell that has not been split off starts, if that is the given one, or else −1. */
    int startOfRest(int cell) {
        return (cell == 0 || reach(cell - 1)) && count == cell && position <= end ? position : -1;
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isQuoted(int cell) {
        return quoted[cell];
    }

    /** A cell's text, without its quotes or the apostrophe that kept a spreadsheet from running it. */
    String text(int cell, Decoder decoder) {
        String text = decoder.decode(bytes, starts[cell], ends[cell]);
        return FormulaGuard.remove(Decoder.tidy(quoted[cell] ? text.replace("\"\"", "\"") : text));
    }
}
