package org.kineticising.steps.data;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Orders names as people do: u2 before u10. */
public final class NaturalOrder {
    public static final Comparator<String> NAMES =
            Comparator.comparing(NaturalOrder::padded).thenComparing(Comparator.naturalOrder());

    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");

    private NaturalOrder() {}

    /** The places of the names, sorted. */
    public static int[] of(List<String> names) {
        List<String> keys = names.stream().map(NaturalOrder::padded).toList();
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get).thenComparing(names::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static String padded(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group());
    }
}
