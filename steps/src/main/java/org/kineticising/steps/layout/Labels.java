package org.kineticising.steps.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.kineticising.steps.table.Numbers;

/** Names, numbered in the order in which they first appear. */
final class Labels {
    private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("-?\\d+\\.0+|-?\\d\\.\\d+[eE]\\+\\d+");

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private String last = "";
    private int lastIndex = -1;

    int indexOf(String name) {
        if (lastIndex < 0 || !name.equals(last)) {
            lastIndex = indices.computeIfAbsent(name, added -> {
                names.add(added);
                return names.size() - 1;
            });
            last = name;
        }
        return lastIndex;
    }

    int size() {
        return names.size();
    }

    /** The names. If a program has saved all of them as 1.0, 2.0 and so on, they are 1, 2 again. */
    List<String> names() {
        if (names.stream()
                .allMatch(name -> WHOLE_WITH_ZEROS.matcher(name).matches() && Numbers.isWhole(Numbers.parse(name)))) {
            List<String> whole = names.stream()
                    .map(Numbers::parse)
                    .map(Numbers::format)
                    .distinct()
                    .toList();
            return whole.size() == names.size() ? whole : names;
        }
        return names;
    }
}
