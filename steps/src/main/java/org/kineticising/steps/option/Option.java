package org.kineticising.steps.option;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Phrase;

/**
 * One option, tied to the field that holds it. The field's initial value is the default.
 *
 * @param <O> the class of the field
 * @param <T> its type
 */
public final class Option<O, T> extends Key {
    private final Use use;
    private final Syntax<T> syntax;
    private final Function<O, T> getter;
    private final BiConsumer<O, T> setter;

    /** What the command line makes of an option. A dialog always starts from the default. */
    public enum Use {
        DEFAULTED,
        REQUIRED,
        /** One of several ways to say something, so it has no default. */
        ALTERNATIVE,
        /** A dialog's list, where the command line has a flag for each choice. */
        DIALOG
    }

    Option(String name, Use use, Syntax<T> syntax, String help, Function<O, T> getter, BiConsumer<O, T> setter) {
        super(name, help);
        this.use = use;
        this.syntax = syntax;
        this.getter = getter;
        this.setter = setter;
    }

    public Use use() {
        return use;
    }

    public Syntax<T> syntax() {
        return syntax;
    }

    /** Reads the command line's spelling, which a flow variable has too. */
    public T parse(String text) {
        try {
            return syntax.parser().apply(text);
        } catch (BadInputException fault) {
            throw new BadInputException("%s: %s", this, fault.wording());
        }
    }

    public T get(O options) {
        return getter.apply(options);
    }

    public void set(O options, String text) {
        setter.accept(options, parse(text));
    }

    /** The value in the command line's spelling, or an empty text if it is not set. */
    public String text(O options) {
        return syntax.printer().apply(get(options));
    }

    /** This option set to a value, for a message. */
    public Phrase at(T value) {
        return is(syntax.printer().apply(value));
    }

    /** Refuses a number that is out of range. */
    public void check(O options) {
        T value = get(options);
        if (value instanceof Number number) {
            checkRange(number.doubleValue());
        } else if (value instanceof OptionalDouble optional) {
            optional.ifPresent(this::checkRange);
        }
    }

    private void checkRange(double value) {
        String unit = syntax.label().equals("SECONDS")
                        && Double.isFinite(syntax.range().most())
                ? " seconds"
                : "";
        require(syntax.range().contains(value), value, syntax.range().words() + unit);
    }
}
