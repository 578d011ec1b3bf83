package org.kineticising.steps.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.table.Numbers;

/** Names, numbered in the order in which they first appear. */
public final class Labels {
    private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("-?\\d+\\.0+|-?\\d\\.\\d+[eE]\\+\\d+");

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private String last = "";
    private int lastIndex = -1;

    public int indexOf(String name) {
        if (lastIndex < 0 || !name.equals(last)) {
            lastIndex = indices.computeIfAbsent(name, added -> {
                names.add(added);
                return names.size() - 1;
            });
            last = name;
        }
        return lastIndex;
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return whole(names);
    }

    /** If a program has saved all of these names as 1.0, 2.0 and so on, they are 1, 2 again. */
    public static List<String> whole(List<String> names) {
        List<String> whole = names.stream().map(Labels::whole).toList();
        boolean all = IntStream.range(0, names.size())
                .noneMatch(index -> whole.get(index).equals(names.get(index)));
        return all && Set.copyOf(whole).size() == Set.copyOf(names).size() ? whole : names;
    }

    public static String whole(String name) {
        return WHOLE_WITH_ZEROS.matcher(name).matches() && Numbers.isWhole(Numbers.parse(name))
                ? Numbers.format(Numbers.parse(name))
                : name;
    }
}
