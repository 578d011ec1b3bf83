package org.kineticising.formats.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.Sample.Row;
import org.kineticising.steps.table.Numbers;

/** Finds where a table starts among titles and comments, and whether its first row names the columns. */
final class HeaderSearch {
    private static final Set<String> KEYWORDS = Set.of(
            "unit", "time", "trial", "source", "target", "coupling", "weight", "field", "statistic", "gene", "neuron");
    private static final int TITLE_LINES = 100;

    private final List<Row> rows;
    private final int width;
    private final long widest;
    private final boolean[] numeric;

    /**
     * @param row the index of the header, or of the first row of data if there is none
     */
    record Start(int row, boolean isHeader) {}

    HeaderSearch(List<Row> rows) {
        this.rows = rows;
        width = Sample.width(rows);
        List<Row> body = rows.subList(rows.size() / 2, rows.size());
        widest = body.stream().mapToLong(Row::filled).max().orElse(0);
        numeric = new boolean[width];
        for (int column = 0; column < width; column++) {
            numeric[column] = !isText(body, column);
        }
    }

    /** Whether most of a column's cells that are not missing are words. One typo does not make a column text. */
    static boolean isText(List<Row> rows, int column) {
        int balance = 0;
        for (Row row : rows) {
            balance += Tokens.isMissing(row.cell(column)) ? 0 : Tokens.isNumber(row.cell(column)) ? -1 : 1;
        }
        return balance > 0;
    }

    Start find(Optional<Boolean> given) {
        int[] full = IntStream.range(0, Math.min(TITLE_LINES, rows.size()))
                .filter(row -> isFull(rows.get(row)))
                .toArray();
        int first = Arrays.stream(full)
                .filter(row -> !rows.get(row).comment())
                .findFirst()
                .orElse(full.length > 0 ? full[0] : 0);
        if (given.equals(Optional.of(false))) {
            return new Start(first, false);
        }
        // A header that uses this program's own column names beats any title above it.
        int best = -1;
        for (int row : full) {
            // A row of data may hold such a word too, as a label.
            boolean label = row > first && isData(rows.get(row));
            best = !label && keywords(rows.get(row)) > (best < 0 ? 0 : keywords(rows.get(best))) ? row : best;
        }
        if (best >= 0 && (!rows.get(best).comment() || keywords(rows.get(best)) > 1 || isData(rows.get(first)))) {
            return new Start(best, true);
        }
        // Lines such as "Rate,30" give way to one that has a word over every column of numbers.
        for (int row = first; row < Math.min(rows.size() - 1, first + TITLE_LINES) && !isData(rows.get(row)); row++) {
            if (!rows.get(row).comment() && isFull(rows.get(row)) && isAllWords(rows.get(row))) {
                return new Start(row, true);
            }
        }
        if (!isData(rows.get(first)) || numbersNameColumns(first)) {
            return new Start(first, true);
        }
        // NumPy writes its header as a comment.
        boolean commented = first > 0 && rows.get(first - 1).comment() && isFull(rows.get(first - 1)) && width > 1;
        return commented ? new Start(first - 1, true) : new Start(first, given.orElse(false));
    }

    /** A row's cells, without the mark that makes it a comment. */
    static List<String> names(Row row, int width) {
        List<String> names = new ArrayList<>(row.cells());
        if (row.comment()) {
            names.set(0, names.get(0).replaceFirst("^#+( +|$|(?=\\p{L}))", ""));
            if (names.get(0).isEmpty() && names.size() > width) {
                names.remove(0);
            }
        }
        return names;
    }

    /** Whether a row has a cell for about every column. R leaves out the one above the row names. */
    private boolean isFull(Row row) {
        List<String> names = names(row, width);
        long filled = names.stream().filter(name -> !name.isEmpty()).count();

        if (names.size() < width - 1
                || filled > width && keywords(row) == 0
                || row.cell(0).startsWith("sep=")) {
            return false;
        }
        boolean title = filled == 1 && widest > 1 && !names.get(0).isEmpty() && !Tokens.isNumber(names.get(0));
        return !title && (2 * filled >= widest || !row.cell(width - 1).isEmpty() || isData(row)) || keywords(row) > 1;
    }

    private long keywords(Row row) {
        return names(row, width).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .filter(KEYWORDS::contains)
                .count();
    }

    private static boolean isAllWords(Row row) {
        return row.cells().stream().noneMatch(Tokens::isNumber);
    }

    private boolean isData(Row row) {
        return row.cells().size() == width
                && IntStream.range(0, width).anyMatch(column -> numeric[column] && Tokens.isNumber(row.cell(column)))
                && IntStream.range(0, width)
                        .allMatch(column -> !numeric[column]
                                || Tokens.isMissing(row.cell(column))
                                || Tokens.isNumber(row.cell(column)));
    }

    /** Whether a row of numbers differs in kind from those below it, as the numbers of units or of times do. */
    private boolean numbersNameColumns(int index) {
        Row row = rows.get(index);
        List<Row> below = rows.subList(index + 1, rows.size());
        if (below.isEmpty() || Set.copyOf(row.cells()).size() < width) {
            return false;
        }
        if (row.quoted() && !below.get(0).quoted()
                || row.cell(0).isEmpty()
                        && (width > 2 || below.get(0).cell(0).equals("0"))
                        && below.stream().noneMatch(other -> other.cell(0).isEmpty())) {
            return true;
        }
        DoublePredicate isState = value -> Double.isNaN(value) || value == 0 || Math.abs(value) == 1;
        int[] columns =
                IntStream.range(0, width).filter(column -> numeric[column]).toArray();
        IntFunction<DoubleStream> values =
                column -> below.stream().mapToDouble(other -> Tokens.value(other.cell(column)));
        boolean overStates =
                Arrays.stream(columns).allMatch(column -> values.apply(column).allMatch(isState))
                        && !Arrays.stream(columns)
                                .mapToDouble(column -> Tokens.value(row.cell(column)))
                                .allMatch(isState);
        boolean overFractions = columns.length > 1
                && Arrays.stream(columns)
                        .allMatch(column -> row.cell(column).matches("\\d+")
                                && 2
                                                * values.apply(column)
                                                        .filter(value -> !Numbers.isWhole(value))
                                                        .count()
                                        > below.size());
        return overStates || overFractions;
    }
}
