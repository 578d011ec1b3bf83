package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A column of an input, held in memory. Its first distinct cells keep their spelling, so 007 and 1.10 stay names. */
public final class StoredColumn {
    private static final int SPELLINGS_PER_TABLE = 200_000;

    private final Column column;
    private final int index;
    private final int mostSpellings;
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> spellings = new ArrayList<>();
    private final Doubles meanings = new Doubles();

    /** A character for each row, as long as the spellings are few. */
    private final StringBuilder coded = new StringBuilder();

    private final Doubles numbers = new Doubles();
    private final Map<Integer, String> texts = new HashMap<>();
    private boolean empty = true;

    public StoredColumn(Table table, int index) {
        column = table.columns().get(index);
        this.index = index;
        mostSpellings = Math.max(
                256,
                Math.min(Limits.UNITS, SPELLINGS_PER_TABLE / table.columns().size()));
    }

    public void add(Rows row) {
        boolean missing = row.isMissing(index);
        empty &= missing;
        if (spellings.size() < mostSpellings) {
            coded.append((char) (int) codes.computeIfAbsent(missing ? "" : row.text(index), added -> {
                spellings.add(added);
                meanings.add(row.number(index));
                return spellings.size() - 1;
            }));
            return;
        }
        double number = row.number(index);
        if (!missing && (column.type() == Column.Type.TEXT || Double.isNaN(number))) {
            texts.put(numbers.size(), row.text(index));
        }
        numbers.add(number);
    }

    boolean isEmpty() {
        return empty;
    }

    Column column() {
        return column;
    }

    double number(int row) {
        return row < coded.length() ? meanings.get(coded.charAt(row)) : numbers.get(row - coded.length());
    }

    boolean isMissing(int row) {
        return Double.isNaN(number(row)) && text(row).isEmpty();
    }

    String text(int row) {
        if (row < coded.length()) {
            return spellings.get(coded.charAt(row));
        }
        String text = texts.get(row - coded.length());
        return text != null ? text : Double.isNaN(number(row)) ? "" : Numbers.format(number(row));
    }

    /** It is text if any cell would change as a number. */
    public Attribute named(String name) {
        boolean text = !texts.isEmpty()
                || IntStream.range(0, spellings.size())
                        .anyMatch(code -> !spellings.get(code).isEmpty()
                                && (Double.isNaN(meanings.get(code)) || Names.looksLikeName(spellings.get(code))));
        return new Attribute(new Column(name, text ? Column.Type.TEXT : column.type()), this::number, this::text);
    }
}
