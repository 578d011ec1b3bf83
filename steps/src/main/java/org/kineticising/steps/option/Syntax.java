package org.kineticising.steps.option;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * How an option's values are written, and which are allowed.
 *
 * @param label what stands for the value in help, such as SECONDS
 * @param range limits a number
 * @param parser throws a {@link BadInputException} for a text that is no such value
 * @param printer gives an empty text for a value that means "not set"
 */
public record Syntax<T>(Kind kind, String label, Range range, Function<String, T> parser, Function<T, String> printer) {
    public static final Syntax<Boolean> SWITCH =
            new Syntax<>(Kind.SWITCH, "", Range.ANY, Boolean::valueOf, String::valueOf);

    /** A name, where blank means the usual one. */
    public static final Syntax<String> NAME = text("NAME");

    public static final Syntax<List<String>> NAMES = new Syntax<>(
            Kind.LIST, "NAME", Range.ANY, text -> List.of(text.split(",")), names -> String.join(",", names));

    /** What a host has to tell apart. */
    public enum Kind {
        SWITCH,
        NUMBER,
        TEXT,
        /** Texts between commas. */
        LIST
    }

    public static Syntax<String> text(String label) {
        return new Syntax<>(Kind.TEXT, label, Range.ANY, Function.identity(), Function.identity());
    }

    public static Syntax<Double> number(String label, Range range) {
        return new Syntax<>(Kind.NUMBER, label, range, Syntax::parseNumber, Numbers::format);
    }

    public static Syntax<OptionalDouble> optionalNumber(String label, Range range) {
        return new Syntax<>(
                Kind.NUMBER,
                label,
                range,
                text -> OptionalDouble.of(parseNumber(text)),
                value -> value.isPresent() ? Numbers.format(value.getAsDouble()) : "");
    }

    /** A whole number, which may be written as 1e6. */
    public static Syntax<Integer> count(String label, Range range) {
        return new Syntax<>(Kind.NUMBER, label, range, Syntax::parseCount, String::valueOf);
    }

    public static Syntax<Long> seed() {
        return new Syntax<>(Kind.NUMBER, "S", Range.ANY, Syntax::parseSeed, String::valueOf);
    }

    public static <E extends Enum<E>> Syntax<E> choice(Class<E> type) {
        return choice(
                type, Arrays.stream(type.getEnumConstants()).map(Spelling::of).collect(Collectors.joining("|")));
    }

    /** For choices that are too many to list in the label. */
    public static <E extends Enum<E>> Syntax<E> choice(Class<E> type, String label) {
        return new Syntax<>(Kind.TEXT, label, Range.ANY, text -> Spelling.parse(type, text), Spelling::of);
    }

    /** The same values, or none. */
    public Syntax<Optional<T>> optional() {
        return new Syntax<>(
                kind,
                label,
                range,
                parser.andThen(Optional::of),
                value -> value.map(printer).orElse(""));
    }

    private static double parseNumber(String text) {
        double value = Numbers.parse(text);
        if (!Double.isFinite(value)) {
            throw new BadInputException("%s is not a number such as 0.005.", Words.quote(text));
        }
        return value;
    }

    private static int parseCount(String text) {
        double value = Numbers.parse(text);
        if (value != (int) value) {
            throw new BadInputException("%s is not a whole number up to 2 billion.", Words.quote(text));
        }
        return (int) value;
    }

    private static long parseSeed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException other) {
            throw new BadInputException("%s is not a whole number of up to 18 digits.", Words.quote(text));
        }
    }
}
