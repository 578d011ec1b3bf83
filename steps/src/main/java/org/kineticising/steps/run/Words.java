package org.kineticising.steps.run;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_LIST = 6;

    private Words() {}

    /** A user's text in quotes, on one line and of a length that a message can bear. */
    public static String quote(String text) {
        String shown = text.codePointCount(0, text.length()) > LONGEST_NAME
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME)) + "..."
                : text;
        return '"' + printable(shown) + '"';
    }

    /** With a space for each character that cannot be shown, or cannot stand in XML. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    /** The first few names, and how many follow. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }

    /** "1 unit", "1,200 units". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
