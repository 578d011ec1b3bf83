package org.kineticising.engine.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.evaluation.FalseDiscovery;

/** Each pair's probability, its q, and whether it is called. */
final class Calls {
    /** The p that it takes to be called is never much above this. */
    private static final double LOOSEST_LEVEL = 0.005;

    private final int units;
    private final double[] probabilities;
    private final double[] q;

    /** The probabilities are in the order of {@link #index}. */
    Calls(int units, double[] probabilities) {
        this(units, probabilities, FalseDiscovery.qValuesOfProbabilities(probabilities));
    }

    private Calls(int units, double[] probabilities, double[] q) {
        this.units = units;
        this.probabilities = probabilities;
        this.q = q;
    }

    /** With these pairs as another weighing has them. */
    Calls with(Calls other, List<DirectedPair> pairs) {
        Calls joined = new Calls(units, probabilities.clone(), q.clone());
        for (DirectedPair pair : pairs) {
            joined.probabilities[index(units, pair.source(), pair.target())] = other.probability(pair);
            joined.q[index(units, pair.source(), pair.target())] = other.q(pair);
        }
        return joined;
    }

    /** The place of a pair among all ordered pairs, by source and then target. */
    static int index(int units, int source, int target) {
        return source * (units - 1) + (target > source ? target - 1 : target);
    }

    double probability(DirectedPair pair) {
        return probabilities[index(units, pair.source(), pair.target())];
    }

    double q(DirectedPair pair) {
        return q[index(units, pair.source(), pair.target())];
    }

    boolean called(DirectedPair pair) {
        return called(index(units, pair.source(), pair.target()));
    }

    /** About the p that one more pair would need to be called. */
    double level() {
        long calls = IntStream.range(0, q.length).filter(this::called).count();
        return Math.min(LOOSEST_LEVEL, FalseDiscovery.LEVEL * (calls + 1) / q.length);
    }

    /** Many sure calls leave room in q for pairs that are most likely false. Those are not called. */
    private boolean called(int index) {
        return q[index] <= FalseDiscovery.LEVEL && probabilities[index] > 0.5;
    }
}
