package org.kineticising.steps.option;

import org.kineticising.steps.table.Numbers;

/** The finite numbers that an option allows. An end that is infinite sets no limit. */
public record Range(double least, boolean includesLeast, double most) {
    public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);
    public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY);
    public static final Range PROBABILITY = new Range(0, false, 1);

    public static Range atLeast(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    public static Range between(double least, double most) {
        return new Range(least, true, most);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && (includesLeast ? value >= least : value > least) && value <= most;
    }

    /** What follows "must be". */
    public String words() {
        if (Double.isInfinite(least)) {
            return Double.isInfinite(most) ? "a finite number" : "at most " + Numbers.format(most);
        }
        String from = Numbers.format(least);
        if (Double.isInfinite(most)) {
            return (includesLeast ? "at least " : "above ") + from;
        }
        return (includesLeast ? "between " + from + " and " : "above " + from + " and at most ") + Numbers.format(most);
    }
}
