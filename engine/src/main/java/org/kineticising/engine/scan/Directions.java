package org.kineticising.engine.scan;

/** The findings from a pair's first unit to its second, and back. */
record Directions(Finding forward, Finding backward) {
    /** Takes the two in either order. */
    static Directions of(Finding one, Finding other) {
        return one.response().side() > 0 ? new Directions(one, other) : new Directions(other, one);
    }

    Finding stronger() {
        return forward.merit() >= backward.merit() ? forward : backward;
    }
}
