package org.kineticising.steps.plot;

import java.util.List;
import org.kineticising.steps.layout.Edges;

/**
 * A network at one time, ready to draw.
 *
 * @param couplings as {@code [target][source]}
 * @param edges the pairs whose coupling is not zero, the strongest first
 * @param signed false if the edges have no sizes or signs
 * @param when words that end a title
 */
public record Drawing(List<String> units, double[][] couplings, List<Edges.Pair> edges, boolean signed, String when) {

    double coupling(Edges.Pair edge) {
        return couplings[edge.target()][edge.source()];
    }

    /** The largest size of a coupling between two units. Self-couplings would often drown the rest. */
    double largest() {
        return edges.isEmpty() ? 1 : Math.abs(coupling(edges.get(0)));
    }
}
