package org.kineticising.steps.view.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.Scope;

/**
 * One of the recordings behind a network. Differences have two, and any other network has one.
 *
 * @param number 0 for the first condition, and 1 for the second
 */
public record Side(Graph graph, int number) {
    /** Between the two conditions' names, in a key of their differences. */
    private static final String TO = " to ";

    private static final String STEP = "contrast";
    private static final Pattern SECOND = Pattern.compile("; contrast with (\\p{XDigit}{8})");

    /** Whether Contrast Conditions wrote it. */
    public static boolean areTwo(Graph graph) {
        return graph.provenance().has(STEP) || graph.has("coupling_a") && graph.has("coupling_b");
    }

    static List<Side> of(Graph graph) {
        return areTwo(graph) ? List.of(new Side(graph, 0), new Side(graph, 1)) : List.of(new Side(graph, 0));
    }

    /** The condition's epoch or recording, where the keys tell. */
    String name() {
        return Stream.of(graph.scope().epoch(), graph.scope().recording())
                .map(key -> key.split(TO, -1))
                .filter(names -> names.length == 2)
                .map(names -> names[number])
                .findFirst()
                .orElse(number == 0 ? "first condition" : "second condition");
    }

    /** Whether no key speaks against a recording being this one. */
    boolean mayBe(Scope recording) {
        return Scope.Key.NAMED.stream().allMatch(key -> {
            String own = graph.scope().get(key);
            String other = recording.get(key);
            return own.isEmpty() || other.isEmpty() || own.equals(other) || isNamed(key, recording);
        });
    }

    private boolean isNamed(Scope.Key key, Scope recording) {
        String own = graph.scope().get(key);
        return areTwo(graph)
                && (number == 0 ? own.startsWith(recording.get(key) + TO) : own.endsWith(TO + recording.get(key)));
    }

    /**
     * The history decides where it can. Otherwise the keys tell the two conditions apart, or else their order does.
     *
     * @param input 0 for the first input, and 1 for the second
     */
    boolean is(Recording.Fingerprint given, Scope recording, int input) {
        Optional<String> digits = graph.provenance()
                .fingerprint()
                .filter(made -> made.kind().equals(given.kind()))
                .flatMap(made -> number == 0
                        ? Optional.of(made.digits())
                        : SECOND.matcher(graph.provenance().history())
                                .results()
                                .map(found -> found.group(1))
                                .findFirst());
        return digits.map(given.digits()::equals)
                .orElse(number == input || Scope.Key.NAMED.stream().anyMatch(key -> isNamed(key, recording)));
    }
}
