package org.kineticising.engine.inference;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.Erfc;
import org.kineticising.engine.confounds.LatePairs;

/**
 * What the tests of a fit say of single pairs, over the fitted units.
 *
 * @param first in the residuals of the plain fit
 * @param left in those of the final fit
 * @param plain each target's z in the plain fit, or empty if nothing was discounted
 * @param undiscounted the same in the final fit, before the drives' loadings were taken off
 */
record PairChecks(LatePairs first, LatePairs left, List<double[]> plain, List<double[]> undiscounted) {
    // A baseline is the mean of three lags, and adds its noise to that of the z.
    private static final double BASELINE_NOISE = Math.sqrt(1 + 1.0 / 3);

    static final PairChecks NONE = of(new LatePairs(List.of()));

    static PairChecks of(LatePairs late) {
        return new PairChecks(late, late, List.of(), List.of());
    }

    /**
     * The least p that a pair may have. Loadings that are off make edges of their own, so a discount may take an edge
     * away but never add one: it must hold without them too. Nor may it be just the baseline that a slow drive
     * gives the pair at every lag.
     */
    double leastP(int target, int source, double coupling) {
        if (undiscounted.isEmpty()) {
            return 0;
        }
        double sign = Math.signum(coupling);
        double z = sign * undiscounted.get(target)[source];
        // At lag 1 the sources share a strong drive out among them. The reverse pair shows how much is left for each.
        double baseline = Math.min(sign * first.baseline(target, source), sign * plain.get(source)[target] + 1);
        if (baseline > 0) {
            z = Math.min(z, (sign * plain.get(target)[source] - baseline) / BASELINE_NOISE);
        }
        return z > 0 ? Erfc.value(z / Math.sqrt(2)) : 1;
    }

    /** As in {@link LatePairs#levels}. */
    Optional<double[]> lateLevels(Supplier<BitSet> calls) {
        if (!first.areSeveral() && !left.areSeveral()) {
            return Optional.empty();
        }
        BitSet called = calls.get();
        return first.levelsIfOneWay(called).or(() -> left.levels(called));
    }
}
