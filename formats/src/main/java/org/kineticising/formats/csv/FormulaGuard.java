package org.kineticising.formats.csv;

import org.kineticising.steps.table.Numbers;

/** Keeps a spreadsheet from running a name such as =1+1, by an apostrophe that reading takes off again. */
final class FormulaGuard {
    private FormulaGuard() {}

    static String add(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
    }

    // A name that has apostrophes in front already gets one more, or it would lose one on reading.
    private static boolean isFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length()
                && "=+-@".indexOf(text.charAt(first)) >= 0
                && !Double.isFinite(Numbers.parse(text.substring(first)));
    }
}
