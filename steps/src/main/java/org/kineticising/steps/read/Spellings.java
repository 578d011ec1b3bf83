package org.kineticising.steps.read;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Labels that people have typed, which differ only in their capitals, their letters' width or a stop at the end. */
public final class Spellings {
    private static final Pattern STOP = Pattern.compile("(?<=.)[.,;]+$");

    private Spellings() {}

    private static String plain(String label) {
        String plain =
                STOP.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC)).replaceFirst("");
        return Labels.whole(plain).toLowerCase(Locale.ROOT);
    }

    /**
     * A spelling that stands once beside a commoner one is a slip, and is mended. Others stay apart, as the genotypes
     * AA and Aa must. Both draw a warning.
     *
     * @param where the column and its table
     */
    public static List<String> mended(List<String> labels, String where, Context context) {
        Map<String, Long> counts = labels.stream()
                .collect(Collectors.groupingBy(label -> label, LinkedHashMap::new, Collectors.counting()));
        Map<String, String> slips = new HashMap<>();
        counts.keySet().stream()
                .collect(Collectors.groupingBy(Spellings::plain, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    String usual = Collections.max(alike, Comparator.comparing(counts::get));
                    Map<Boolean, List<String>> lone = alike.stream()
                            .collect(Collectors.partitioningBy(
                                    label -> counts.get(label) == 1 && counts.get(usual) > 1));
                    lone.get(true).forEach(label -> slips.put(label, usual));
                    if (!lone.get(true).isEmpty()) {
                        context.warn("Took %s for %s, in %s.", Words.list(lone.get(true)), Words.quote(usual), where);
                    }
                    if (lone.get(false).size() > 1) {
                        context.warn(
                                "Kept %s apart, in %s. If they are the same, spell them alike.",
                                Words.list(lone.get(false)), where);
                    }
                });
        return labels.stream().map(label -> slips.getOrDefault(label, label)).toList();
    }

    public static String where(String column, String table) {
        return "column " + Words.quote(column) + " of " + table;
    }
}
