package org.kineticising.engine.scan;

/** A smoothed distribution over a few ordered values, learnt from weighted cases and a prior. */
final class Histogram {
    private final double[] masses;
    private final double ownShare;
    private final double total;

    /**
     * @param blur in steps, at least 0.7
     * @param prior adds up to the number of cases that it counts for
     */
    Histogram(double[] weights, double blur, double[] prior) {
        masses = Vectors.add(Vectors.blurred(weights, blur), 1, prior);
        ownShare = 1 / (Math.sqrt(2 * Math.PI) * blur);
        total = Vectors.sum(masses);
    }

    double share(int value) {
        return masses[value] / total;
    }

    /** Without a case's own weight, so that a lone case does not vouch for itself. */
    double shareWithout(int value, double weight) {
        return (masses[value] - ownShare * weight) / (total - weight);
    }
}
