package org.kineticising.steps.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kineticising.steps.run.Key;

/** The options that one class holds, in the order of their help. Only that class's step adds to them, as it loads. */
public final class OptionSet<O> {
    private final Supplier<O> defaults;
    private final List<Option<O, ?>> options = new ArrayList<>();
    private final List<Key> inputs = new ArrayList<>();

    public OptionSet(Supplier<O> defaults) {
        this.defaults = defaults;
    }

    public <T> Option<O, T> add(
            String name, Syntax<T> syntax, String help, Function<O, T> getter, BiConsumer<O, T> setter) {
        return add(name, Option.Use.DEFAULTED, syntax, help, getter, setter);
    }

    public <T> Option<O, T> add(
            String name,
            Option.Use use,
            Syntax<T> syntax,
            String help,
            Function<O, T> getter,
            BiConsumer<O, T> setter) {
        Option<O, T> option = new Option<>(name, use, syntax, help, getter, setter);
        options.add(option);
        return option;
    }

    /** Adds a table that the step may be given: a file on the command line, and a port in KNIME. */
    public Key input(Key key) {
        inputs.add(key);
        return key;
    }

    public Key input(String name, String help) {
        return input(new Key(name, help));
    }

    public O defaults() {
        return defaults.get();
    }

    public List<Option<O, ?>> options() {
        return List.copyOf(options);
    }

    public List<Key> inputs() {
        return List.copyOf(inputs);
    }

    /** Some of the options, for a host to which the others mean nothing. */
    public OptionSet<O> only(Key... keys) {
        OptionSet<O> some = new OptionSet<>(defaults);
        options.stream().filter(List.of(keys)::contains).forEach(some.options::add);
        return some;
    }

    /** Refuses the first number that is out of range. */
    public void check(O values) {
        options.forEach(option -> option.check(values));
    }
}
