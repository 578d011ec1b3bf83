package org.kineticising.engine.levels;

/** One target's sums over sweeps. Each sweep adds conditional probabilities, which vary less than its draws. */
final class Tally {
    /** For each half of the chains, and each source and surrogate. */
    final double[][] present;

    final double[] absent;
    final double[] coupling;
    final double[] square;
    int sweeps;
    int rounds;
    double logTimeConstant;
    double noise;

    Tally(int groups) {
        present = new double[2][groups];
        absent = new double[groups];
        coupling = new double[groups];
        square = new double[groups];
    }

    double present(int group) {
        return present[0][group] + present[1][group];
    }

    double logOdds(int group) {
        return Math.log((present(group) + Double.MIN_NORMAL) / (absent[group] + 1e-100));
    }
}
