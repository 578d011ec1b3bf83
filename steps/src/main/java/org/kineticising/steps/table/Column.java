package org.kineticising.steps.table;

/** A column of a {@link Table}. A first column with an empty name holds the names of the rows. */
public record Column(String name, Type type) {

    /** What a column holds. Every type but text can be read as numbers. */
    public enum Type {
        TEXT,
        /** Whole numbers that fit an int. */
        INTEGER,
        NUMBER,
        /** −1 or +1. In an output, these columns come last. */
        SPIN
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    public static Column integer(String name) {
        return new Column(name, Type.INTEGER);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER);
    }
}
