package org.kineticising.steps.data;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Passes on the doubts that an inference wrote into its edges, since later steps see nothing else of it. */
public final class EdgeDoubts {
    private static final int REASONS = 3;

    private EdgeDoubts() {}

    /** One sentence, if any of these edges is in doubt. */
    public static Optional<String> of(Edges edges) {
        Edges doubted = edges.filter(edge -> !edges.doubt(edge).isEmpty());
        if (doubted.count() == 0) {
            return Optional.empty();
        }
        String reasons = IntStream.range(0, doubted.count())
                .mapToObj(doubted::doubt)
                .distinct()
                .limit(REASONS)
                .collect(Collectors.joining(". Also: "));
        return Optional.of(String.format(
                Locale.ROOT,
                "The q of %,d of these %s cannot be trusted, so do not publish them as connections: %s.",
                doubted.count(),
                Words.count(edges.count(), "edge"),
                reasons));
    }

    public static void warn(Edges edges, Context context) {
        of(edges).ifPresent(doubt -> context.warn("%s", doubt));
    }
}
