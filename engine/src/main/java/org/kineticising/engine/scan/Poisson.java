package org.kineticising.engine.scan;

/** Evidence from a count. */
final class Poisson {
    private Poisson() {}

    /** The log likelihood ratio of a mean that equals the count, against the expected one. */
    static double logRatio(double seen, double expected) {
        return (seen > 0 ? seen * (Math.log(seen) - Math.log(expected)) : 0) - seen + expected;
    }
}
