package org.kineticising.steps.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders names as people do: u2 before u10. */
public final class NaturalOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");

    private NaturalOrder() {}

    public static int[] sort(int[] units, List<String> names) {
        List<String> keys = names.stream()
                .map(name -> DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                        .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group()))
                .toList();
        return Arrays.stream(units)
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
