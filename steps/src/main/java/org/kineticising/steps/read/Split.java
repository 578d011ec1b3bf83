package org.kineticising.steps.read;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/**
 * An input by its scopes. Where the rows of a scope lie together, one scope at a time is in memory.
 *
 * @param columns where each key is
 * @param needed for a scope's rows, which columns stay though they are empty there
 */
public record Split(Table table, Map<Scope.Key, Integer> columns, Function<Table, Predicate<String>> needed) {
    /** What KNIME's Loop End calls the column that tells its rounds apart. */
    private static final String ROUND = "Iteration";

    /**
     * Finds the key columns. One that an option names keeps that role.
     *
     * @param isKey tells whether a column of numbers is a key, and not a unit of that name
     */
    public static <O> Split of(Table table, List<Scope.Key> keys, OptionSet<O> set, O options, IntPredicate isKey) {
        List<String> named = set.options().stream()
                .filter(option -> option.name().contains("column"))
                .flatMap(option ->
                        Stream.of(option.text(options).toLowerCase(Locale.ROOT).split(" *, *")))
                .toList();
        Header header = new Header(table);
        Map<Scope.Key, Integer> columns = new EnumMap<>(Scope.Key.class);
        // Several files stay apart whatever the options.
        boolean files = keys.isEmpty() && Stack.keysOf(table).equals(List.of(Scope.Key.RECORDING));
        for (Scope.Key key : files ? Stack.keysOf(table) : keys) {
            String name = key == Scope.Key.RECORDING && !header.has(key.column()) ? ROUND : key.column();
            int column = named.contains(name.toLowerCase(Locale.ROOT)) ? -1 : header.find(name);
            if (column >= 0 && (header.type(column) == Column.Type.TEXT || isKey.test(column))) {
                columns.put(key, column);
            }
        }
        return new Split(table, columns, part -> name -> false);
    }

    /** Whether it has come in these very parts. */
    private boolean isStacked() {
        return table instanceof Stack stack
                && stack.keys().equals(keys())
                && stack.parts().stream()
                        .allMatch(part -> part.scope().equals(part.scope().only(keys())));
    }

    public List<Scope.Key> keys() {
        return List.copyOf(columns.keySet());
    }

    /** The columns that the parts have between them, for a check ahead of the run. */
    public Table shape() {
        return columns.isEmpty() ? table : new StoredTable(table, others());
    }

    /** The columns of a step's results, from those that it gives for one scope. */
    public <R> Results<R> preview(R result) {
        return Results.single(keys(), result);
    }

    private int[] others() {
        return IntStream.range(0, table.columns().size())
                .filter(column -> !columns.containsValue(column))
                .toArray();
    }

    public Scope scopeOf(Rows row) {
        Scope scope = Scope.NONE;
        for (Map.Entry<Scope.Key, Integer> key : columns.entrySet()) {
            scope = scope.with(
                    key.getKey(),
                    row.isMissing(key.getValue())
                            ? ""
                            : row.text(key.getValue()).strip());
        }
        return scope;
    }

    /** Runs a method on each scope's rows, which come without the keys. */
    public <R> Results<R> run(Context context, BiFunction<Table, Context, R> method) {
        return runScoped(context, (scope, part, own) -> method.apply(part, own));
    }

    /** A method that matches another input to the scope. */
    public interface Scoped<R> {
        R apply(Scope scope, Table part, Context context);
    }

    public <R> Results<R> runScoped(Context context, Scoped<R> method) {
        if (isStacked()) {
            Map<Scope, Stack.Part> parts = new LinkedHashMap<>();
            ((Stack) table).parts().forEach(part -> parts.put(part.scope(), part));
            return Results.of(
                    keys(),
                    List.copyOf(parts.keySet()),
                    context,
                    (scope, own) -> method.apply(scope, parts.get(scope).table().get(), own));
        }
        Map<Scope, Long> ends = columns.isEmpty() ? Map.of() : ends(context.part(0, 0.1, "Reading " + table.name()));
        if (ends.isEmpty()) {
            return Results.single(List.of(), method.apply(Scope.NONE, table, context));
        }
        announce(keys(), ends.size(), table.name(), context);
        List<Scope> scopes =
                ends.keySet().stream().sorted(Comparator.comparing(ends::get)).toList();
        Map<Scope, StoredTable> open = new HashMap<>();
        int[] others = others();
        try (Reading reading = new Reading(table, context.quiet())) {
            return Results.of(keys(), scopes, context.part(0.1, 1), (scope, own) -> {
                while (reading.count() < ends.get(scope) && reading.next()) {
                    open.computeIfAbsent(scopeOf(reading.rows()), added -> new StoredTable(table, others))
                            .add(reading.rows(), reading.count());
                }
                StoredTable part = open.remove(scope);
                return method.apply(scope, part.trimmed(needed.apply(part)), own);
            });
        }
    }

    /** Each scope's last row. Empty if every row has its own, as where a column of wells names the units. */
    private Map<Scope, Long> ends(Context context) {
        Map<Scope, Long> ends = new HashMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                ends.put(scopeOf(reading.rows()), reading.count());
            }
            return ends.size() == reading.count() && ends.size() > 1 ? Map.of() : ends;
        }
    }

    public static void announce(List<Scope.Key> keys, int count, String name, Context context) {
        if (count > 1) {
            context.note(
                    "Split %s by %s into %,d parts, and took each by itself. %s ignores such columns.",
                    name,
                    keys.stream().map(Scope.Key::column).collect(Collectors.joining(" and ")),
                    count,
                    Keys.NO_SPLIT);
        }
    }

    /** Reads an input that goes with another, and gives its one part for each scope of that. */
    public Function<Scope, Table> matching(Context context) {
        Map<Scope, Table> parts = run(context.quiet(), (part, own) -> part).byScope();
        return scope -> {
            List<Scope> found = parts.keySet().stream().filter(scope::agrees).toList();
            if (found.size() != 1) {
                throw new BadInputException(
                        "%s has %s that would go with this network, and one is needed. Give both tables the same"
                                + " columns \"recording\", \"well\" and \"epoch\", or keep the rows of one.",
                        table.name(), Words.count(found.size(), "recording"));
            }
            return parts.get(found.get(0));
        };
    }
}
