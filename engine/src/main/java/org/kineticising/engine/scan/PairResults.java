package org.kineticising.engine.scan;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Every pair's tests: on all spikes, and perhaps on those between the network's bursts. A pair goes by its better test,
 * and pays for having had two.
 *
 * @param bySet by set of spikes, source and target, with null on the diagonal
 */
record PairResults(List<PairResult[][]> bySet) {
    /** The index of the test to go by. */
    static int best(List<Finding> findings) {
        return findings.size() > 1 && findings.get(1).p() < findings.get(0).p() ? 1 : 0;
    }

    int units() {
        return bySet.get(0).length;
    }

    int set(DirectedPair pair) {
        return bySet.size() == 1
                ? 0
                : best(List.of(in(0, pair).finding(), in(1, pair).finding()));
    }

    PairResult of(DirectedPair pair) {
        return in(set(pair), pair);
    }

    /** A mark counts whichever spikes showed it. */
    Artefact artefact(DirectedPair pair) {
        Artefact marked = in(0, pair).artefact();
        return marked == Artefact.NONE ? in(bySet.size() - 1, pair).artefact() : marked;
    }

    /** By Šidák's rule. */
    double paid(double p) {
        return bySet.size() == 1 ? p : p * (2 - p);
    }

    double paidZ(double z) {
        return bySet.size() == 1 ? z : Candidate.deviate(paid(Erfc.value(z / Math.sqrt(2))));
    }

    private PairResult in(int set, DirectedPair pair) {
        return bySet.get(set)[pair.source()][pair.target()];
    }
}
