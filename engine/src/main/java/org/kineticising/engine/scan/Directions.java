package org.kineticising.engine.scan;

/** The findings from a pair's first unit to its second, and back. */
record Directions(Finding forward, Finding backward) {
    Finding stronger() {
        return forward.merit() >= backward.merit() ? forward : backward;
    }

    Finding toward(int side) {
        return side > 0 ? forward : backward;
    }
}
