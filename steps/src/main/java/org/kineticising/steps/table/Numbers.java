package org.kineticising.steps.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern INFINITE = Pattern.compile("[+-]?inf(inity)?");

    private Numbers() {}

    /** Text that reads back to the same double. Whole numbers have no ".0", so that they match as names. */
    public static String format(double value) {
        return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
    }

    /** For messages: without an exponent, and without the last digits that rounding leaves. */
    public static String brief(double value) {
        double size = Math.abs(value);
        return size == 0 || size > 1e-7 && size < 1e15
                ? new BigDecimal(value)
                        .round(new MathContext(size < 1e8 ? 10 : 15))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Divides a short decimal as it is written, so that 1.1 ms is the 0.0011 s that a user would type. */
    public static double quotient(double value, double divisor) {
        if (divisor == 1 || value == Math.rint(value)) {
            return value / divisor;
        }
        double millionths = Math.rint(value * 1e6);
        return millionths / 1e6 == value && Math.abs(millionths) < 1e15
                ? millionths / (1e6 * divisor)
                : value / divisor;
    }

    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15;
    }

    /** Reads decimals, with a typographic minus too, and true and false. Anything else gives NaN. */
    public static double parse(String text) {
        String plain =
                text.strip().replace('\u2212', '-').replace('\u2013', '-').toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(plain).matches()) {
            return Double.parseDouble(plain);
        }
        if (INFINITE.matcher(plain).matches()) {
            return plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return switch (plain) {
            case "true" -> 1;
            case "false" -> 0;
            default -> Double.NaN;
        };
    }
}
