package org.kineticising.engine.scan;

/**
 * How large a pair's best response is, and how large it had to be. A burst counts as one spike.
 *
 * @param transmission the target's extra spikes for each spike of the source; negative for inhibition
 * @param detectable the smallest excitatory coupling, with a decay of 3 ms, that has an even chance of being called
 * @param size the root of the sum over milliseconds of (2√ratio − 2)², with the response's sign, where ratio is the
 *     fitted count over the baseline. Unlike the peak, it hardly depends on which of several like shapes was chosen.
 * @param sizeError its standard error
 * @param baselineRate in hertz: the target's rate around the source's spikes, without the response
 * @param chanceCount the coincidences in each millisecond of lag, without the response
 */
public record Effect(
        double transmission,
        double detectable,
        double size,
        double sizeError,
        double baselineRate,
        double chanceCount) {
    static final Effect UNKNOWN = new Effect(0, 0, 0, 0, 0, 0);
}
