package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Undoes what programs do to a header that repeats a name: pandas and R make 6, 6.1, 6.2 of three sixes. */
final class RepeatedNames {
    private static final Pattern NUMBERED = Pattern.compile("(.+)\\.([1-9]\\d?)");
    private static final Pattern TENTHS = Pattern.compile("\\D*\\d+\\.\\d+");
    /** With this many after one number, they are its tenths. */
    private static final int ALL_TENTHS = 9;

    private RepeatedNames() {}

    /** The names as they were, or the same list if they are no repeats. */
    static List<String> restored(List<String> names) {
        Map<String, Integer> repeats = new HashMap<>();
        List<String> restored = new ArrayList<>();
        boolean otherDecimals = false;
        for (String name : names) {
            Matcher matcher = NUMBERED.matcher(name);
            if (matcher.matches()
                    && repeats.getOrDefault(matcher.group(1), -1) + 1 == Integer.parseInt(matcher.group(2))) {
                repeats.merge(matcher.group(1), 1, Integer::sum);
                restored.add(matcher.group(1));
            } else {
                otherDecimals |= TENTHS.matcher(name).matches();
                repeats.putIfAbsent(name, 0);
                restored.add(name);
            }
        }
        List<String> repeated = repeats.keySet().stream()
                .filter(name -> repeats.get(name) > 0)
                .sorted()
                .toList();
        if (repeated.stream().noneMatch(name -> TENTHS.matcher(name + ".1").matches())) {
            return repeated.isEmpty() ? names : restored;
        }
        if (Collections.max(repeats.values()) >= ALL_TENTHS && areSuccessive(repeated)) {
            return names;
        }
        if (repeated.size() > 1 && 2 * repeated.size() >= repeats.size()) {
            return restored;
        }
        if (otherDecimals || repeated.stream().allMatch(name -> name.matches("\\D*0"))) {
            return names;
        }
        throw SampleNames.ambiguous(
                "%s could be a time, or a repeat of %s",
                Words.quote(repeated.get(0) + ".1"), Words.quote(repeated.get(0)));
    }

    private static boolean areSuccessive(List<String> names) {
        double[] numbers = names.stream()
                .mapToDouble(name -> Numbers.parse(name.replaceFirst("^[^\\d-]*", "")))
                .sorted()
                .toArray();
        return numbers.length == 1
                || 2
                                * IntStream.range(1, numbers.length)
                                        .filter(at -> numbers[at] - numbers[at - 1] == 1)
                                        .count()
                        >= numbers.length - 1;
    }
}
