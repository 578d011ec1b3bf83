package org.kineticising.steps.run;

import org.kineticising.steps.table.Numbers;

/** What a message calls an option or an optional input by. */
public class Key implements Wording {
    private final String name;
    private final String help;

    public Key(String name, String help) {
        this.name = name;
        this.help = help;
    }

    /** In lower case with hyphens: {@code time-unit}. */
    public final String name() {
        return name;
    }

    /** The name for a host that has no better one: "Time unit". */
    public final String words() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
    }

    public final String help() {
        return help;
    }

    /** This option set to a value, for a message. */
    public final Phrase is(String value) {
        Wording setting = naming -> naming.of(this, value);
        return Phrase.of("%s", setting);
    }

    /**
     * Refuses a value that breaks a rule.
     *
     * @param rule what the value must be, as a format for the arguments
     */
    public final void require(boolean holds, double value, String rule, Object... arguments) {
        if (!holds) {
            throw new BadInputException(
                    "%s must be %s, not %s.", this, Phrase.of(rule, arguments), Numbers.format(value));
        }
    }

    @Override
    public final String in(Naming naming) {
        return naming.of(this);
    }

    @Override
    public final String toString() {
        return in(Naming.FLAGS);
    }
}
