package org.kineticising.formats.csv;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;

/** The first lines of a file that are not blank, from which its layout is worked out. */
final class Sample {
    /** A delimiter that no line holds. */
    static final char NO_DELIMITER = '\n';

    private static final int LINES = 300;
    private static final int BYTES = 1 << 14;
    private static final int MOST_CELLS = 1_000_000;
    private static final int FEWEST_LINES = 12;
    private static final String DELIMITERS = "\t;|,";

    private final List<Line> lines = new ArrayList<>();
    private final Decoder decoder = new Decoder("", Context.silent());

    private record Line(long number, byte[] bytes) {}

    /**
     * @param number the line's number in the file
     */
    record Row(long number, List<String> cells, boolean comment, boolean quoted) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    Sample(Lines source) {
        long size = 0;
        while (lines.size() < LINES
                && (size < BYTES || lines.size() < FEWEST_LINES && size < 256L * BYTES)
                && source.next()) {
            long number = source.number();
            while (endsInQuotes(source) && source.extend()) {
                number = source.number();
            }
            byte[] bytes = Arrays.copyOfRange(source.buffer(), source.start(), source.end());
            if (!Decoder.trim(decoder.decode(bytes, 0, bytes.length)).isEmpty()) {
                lines.add(new Line(number, bytes));
                size += bytes[0] == '#' ? 0 : bytes.length;
            }
        }
    }

    // Whatever the delimiter is, a quote that opens a cell follows one or starts the line.
    private static boolean endsInQuotes(Lines source) {
        byte[] bytes = source.buffer();
        boolean open = false;
        for (int at = source.start(); at < source.end() && bytes[source.start()] != '#'; at++) {
            if (bytes[at] == '"' && (open || at == source.start() || (DELIMITERS + '"').indexOf(bytes[at - 1]) >= 0)) {
                open = !open;
            }
        }
        return open && source.end() - source.start() < 4 * BYTES;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    List<String> texts() {
        return lines.stream()
                .map(line -> decoder.decode(line.bytes, 0, line.bytes.length))
                .toList();
    }

    List<Row> rows(char delimiter) {
        Cells cells = new Cells(delimiter);
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            cells.reset(line.bytes, 0, line.bytes.length);
            if (cells.reach(MOST_CELLS)) {
                throw new BadInputException(
                        "Line %d has over a million cells, which is the limit. Save the table with a row"
                                + " per time step.",
                        line.number);
            }
            List<String> texts = IntStream.range(0, cells.count())
                    .mapToObj(cell -> cells.text(cell, decoder))
                    .toList();
            Row row = new Row(line.number, texts, line.bytes[0] == '#', cells.isQuoted(cells.count() - 1));
            if (row.filled() > 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The delimiter that makes the most cells numbers, and then the most lines alike. */
    char delimiter() {
        String first = Decoder.trim(decoder.decode(lines.get(0).bytes, 0, lines.get(0).bytes.length));
        if (first.matches("\"?sep=[,;|]\"?")) {
            return first.charAt(first.indexOf('=') + 1);
        }
        char best = NO_DELIMITER;
        long bestScore = 0;
        for (char candidate : DELIMITERS.toCharArray()) {
            long score = occurs(candidate) ? score(rows(candidate)) : 0;
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        if (best == ',' && commasAreDecimal()) {
            best = NO_DELIMITER;
        }
        return best == NO_DELIMITER && occurs(' ') && width(rows(' ')) > 1 ? ' ' : best;
    }

    private boolean occurs(char character) {
        return lines.stream()
                .anyMatch(line -> new String(line.bytes, StandardCharsets.ISO_8859_1).indexOf(character) >= 0);
    }

    private static long score(List<Row> rows) {
        int width = width(rows);
        long score = 0;
        for (Row row : rows) {
            if (width > 1 && row.cells.size() == width) {
                score += 1
                        + LINES
                                * row.cells.stream()
                                        .limit(50)
                                        .filter(cell -> Tokens.isNumber(cell) || Tokens.isGrouped(cell))
                                        .count();
            }
        }
        return score;
    }

    /** Whether a header without commas stands over cells whose commas all sit inside numbers. */
    private boolean commasAreDecimal() {
        List<Row> rows = rows(' ').stream().filter(row -> !row.comment).toList();
        return !rows.isEmpty()
                && rows.get(0).cells.stream().noneMatch(cell -> cell.contains(","))
                && rows.get(0).cells.size() == width(rows)
                && rows.stream()
                        .flatMap(row -> row.cells.stream())
                        .allMatch(cell -> !cell.contains(",") || Tokens.hasDecimalComma(cell) || rows.get(0).quoted);
    }

    /** The commonest number of cells in a line. Later lines break ties, since titles come first. */
    static int width(List<Row> rows) {
        boolean allComments = rows.stream().allMatch(Row::comment);
        Map<Integer, Integer> counts = new HashMap<>();
        int width = 0;
        for (Row row : rows) {
            if ((allComments || !row.comment)
                    && counts.merge(row.cells.size(), 1, Integer::sum) >= counts.getOrDefault(width, 0)) {
                width = row.cells.size();
            }
        }
        // Columns of unequal length make the lines ever shorter.
        boolean ragged = rows.size() > 2
                && rows.get(0).cells.size() == rows.get(1).cells.size()
                && rows.get(1).cells.stream().allMatch(Tokens::isNumber)
                && IntStream.range(1, rows.size())
                        .allMatch(row -> rows.get(row).cells.size()
                                <= rows.get(row - 1).cells.size());
        return ragged ? rows.get(0).cells.size() : width;
    }
}
