package org.kineticising.benchmarks;

import java.util.Locale;

/** Prints tables. */
public final class Markdown {
    private Markdown() {}

    public static void table(String title, String... headings) {
        System.out.printf("%n%s%n%n| %s |%n|%s%n", title, String.join(" | ", headings), "---|".repeat(headings.length));
    }

    public static void row(String format, Object... cells) {
        // Short exponents, as in 1.3e-5.
        System.out.println("| " + String.format(Locale.ROOT, format, cells).replace("e-0", "e-") + " |");
    }
}
