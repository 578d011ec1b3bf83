package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kineticising.steps.data.Scope;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** What a method gave for each scope. {@link #of} is the one loop over scopes, so no method knows of them. */
public record Results<R>(List<Scope.Key> keys, Map<Scope, R> byScope) {
    private static final int MOST_NAMED = 30;
    private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|and [\\d,]+ more|[^a-rt-z]");

    /** A warning as it first came, and the scopes that had one like it. */
    private record Heard(String warning, List<Scope> scopes) {}

    /** Of a whole input, or the columns of a result ahead of a run. */
    public static <R> Results<R> single(List<Scope.Key> keys, R result) {
        return new Results<>(keys, Map.of(Scope.NONE, result));
    }

    /** Errors and warnings name their scope. A warning of one kind comes once, however many scopes it concerns. */
    public static <R> Results<R> of(
            List<Scope.Key> keys, List<Scope> scopes, Context context, BiFunction<Scope, Context, R> method) {
        if (scopes.size() == 1) {
            return new Results<>(keys, Map.of(scopes.get(0), method.apply(scopes.get(0), context)));
        }
        Map<Scope, R> results = new LinkedHashMap<>();
        Map<String, Heard> warnings = new LinkedHashMap<>();
        for (Scope scope : scopes) {
            Context own = context.part((double) results.size() / scopes.size(), (results.size() + 1.0) / scopes.size())
                    .heardBy(warning -> warnings.computeIfAbsent(
                                    PARTICULARS.matcher(warning).replaceAll(""),
                                    kind -> new Heard(warning, new ArrayList<>()))
                            .scopes
                            .add(scope));
            try {
                results.put(scope, method.apply(scope, own));
            } catch (BadInputException fault) {
                throw new BadInputException("In %s: %s", scope.phrase(), fault.wording());
            }
        }
        warnings.values()
                .forEach(heard -> context.warn(
                        "%s", worded(heard, keys.size() == 1 ? keys.get(0).column() : "network", scopes.size())));
        return new Results<>(keys, results);
    }

    private static String worded(Heard heard, String noun, int all) {
        List<Scope> others = heard.scopes.stream().distinct().skip(1).toList();
        String named = others.stream()
                .limit(MOST_NAMED)
                .map(scope -> Words.quote(scope.label()))
                .collect(Collectors.joining(", "));
        return ("In " + heard.scopes.get(0).phrase() + ": " + heard.warning).replaceFirst("\": In (?=well \")", "\", ")
                + (others.isEmpty()
                        ? ""
                        : others.size() == all - 1 && all > 2
                                ? " Likewise in all " + Words.count(all, noun) + "."
                                : " Likewise in " + noun + (others.size() > 1 ? "s " : " ") + named
                                        + (others.size() > MOST_NAMED ? " and more." : "."));
    }

    /** The results of the scopes within scopes, such as the wells of each recording. */
    public static <R> Results<R> flat(Results<Results<R>> outer) {
        List<Scope.Key> keys = new ArrayList<>(outer.keys);
        Map<Scope, R> all = new LinkedHashMap<>();
        outer.byScope.forEach((wide, inner) -> {
            keys.addAll(inner.keys);
            inner.byScope.forEach((scope, result) -> all.put(scope.within(wide), result));
        });
        return new Results<>(keys, all);
    }

    /** Runs a further method on each result. */
    public <T> Results<T> map(Context context, BiFunction<R, Context, T> method) {
        return of(keys, List.copyOf(byScope.keySet()), context, (scope, own) -> method.apply(byScope.get(scope), own));
    }

    public Collection<R> values() {
        return byScope.values();
    }

    /** One of the results' tables for all scopes, with the keys in front. */
    public Table stack(Function<R, Table> output) {
        List<Scope.Key> all = new ArrayList<>(keys);
        List<Stack.Part> parts = new ArrayList<>();
        byScope.forEach((scope, result) -> {
            Table table = output.apply(result);
            all.addAll(Stack.keysOf(table));
            parts.addAll(Stack.partsOf(table, scope));
        });
        return Stack.of("the table", all, parts);
    }
}
