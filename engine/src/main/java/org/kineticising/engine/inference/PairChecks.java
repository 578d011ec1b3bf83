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
 * @param undiscounted each target's z before the drives' loadings were taken off, or empty if nothing was discounted
 */
record PairChecks(LatePairs first, LatePairs left, List<double[]> undiscounted) {
    static final PairChecks NONE = of(new LatePairs(List.of()));

    static PairChecks of(LatePairs plain) {
        return new PairChecks(plain, plain, List.of());
    }

    /**
     * The least p that a pair may have. Loadings that are off make edges of their own, so a discount may take an edge
     * away but never add one: it must also stand above its own baseline without them.
     */
    double leastP(int target, int source, double coupling) {
        if (undiscounted.isEmpty()) {
            return 0;
        }
        double sign = Math.signum(coupling);
        double z = sign * undiscounted.get(target)[source] - Math.max(0, sign * left.baseline(target, source));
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
