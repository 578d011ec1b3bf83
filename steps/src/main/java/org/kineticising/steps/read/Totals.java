package org.kineticising.steps.read;

import java.util.Set;
import java.util.regex.Pattern;

/** The rows that a spreadsheet's user, or Fiji's Summarize, puts below the data. */
public final class Totals {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|average):?");
    private static final Set<String> STATISTICS = Set.of("Mean", "SD", "Min", "Max");

    private Totals() {}

    /** For a row that names a unit, where Max and Min may be genes. */
    public static boolean isTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    /** For a row that names a time step. */
    public static boolean isSummary(String label) {
        return isTotal(label) || STATISTICS.contains(label);
    }
}
