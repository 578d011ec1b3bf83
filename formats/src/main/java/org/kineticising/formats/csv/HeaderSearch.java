package org.kineticising.formats.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kineticising.formats.csv.Sample.Row;
import org.kineticising.steps.table.Numbers;

/**
 * Finds where a table starts among titles and comments. Each row that is wide enough gets a score as the header, and
 * the earliest of the best is taken. If none scores, the table has no header.
 */
final class HeaderSearch {
    private static final Set<String> KEYWORDS = Set.of(
            "unit", "time", "trial", "source", "target", "coupling", "weight", "field", "statistic", "gene", "neuron");
    /** What stands over the names of genes, beside times that may repeat. */
    private static final Pattern NAMES = Pattern.compile(
            "(?i)((gene|probe|transcript|feature|locus)s?[ _.]?)?(ids?|names?|symbols?)|genes|y?orf|probe|locus");

    private static final int TITLE_LINES = 100;

    // Each kind of evidence outweighs all the weaker ones together.
    private static final int KEYWORD = 4;
    private static final int UNLIKE_DATA = 2;
    private static final int HINT = 1;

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
            numeric[column] = !isText(
                    isBlank(body, column) ? rows.subList(Math.min(1, rows.size() - 1), rows.size()) : body, column);
        }
    }

    static boolean isBlank(List<Row> rows, int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty());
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
        int best = first;
        int bestScore = 0;
        boolean belowData = false;
        for (int row : given.orElse(true) ? full : new int[0]) {
            int score = score(row, first, belowData);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
            belowData |= row >= first && isData(rows.get(row));
        }
        return new Start(best, bestScore > 0 || given.orElseGet(() -> !isData(rows.get(first))));
    }

    /**
     * How much speaks for a row as the header: this program's own column names, then cells unlike those below, and
     * then a hint: words alone, which a setting such as "Rate,30" lacks, or the place of NumPy's commented header.
     *
     * @param first the first row that is wide enough and no comment
     */
    private int score(int index, int first, boolean belowData) {
        Row row = rows.get(index);
        int keywords = (int) keywords(row);
        if (index > first && isData(row)) {
            return 0;
        }
        if (row.comment()) {
            // Prose may use one keyword by chance.
            boolean hint = index <= first && (keywords > 0 || index == first - 1 && width > 1);
            return KEYWORD * Math.max(0, keywords - 1) + (hint ? HINT : 0);
        }
        boolean heads = !belowData && (index == first || index < rows.size() - 1);
        return KEYWORD * keywords
                + (heads && (!isData(row) || numbersNameColumns(index)) ? UNLIKE_DATA : 0)
                + (heads && isAllWords(row) ? HINT : 0);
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
        if (width > 2 && !numeric[0] && NAMES.matcher(row.cell(0)).matches()) {
            return true;
        }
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
