package org.kineticising.engine.scan;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * All that a scan found.
 *
 * @param couplings every ordered pair of different units, by source and then target
 * @param correlograms of the pairs that are called, in the same order
 * @param copies the units that were left out as second copies of another
 * @param bursting the units of which each burst counts as one spike
 * @param sharedEvents the moments, left out, at which most units fired at once
 * @param gridSeconds the step of the grid on which the times lie, or 0 if it is finer than about 0.1 ms
 * @param networkBursts the bursts between which the spikes were scanned as well, or 0 (since 0.3.0)
 */
public record ScanResult(
        List<DelayedCoupling> couplings,
        List<Correlogram> correlograms,
        List<Copy> copies,
        Set<Integer> bursting,
        List<SharedEvent> sharedEvents,
        double gridSeconds,
        int networkBursts) {
    /** Of a scan of all spikes alone. */
    public ScanResult(
            List<DelayedCoupling> couplings,
            List<Correlogram> correlograms,
            List<Copy> copies,
            Set<Integer> bursting,
            List<SharedEvent> sharedEvents,
            double gridSeconds) {
        this(couplings, correlograms, copies, bursting, sharedEvents, gridSeconds, 0);
    }

    /** The {@link Effect#detectable} of a pair that could have shown nothing. */
    public static final double UNDETECTABLE = Sensitivity.TALLEST / Response.LOG_ODDS_PER_COUPLING;

    /** In seconds: a burst hides its unit's next 8 ms, from a start that may lag a little. */
    private static final double PAUSE = 0.010;
    /** Two units start together if the baseline at lag 0 is this many times its mean. */
    private static final double TOGETHER = 2;

    /** One cell sorted twice. The original has more spikes, and keeps the connections. */
    public record Copy(int unit, int original) {}

    /** The time is that of the event's first spike. */
    public record SharedEvent(int trial, double seconds) {}

    /** How many times longer a recording must be for a pair's {@link Effect#detectable} to fall to a coupling. */
    public static double timesLonger(double detectable, double coupling) {
        return Sensitivity.evidence(detectable * Response.LOG_ODDS_PER_COUPLING)
                / Sensitivity.evidence(coupling * Response.LOG_ODDS_PER_COUPLING);
    }

    /**
     * Whether a call of inhibition may be only the pause after the start of a burst that both units share.
     *
     * @since 0.3.0
     */
    public boolean mayBePause(DelayedCoupling call) {
        return call.coupling() < 0
                && call.delay() <= PAUSE
                && bursting.contains(call.target())
                && correlograms.stream()
                        .filter(found -> found.pair().equals(new DirectedPair(call.source(), call.target())))
                        .anyMatch(ScanResult::startTogether);
    }

    private static boolean startTogether(Correlogram correlogram) {
        double[] baseline = IntStream.range(0, correlogram.bins())
                .mapToDouble(correlogram::baseline)
                .filter(Double::isFinite)
                .toArray();
        int middle = baseline.length / 2;
        return Math.max(baseline[middle - 1], baseline[middle]) > TOGETHER * StatUtils.mean(baseline);
    }
}
