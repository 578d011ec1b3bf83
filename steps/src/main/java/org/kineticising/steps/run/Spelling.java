package org.kineticising.steps.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a choice is written on the command line, in a flow variable and in a table: {@code two-means}. */
public final class Spelling {
    private Spelling() {}

    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        for (E choice : type.getEnumConstants()) {
            if (of(choice).equalsIgnoreCase(text.strip().replace('_', '-'))) {
                return choice;
            }
        }
        throw new BadInputException(
                "%s is not one of %s.",
                Words.quote(text),
                Arrays.stream(type.getEnumConstants()).map(Spelling::of).collect(Collectors.joining(", ")));
    }
}
