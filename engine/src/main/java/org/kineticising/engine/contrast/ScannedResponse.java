package org.kineticising.engine.contrast;

/**
 * A pair's best response in one scan, as a contrast needs it. See docs/reference/contrast.md.
 *
 * <p>Each scan chose its own delay and shape, so their couplings are not of the same thing, and each is the best of
 * many tries. Sizes are compared instead, and the search is paid for on both sides: the larger is shrunk by what a
 * search can add, and the smaller counts in full, since the response that the other scan chose cannot fit better than
 * its own.
 *
 * @param delay in seconds
 * @param size as in {@link org.kineticising.engine.scan.Effect}, like the three that follow
 */
public record ScannedResponse(
        Estimate estimate, double delay, double size, double sizeError, double baselineRate, double chanceCount) {
    /** What the search over delays and shapes adds to z² where there is nothing. */
    private static final double SEARCH = 9;
    /** Responses whose delays are within this many seconds may be the same. */
    private static final double SAME_DELAY = 0.0035;
    /** The shapes are few, so a size errs by about this share however long the recording is. */
    private static final double MISFIT = 0.04;

    /** Whether the pair has coincidences to go by. */
    public boolean testable() {
        return chanceCount > 0 && baselineRate > 0;
    }

    public Verdict versus(ScannedResponse second) {
        boolean same = Math.max(estimate.p(), second.estimate.p()) < Verdict.SEEN
                && Math.abs(delay - second.delay) < SAME_DELAY;
        if (same && size * second.size < 0) {
            double z = (least() + second.least()) / Math.hypot(error(), second.error());
            return new Verdict(Normal.twoSided(z), Verdict.Change.REVERSED);
        }
        double weaker = exceeds(second, same);
        double stronger = second.exceeds(this, same);
        return new Verdict(
                Normal.twoSided(Math.max(weaker, stronger)),
                weaker > stronger ? Verdict.Change.WEAKER : Verdict.Change.STRONGER);
    }

    /** The z by which this response is larger than the other scan allows. */
    private double exceeds(ScannedResponse other, boolean same) {
        // The other scan's noise at this response's lags. A bending baseline keeps it from falling as fast as it rises.
        double counts = chanceCount / other.chanceCount;
        double noise = same ? other.error() : error() * Math.pow(counts, counts > 1 ? 0.5 : 0.25);
        double most = Math.abs(other.size) / other.error() * noise;
        double scale = Math.min(1, atRate(other.baselineRate));
        double misfit = MISFIT * Math.hypot(scale * size, most);
        return (scale * least() - most) / Math.hypot(Math.hypot(scale * error(), noise), misfit);
    }

    /**
     * A synapse may multiply its target's rate or add spikes to it. If it adds them, its size changes by this factor
     * when the target fires at another rate, which is no change of the connection.
     */
    private double atRate(double rate) {
        double gain = Math.expm1(Math.max(1e-3, 4 * Math.abs(estimate.coupling())));
        return (Math.sqrt(1 + gain * baselineRate / rate) - 1) / (Math.sqrt(1 + gain) - 1);
    }

    private double least() {
        return Math.sqrt(Math.max(0, size * size - SEARCH * error() * error()));
    }

    /** No less than that of a known baseline. */
    private double error() {
        return Math.max(sizeError, 1 / Math.sqrt(chanceCount));
    }
}
