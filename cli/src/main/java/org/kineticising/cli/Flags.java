package org.kineticising.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.run.Naming;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** A command's flags, derived from the options that its step and its readers declare. */
final class Flags {
    private final List<Flag<?>> flags = new ArrayList<>();
    private final List<Key> inputs = new ArrayList<>();
    private ParseResult given;

    /** What a run went by, for its record. */
    record Value(String name, Syntax.Kind kind, String text) {}

    /** An option and the object that it sets. */
    private record Flag<O>(Option<O, ?> option, O target) {
        OptionSpec.Builder spec() {
            Syntax<?> syntax = option.syntax();
            OptionSpec.Builder spec = described(option).required(option.use() == Option.Use.REQUIRED);
            if (syntax.kind() == Syntax.Kind.SWITCH) {
                return spec.type(boolean.class).initialValue(false);
            }
            spec.paramLabel(syntax.label());
            if (syntax.kind() == Syntax.Kind.LIST) {
                return spec.type(List.class).auxiliaryTypes(String.class).splitRegex(",");
            }
            return spec.type(String.class).converters(this::checked).initialValue(hasValue() ? text() : null);
        }

        private String checked(String text) {
            try {
                option.syntax().parser().apply(text);
                return text;
            } catch (BadInputException failure) {
                throw new TypeConversionException(failure.getMessage());
            }
        }

        boolean hasValue() {
            return option.use() == Option.Use.DEFAULTED && !text().isEmpty();
        }

        String text() {
            return option.text(target);
        }

        void set(OptionSpec matched) {
            option.set(
                    target,
                    option.syntax().kind() == Syntax.Kind.SWITCH
                            ? String.valueOf(matched.<Boolean>getValue())
                            : String.join(",", matched.stringValues()));
        }
    }

    /** Adds a flag for each option, and gives the object that they will set. */
    <O> O declare(OptionSet<O> set) {
        O target = set.defaults();
        set.options().stream()
                .filter(option -> option.use() != Option.Use.DIALOG)
                .forEach(option -> flags.add(new Flag<>(option, target)));
        inputs.addAll(set.inputs());
        return target;
    }

    void addTo(CommandSpec command) {
        inputs.forEach(input -> command.addOption(
                described(input).type(Path.class).paramLabel("FILE").order(0).build()));
        // One flag sets the options of its name for every input.
        flags.stream()
                .filter(flag -> command.findOption(flag(flag.option)) == null)
                .forEach(flag -> command.addOption(flag.spec().order(0).build()));
    }

    private static OptionSpec.Builder described(Key key) {
        return OptionSpec.builder(flag(key)).description(key.help().replace("%", "%%"));
    }

    private static String flag(Key key) {
        return key.in(Naming.FLAGS);
    }

    /** Sets the options that were given. */
    void apply(ParseResult result) {
        given = result;
        flags.stream()
                .filter(flag -> isGiven(flag.option))
                .forEach(flag -> flag.set(result.matchedOption(flag(flag.option))));
    }

    boolean isGiven(Key key) {
        return given.hasMatchedOption(flag(key));
    }

    Optional<Path> file(Key input) {
        return Optional.ofNullable(given.<Path>matchedOptionValue(flag(input), null));
    }

    /** The options that were given or have a default. */
    List<Value> values() {
        return Stream.concat(
                        inputs.stream()
                                .flatMap(input -> file(input).stream()
                                        .map(path -> new Value(input.name(), Syntax.Kind.TEXT, path.toString()))),
                        flags.stream()
                                .filter(flag -> isGiven(flag.option) || flag.hasValue())
                                .map(flag -> new Value(
                                        flag.option.name(), flag.option.syntax().kind(), flag.text())))
                .distinct()
                .toList();
    }
}
