package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/** Finds a table's own columns by name, in any letter case. The columns that are left over are its units. */
public final class Header {
    static final String SUFFIX = " (unit)";
    // What R, pandas, readr and KNIME call a column of row names once it has been through a file.
    private static final Pattern ROW_NAMES =
            Pattern.compile("|unnamed: ?0|\\.\\.\\.1|row ?id|<row ?id>", Pattern.CASE_INSENSITIVE);

    private static final List<String> KEYS =
            Scope.Key.NAMED.stream().map(Scope.Key::column).toList();

    private final Table table;
    private final List<Column> columns;
    private final String[] words;
    private final BitSet taken = new BitSet();

    /** The columns that hold units, and the units' names. */
    public record Units(int[] columns, List<String> names) {}

    public Header(Table table) {
        this.table = table;
        columns = table.columns();
        words = new String[columns.size()];
        for (int column = 0;
                column < columns.size() && ROW_NAMES.matcher(name(column)).matches();
                column++) {
            taken.set(column);
        }
    }

    public String name(int column) {
        return columns.get(column).name().strip();
    }

    public Column.Type type(int column) {
        return columns.get(column).type();
    }

    /** The column of row names, or −1. */
    public int rowNames() {
        int column = -1;
        while (column + 1 < columns.size()
                && ROW_NAMES.matcher(name(column + 1)).matches()) {
            column++;
        }
        return column;
    }

    /** The columns that nothing has claimed yet. */
    public int[] free() {
        return IntStream.range(0, columns.size())
                .filter(column -> !taken.get(column))
                .toArray();
    }

    public boolean has(String name) {
        return Arrays.stream(free()).anyMatch(column -> name(column).equalsIgnoreCase(name));
    }

    /** Claims a column of this name, and returns its index or −1. */
    public int find(String name) {
        int[] matches = Arrays.stream(free())
                .filter(column -> name(column).equalsIgnoreCase(name))
                .toArray();
        if (matches.length > 1) {
            throw new BadInputException(
                    "%s has %d columns called %s. Rename all but one; if one is a unit, call it %s.",
                    table.name(), matches.length, Words.quote(name), Words.quote(name + SUFFIX));
        }
        return matches.length == 0 ? -1 : claim(matches[0]);
    }

    /** Claims the column that an option names or, if the option is blank, the one with the usual name. */
    public int find(String usual, String given, Key option) {
        return given.isBlank() ? find(usual) : named(given, option);
    }

    public int require(String usual, String given, Key option) {
        int column = find(usual, given, option);
        if (column < 0) {
            throw new BadInputException(
                    "%s has no column %s. Its columns are %s. Name the right one with %s.",
                    table.name(), Words.quote(usual), names(), option);
        }
        return column;
    }

    public int named(String name, Key option) {
        int column = IntStream.range(0, columns.size())
                .filter(index -> name(index).equals(name.strip()))
                .findFirst()
                .orElseGet(() -> find(name.strip()));
        if (column < 0) {
            throw new BadInputException(
                    "%s names %s, but %s has no such column. Its columns are %s.",
                    option, Words.quote(name), table.name(), names());
        }
        return claim(column);
    }

    /** Claims the column of this name or, if there is none, those of the names between its commas. */
    public int[] several(String names, Key option) {
        boolean whole = IntStream.range(0, columns.size())
                .anyMatch(column -> name(column).equalsIgnoreCase(names.strip()));
        return Arrays.stream(whole ? new String[] {names} : names.split(",", -1))
                .mapToInt(name -> named(name, option))
                .toArray();
    }

    /** Spellings of a heading, in lower case and with spaces between words, from the best to the worst. */
    public static List<Pattern> headings(String... patterns) {
        return Arrays.stream(patterns).map(Pattern::compile).toList();
    }

    /** The free column with the best of these headings, or −1. */
    public int first(List<Pattern> headings) {
        int[] free = free();
        return headings.stream()
                .flatMapToInt(heading -> Arrays.stream(free)
                        .filter(column -> heading.matcher(words(column)).matches()))
                .findFirst()
                .orElse(-1);
    }

    private String words(int column) {
        if (words[column] == null) {
            words[column] = TimeHeading.words(name(column));
        }
        return words[column];
    }

    /** The free columns that are headed like times. Those that count frames come last. */
    public int[] times() {
        return Arrays.stream(free())
                .filter(column -> TimeHeading.of(name(column)).isPresent())
                .boxed()
                .sorted(Comparator.comparing(
                        column -> TimeHeading.of(name(column)).orElseThrow().countsSteps()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Claims a column, unless it is −1. */
    public int take(int column) {
        return column < 0 ? column : claim(column);
    }

    public int claim(int column) {
        taken.set(column);
        return column;
    }

    public String names() {
        return Words.list(IntStream.range(rowNames() + 1, columns.size())
                .mapToObj(this::name)
                .toList());
    }

    /** The unclaimed columns of numbers. Text columns are skipped with a warning. */
    public Units units(List<String> ownNames, Context context) {
        return units(ownNames, Set.of(), context);
    }

    /**
     * @param known units whose columns count even as text, which is how a reader may type one without any cell
     */
    public Units units(List<String> ownNames, Set<String> known, Context context) {
        return units(ownNames, known, Limits.UNITS, context);
    }

    public Units units(List<String> ownNames, Set<String> known, int most, Context context) {
        List<String> texts = new ArrayList<>();
        Map<String, Integer> units = new LinkedHashMap<>();
        for (int column : free()) {
            if (type(column) == Column.Type.TEXT && !known.contains(unitOf(name(column), ownNames))) {
                texts.add(name(column));
            } else if (name(column).isEmpty()) {
                throw new BadInputException(
                        "Column %d of %s has no name. Name it or remove it.", column + 1, table.name());
            } else if (units.put(unitOf(name(column), ownNames), column) != null) {
                throw new BadInputException(
                        "%s has two columns called %s. Give each unit its own name.",
                        table.name(), Words.quote(name(column)));
            }
        }
        if (units.isEmpty()) {
            throw new BadInputException(
                    "%s has no column of numbers for a unit. Its columns are %s.%s",
                    table.name(), names(), spikeHint());
        }
        limit(units.size(), most, "If each row is a unit, say so with %s.", PatternOptions.UNITS_AS.is("rows"));
        if (!texts.isEmpty()) {
            context.warn(
                    "Ignored %s of text in %s: %s.",
                    Words.count(texts.size(), "column"), table.name(), Words.list(texts));
        }
        return new Units(units.values().stream().mapToInt(Integer::intValue).toArray(), List.copyOf(units.keySet()));
    }

    public static void limit(int units, int most, String advice, Object... arguments) {
        if (most == Limits.UNITS) {
            Limits.units(units, advice, arguments);
        } else if (units > most) {
            throw new BadInputException(
                    "That makes %,d units, and the limit is %,d. %s", units, most, Phrase.of(advice, arguments));
        }
    }

    /** A sentence for errors about patterns, if the table looks like spike times instead. */
    public String spikeHint() {
        boolean spikes = Stream.of("unit", "time")
                .allMatch(own -> IntStream.range(0, columns.size())
                        .anyMatch(column -> name(column).equalsIgnoreCase(own)));
        return spikes ? " If these are spike times, bin them first (Bin Spike Times)." : "";
    }

    /** A column for each unit, with a suffix on those named like one of the table's own columns. */
    public static List<Column> unitColumns(List<String> units, List<String> ownNames, Column.Type type) {
        return units.stream()
                .map(unit -> new Column(clashes(unit, ownNames) ? unit + SUFFIX : unit, type))
                .toList();
    }

    public static String unitOf(String column, List<String> ownNames) {
        boolean escaped = column.endsWith(SUFFIX) && (clashes(column, ownNames) || clashes(column, KEYS));
        return escaped ? withoutSuffix(column) : column;
    }

    // A name that already ends in the suffix clashes too, or it could not be told from an escaped one.
    private static boolean clashes(String name, List<String> ownNames) {
        String stem = name;
        while (stem.endsWith(SUFFIX)) {
            stem = withoutSuffix(stem);
        }
        return ownNames.stream().anyMatch(stem::equalsIgnoreCase)
                || ROW_NAMES.matcher(stem).matches();
    }

    private static String withoutSuffix(String name) {
        return name.substring(0, name.length() - SUFFIX.length());
    }
}
