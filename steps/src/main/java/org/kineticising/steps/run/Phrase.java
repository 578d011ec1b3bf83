package org.kineticising.steps.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A text whose references to options stay open until a host spells them. */
public final class Phrase implements Wording {
    private final String format;
    private final Object[] arguments;

    private Phrase(String format, Object[] arguments) {
        this.format = format;
        this.arguments = arguments.clone();
    }

    /** The arguments are formatted as by {@link String#format}, in the root locale. */
    public static Phrase of(String format, Object... arguments) {
        return new Phrase(format, arguments);
    }

    public static Phrase join(String separator, List<Phrase> parts) {
        return of(String.join(separator, Collections.nCopies(parts.size(), "%s")), parts.toArray());
    }

    @Override
    public String in(Naming naming) {
        return String.format(
                Locale.ROOT,
                format,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof Wording wording ? wording.in(naming) : argument)
                        .toArray());
    }

    /** With a capital, if it starts with a name such as "the input table". */
    String sentence(Naming naming) {
        String text = in(naming);
        return text.startsWith("the ") ? "T" + text.substring(1) : text;
    }

    @Override
    public String toString() {
        return in(Naming.FLAGS);
    }
}
