package org.kineticising.formats.csv;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.kineticising.steps.table.Numbers;

/** What a cell's text looks like. */
final class Tokens {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "<na>");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("[-+\u2212\u2013]?\\d*+,\\d++([eE][-+]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+\u2212\u2013]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern GROUPED = Pattern.compile("-?\\d{1,3}(\\.\\d{3})+,\\d+");

    private Tokens() {}

    /** 1.052,5 is not read, but shows that its comma parts no cells. */
    static boolean isGrouped(String text) {
        return GROUPED.matcher(text).matches();
    }

    static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean hasDecimalComma(String text) {
        return text.indexOf(',') >= 0 && COMMA_DECIMAL.matcher(text).matches();
    }

    /** Whether its comma could as well separate thousands. */
    static boolean isAmbiguous(String text) {
        return THOUSANDS.matcher(text).matches();
    }

    /** The number, with either decimal mark, or NaN. */
    static double value(String text) {
        // Most cells of a sample are spins, and a short command notices the cost of parsing them in full.
        return switch (text) {
            case "0" -> 0;
            case "1" -> 1;
            case "-1" -> -1;
            default -> Numbers.parse(hasDecimalComma(text) ? text.replace(',', '.') : text);
        };
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(value(text));
    }
}
