package org.kineticising.steps.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Joins a table of measures to the design of its study: which recording, well or epoch had which treatment. */
public final class Design {
    private static final List<String> KEYS = List.of("recording", "well", "epoch", "unit");
    private static final Pattern FILE_ENDING = Pattern.compile("(\\.(csv|tsv|txt|nwb|mat|npy|xlsx|gz))+$");

    private Design() {}

    /**
     * The rows that have a partner, with the design's columns beside their own.
     *
     * @param used the design's columns that the comparison goes by, the groups' first
     */
    public static Sheet join(Sheet measures, Sheet design, List<String> used, Context context) {
        List<String> keys = keys(measures, design, used);
        Map<List<String>, Integer> partners = new LinkedHashMap<>();
        design.rows()
                .filter(row -> !design.has(used.get(0))
                        || !design.text(used.get(0), row).isEmpty())
                .forEach(row -> {
                    int first = partners.computeIfAbsent(key(design, keys, row), added -> row);
                    used.stream()
                            .filter(column -> !design.text(column, row).equals(design.text(column, first)))
                            .findFirst()
                            .ifPresent(column -> {
                                throw new BadInputException(
                                        "%s lists %s twice, with %s and with %s under %s. Add a column"
                                                + " \"recording\" with each file's name, or keep one row.",
                                        design.name(),
                                        Words.quote(label(design, keys, row)),
                                        Words.quote(design.text(column, first)),
                                        Words.quote(design.text(column, row)),
                                        Words.quote(column));
                            });
                });
        int[] found = measures.rows()
                .map(row -> partners.getOrDefault(key(measures, keys, row), -1))
                .toArray();
        int[] kept = measures.rows().filter(row -> found[row] >= 0).toArray();
        List<String> alone = measures.rows()
                .filter(row -> found[row] < 0)
                .mapToObj(row -> label(measures, keys, row))
                .distinct()
                .toList();
        Set<Integer> met = Arrays.stream(found).boxed().collect(Collectors.toSet());
        List<String> unmet = partners.values().stream()
                .filter(row -> !met.contains(row))
                .map(row -> label(design, keys, row))
                .toList();
        if (kept.length == 0) {
            throw new BadInputException(
                    "No row of %s has a partner in %s, by %s. The first has %s, and the second %s.",
                    measures.name(), design.name(), Words.list(keys), Words.list(alone), Words.list(unmet));
        }
        if (!alone.isEmpty()) {
            context.warn(
                    "Left out of %s, since %s gives them no group: %s.",
                    measures.name(), design.name(), Words.list(alone));
        }
        if (!unmet.isEmpty()) {
            context.warn(
                    "%s has no row for %,d of the design's: %s. A well in which nothing fired may"
                            + " be missing from its file,"
                            + " and its group then seems more active than it was.",
                    measures.name(), unmet.size(), Words.list(unmet));
        }
        Attributes added = design.columns()
                .select(Arrays.stream(kept).map(row -> found[row]).toArray());
        List<Attribute> own = measures.columns().select(kept).list();
        // Where both have a column, the design's counts only if the comparison goes by it.
        Attributes joined = added.with(new Attributes(own.stream()
                .filter(column -> keys.contains(column.name().toLowerCase(Locale.ROOT))
                        || !design.has(column.name())
                        || used.stream().noneMatch(column.name()::equalsIgnoreCase))
                .toList()));
        return new Sheet(measures.name(), joined, kept.length);
    }

    /** Our own keys where the tables share any, and else the columns of text that they share. */
    private static List<String> keys(Sheet measures, Sheet design, List<String> used) {
        List<String> keys = KEYS.stream()
                .filter(key -> measures.has(key) && design.has(key))
                .toList();
        if (keys.isEmpty()) {
            keys = design.names().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .filter(measures::has)
                    .filter(name -> !name.equalsIgnoreCase(used.get(0)))
                    .toList();
        }
        if (keys.isEmpty()) {
            throw new BadInputException(
                    "%s and %s share no column such as \"well\" or \"recording\" to match their rows"
                            + " by. The design has %s.",
                    measures.name(), design.name(), Words.list(design.names()));
        }
        return keys;
    }

    /** A01 is the well A1, and a recording may be listed by its file. */
    private static List<String> key(Sheet sheet, List<String> keys, int row) {
        return keys.stream()
                .map(key -> {
                    String text = Labels.whole(sheet.text(key, row));
                    return key.equals("well")
                            ? text.toUpperCase(Locale.ROOT).replaceFirst("^([A-Z])0+(?=\\d)", "$1")
                            : key.equals("recording")
                                    ? FILE_ENDING.matcher(text).replaceFirst("")
                                    : text;
                })
                .toList();
    }

    private static String label(Sheet sheet, List<String> keys, int row) {
        return keys.stream()
                .map(key -> sheet.text(key, row))
                .collect(Collectors.joining(" "))
                .strip();
    }
}
