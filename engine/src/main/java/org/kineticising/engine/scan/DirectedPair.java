package org.kineticising.engine.scan;

/** Two different units, by their indices. */
public record DirectedPair(int source, int target) {
    public DirectedPair {
        if (source == target || source < 0 || target < 0) {
            throw new IllegalArgumentException("A pair needs two different units, not " + source + " and " + target);
        }
    }

    DirectedPair reversed() {
        return new DirectedPair(target, source);
    }

    UnitPair units() {
        return new UnitPair(Math.min(source, target), Math.max(source, target));
    }

    /** As in {@link Response#side}. */
    int side() {
        return source < target ? 1 : -1;
    }
}
