package org.kineticising.steps.run;

import org.kineticising.steps.table.Numbers;

/** Checks on options, which name the option as the command line spells it. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String flag, String rule, double value) {
        if (!holds) {
            throw new BadInputException("%s must be %s, not %s.", flag, rule, Numbers.format(value));
        }
    }

    public static void atLeast(String flag, double value, double least) {
        that(value >= least && Double.isFinite(value), flag, "at least " + Numbers.format(least), value);
    }

    public static void positive(String flag, double value) {
        that(value > 0 && Double.isFinite(value), flag, "above 0", value);
    }

    public static void finite(String flag, double value) {
        that(Double.isFinite(value), flag, "a finite number", value);
    }

    public static void probability(String flag, double value) {
        that(value > 0 && value <= 1, flag, "above 0 and at most 1", value);
    }
}
