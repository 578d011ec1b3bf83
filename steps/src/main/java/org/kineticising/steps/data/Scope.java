package org.kineticising.steps.data;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Which network a row belongs to. Empty text stands for a key that the table lacks. No edge joins two scopes. */
public record Scope(String recording, String well, String epoch, OptionalDouble time) {
    public static final Scope NONE = new Scope("", "", "", OptionalDouble.empty());

    /** As people sort names, and then by time. */
    public static final Comparator<Scope> ORDER = Comparator.comparing(Scope::recording, NaturalOrder.NAMES)
            .thenComparing(Scope::well, NaturalOrder.NAMES)
            .thenComparing(Scope::epoch, NaturalOrder.NAMES)
            .thenComparingDouble(scope -> scope.time.orElse(0));

    /** The key columns, in the order in which they lead a table. */
    public enum Key {
        RECORDING,
        WELL,
        EPOCH,
        TIME;

        public static final List<Key> NAMED = List.of(RECORDING, WELL, EPOCH);

        public String column() {
            return Spelling.of(this);
        }
    }

    public String get(Key key) {
        return switch (key) {
            case RECORDING -> recording;
            case WELL -> well;
            case EPOCH -> epoch;
            case TIME -> time.isPresent() ? Numbers.format(time.getAsDouble()) : "";
        };
    }

    /** With another recording, well or epoch. */
    public Scope with(Key key, String name) {
        return new Scope(
                key == Key.RECORDING ? name : recording,
                key == Key.WELL ? name : well,
                key == Key.EPOCH ? name : epoch,
                time);
    }

    public Scope at(OptionalDouble moment) {
        return new Scope(recording, well, epoch, moment);
    }

    public Scope timeless() {
        return at(OptionalDouble.empty());
    }

    /** With these names alone, and no time. */
    public Scope only(Collection<Key> keys) {
        Scope kept = NONE;
        for (Key key : keys) {
            kept = kept.with(key, get(key));
        }
        return kept;
    }

    /** What all wells and times of one plate share. */
    public Scope plate() {
        return timeless().with(Key.WELL, "");
    }

    /** A part of another scope. Where both have a name, as when a file lists recordings of its own, both stay. */
    public Scope within(Scope outer) {
        Scope joined = time.isPresent() ? this : at(outer.time);
        for (Key key : Key.NAMED) {
            boolean both = !get(key).isEmpty() && !outer.get(key).isEmpty();
            joined = joined.with(key, outer.get(key) + (both ? "/" : "") + get(key));
        }
        return joined;
    }

    /** Whether no name tells the two apart. A key that either lacks matches all. */
    public boolean agrees(Scope other) {
        return Key.NAMED.stream()
                .allMatch(key -> get(key).isEmpty() || other.get(key).isEmpty() || get(key).equals(other.get(key)));
    }

    /** "day7 A1". */
    public String label() {
        return named().map(this::get).collect(Collectors.joining(" "));
    }

    /** A unit's name with the label in front. */
    public String label(String unit) {
        return (label() + " " + unit).strip();
    }

    /** For a message: recording "day7", well "A1". */
    public String phrase() {
        return named().map(key -> key.column() + " " + Words.quote(get(key))).collect(Collectors.joining(", "));
    }

    /** " at time 3", or nothing. */
    public String when() {
        return time.isPresent() ? " at time " + get(Key.TIME) : "";
    }

    private Stream<Key> named() {
        return Key.NAMED.stream().filter(key -> !get(key).isEmpty());
    }
}
