package org.kineticising.steps.view.report;

import java.util.Arrays;
import java.util.List;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.run.Spelling;

/** What the edges are, which decides their words and their evidence. Each is named as its method is. */
enum Kind {
    SCAN,
    INFER,
    LEVELS,
    LINKS,
    REGULATORS,
    OTHER;

    static Kind of(Graph graph) {
        String method = graph.provenance().method();
        // Releases before the column "method" wrote a delay only in a scan.
        return method.isEmpty() && graph.has(Graph.DELAY) && graph.has(Graph.Q)
                ? SCAN
                : Arrays.stream(values())
                        .filter(kind -> Spelling.of(kind).equals(method))
                        .findFirst()
                        .orElse(OTHER);
    }

    /** Whether the prior of Rank Regulators has the pair. */
    static boolean isKnown(Graph graph, int edge) {
        return graph.number("known", edge) == 1;
    }

    static Kind of(List<Graph> graphs) {
        List<Kind> kinds = graphs.stream().map(Kind::of).distinct().toList();
        return kinds.size() == 1 ? kinds.get(0) : OTHER;
    }
}
