package org.kineticising.steps.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;

/** Matches units by name. */
public final class Names {
    private Names() {}

    public static Map<String, Integer> index(List<String> names) {
        Map<String, Integer> index = new HashMap<>();
        names.forEach(name -> index.putIfAbsent(name, index.size()));
        return index;
    }

    /** A name's position, or −1. A program that reads names as numbers may have saved 1 as 1.0. */
    public static int find(Map<String, Integer> index, String name) {
        return index.containsKey(name)
                ? index.get(name)
                : index.getOrDefault(name.replaceFirst("^(\\d+)\\.0+$", "$1"), -1);
    }

    /** True and false parse as numbers, and 007 would lose its zeros. */
    public static boolean looksLikeName(String number) {
        return number.matches("\\p{L}+|0\\d+|\\d{16,}");
    }

    /** Where each wanted unit is among those available. */
    public static int[] positions(List<String> wanted, List<String> available, String where) {
        Map<String, Integer> index = index(available);
        List<String> absent =
                wanted.stream().filter(name -> !index.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            throw new BadInputException(
                    "There is no unit %s in %s, whose units are %s. Units are matched by name, so make the"
                            + " names agree.",
                    Words.list(absent), where, Words.list(available));
        }
        return wanted.stream().mapToInt(index::get).toArray();
    }
}
