package org.kineticising.engine.scan;

/**
 * What the scan found from one unit to another. Every number is finite.
 *
 * @param coupling a quarter of the log ratio by which a spike of the source changes the target's rate, at its peak
 * @param standardError of the coupling, given the delay and the shape of the response
 * @param p two-sided, and corrected for the search over delays and shapes but not for the number of pairs
 * @param delay seconds from the source's spike to the onset of the response
 * @param called whether the scan calls this a connection
 * @param probability of a connection, given what the recording's other pairs are like
 * @param q the expected share of false ones among the pairs that are at least as probable
 * @param peak seconds from the source's spike to the peak of the response, and no less than the delay (since 0.3.0)
 * @param betweenBursts whether all this is of the spikes between the network's bursts alone (since 0.3.0)
 */
public record DelayedCoupling(
        int source,
        int target,
        double coupling,
        double standardError,
        double p,
        double delay,
        boolean called,
        double probability,
        double q,
        Effect effect,
        Artefact artefact,
        double peak,
        boolean betweenBursts) {
    /** A pair that was tested on all spikes, and whose response peaks at its onset. */
    public DelayedCoupling(
            int source,
            int target,
            double coupling,
            double standardError,
            double p,
            double delay,
            boolean called,
            double probability,
            double q,
            Effect effect,
            Artefact artefact) {
        this(source, target, coupling, standardError, p, delay, called, probability, q, effect, artefact, delay, false);
    }

    /** A pair of which only the test is known. It is certain if it is called, and its effect is all zeros. */
    public DelayedCoupling(
            int source, int target, double coupling, double standardError, double p, double delay, boolean called) {
        this(
                source,
                target,
                coupling,
                standardError,
                p,
                delay,
                called,
                called ? 1 : 0,
                called ? 0 : 1,
                Effect.UNKNOWN,
                Artefact.NONE);
    }
}
