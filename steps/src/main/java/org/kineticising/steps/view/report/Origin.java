package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.method.links.Linked;
import org.kineticising.steps.run.Versions;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * What the page says of how its networks were made. It goes by their history, and claims nothing without one.
 *
 * @param called the networks, with the edges that they call
 */
public record Origin(List<Graph> called) {
    private record Account(String method, String caveat, String rate) {}

    private static final String STEP_UP = " (Benjamini\u2013Hochberg)";
    private static final Account UNKNOWN = new Account(
            "[Say how the network was inferred.]", "The table does not say how these edges were found.", "");
    private static final Map<String, Account> METHODS = Map.of(
            "scan",
                    new Account(
                            "Connections were inferred from spike times by fitting each pair's"
                                    + " cross-correlogram with a smooth baseline and a delayed response.",
                            "An edge says that the target fires more, or less, a few milliseconds after the"
                                    + " source. An unrecorded cell that drives both can look the same.",
                            STEP_UP),
            "levels",
                    new Account(
                            "Couplings were inferred from the levels over time with a sparse Bayesian model in"
                                    + " which each unit relaxes towards an input from its sources.",
                            "An edge says that the source's level helps to predict the target's course. A"
                                    + " factor that was not measured can look the same, and the probabilities are"
                                    + " approximate.",
                            ", estimated from the pairs' posterior probabilities"),
            "links",
                    new Account(
                            "Links between cells were inferred from calcium traces. Each trace was deconvolved, slow"
                                    + " changes, network bursts, responses to any logged events and broad shared"
                                    + " components were removed, and each pair was tested for a positive partial"
                                    + " correlation.",
                            "A link says that two cells fire within a frame of each other more often than the other"
                                    + " cells explain. Without an arrowhead it does not say which drives which. An"
                                    + " unrecorded cell that drives both can look the same, and inhibition is"
                                    + " not seen.",
                            STEP_UP),
            "infer",
                    new Account(
                            "Couplings were inferred from binary activity patterns with a kinetic Ising model"
                                    + " (M. M\u00e9zard and J. Sakellariou, Exact mean field inference in asymmetric"
                                    + " kinetic Ising systems).",
                            "An edge says that the source's state helps to predict the target's next state. An"
                                    + " unrecorded input to both can look the same.",
                            STEP_UP));

    /** What all the networks say alike. */
    private <T> Optional<T> shared(Function<Provenance, T> fact) {
        List<T> facts =
                called.stream().map(Graph::provenance).map(fact).distinct().toList();
        return facts.size() == 1 ? Optional.of(facts.get(0)) : Optional.empty();
    }

    private Account account() {
        return shared(made -> made.history().isEmpty() ? "" : made.method())
                .map(METHODS::get)
                .orElse(UNKNOWN);
    }

    private boolean isContrast() {
        return called.stream().anyMatch(graph -> graph.provenance().has("contrast"));
    }

    /** What no test can rule out. */
    public String caveat() {
        return isContrast() ? "An edge says that a coupling differs between two conditions." : account().caveat;
    }

    /** A paragraph for a paper. Brackets mark what the inputs do not tell. */
    public String methods(List<Overview> recordings) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                recordings.size() == 1
                        ? "The recording held " + recordings.get(0).account() + "."
                        : "[Describe the recording.]");
        sentences.add(account().method);
        shared(Provenance::timeStep)
                .filter(OptionalDouble::isPresent)
                .ifPresent(step ->
                        sentences.add("The time step was " + Numbers.brief(step.getAsDouble()) + " [give its unit]."));
        sentences.add(shared(made -> account() == UNKNOWN
                        ? ""
                        : "The software was Kinetic Ising " + made.version()
                                + ", with its defaults except as given here: "
                                + String.join(", then ", made.steps()).replaceAll(" with \\p{XDigit}{8}", "")
                                + " [add how the recording was read and prepared].")
                .filter(sentence -> !sentence.isEmpty())
                .orElse("It was drawn with Kinetic Ising " + Versions.product() + "."));
        if (called.size() > 1) {
            sentences.add("Each of " + Words.count(called.size(), Contents.noun(called)) + " was analysed by itself.");
        }
        Graph.level(called)
                .ifPresent(level -> sentences.add((isContrast() ? "Differences" : "Edges")
                        + " were called at a false discovery rate of " + Numbers.brief(level) + account().rate + "."));
        sentences.add(count());
        Graph.doubts(called).ifPresent(doubt -> sentences.add("[" + doubt + "]"));
        return String.join(" ", sentences);
    }

    private String count() {
        int edges = Graph.count(called);
        // A thresholded table no longer names the units without an edge, but its history has counted them.
        int units = called.stream()
                .mapToInt(graph -> graph.provenance()
                        .fingerprint()
                        .filter(print -> graph.scope().well().isEmpty()
                                && graph.provenance().has("threshold"))
                        .map(Recording.Fingerprint::units)
                        .orElse(graph.units().size()))
                .sum();
        String among = " among " + Words.count(units, "unit");
        if (isContrast()) {
            return "The conditions differ in " + Words.count(edges, "coupling") + among + ".";
        }
        int inhibitory = called.stream()
                .mapToInt(
                        graph -> graph.filter(edge -> graph.coupling(edge) < 0).count())
                .sum();
        boolean acts = called.stream()
                .allMatch(graph -> graph.has(Graph.COUPLING)
                        && !Linked.made(graph)
                        && graph.edges().allMatch(graph::isDirected));
        return "The network has " + Words.count(edges, "edge") + among
                + (acts && edges > 0 ? ", " + (inhibitory == 0 ? "none" : inhibitory) + " of them inhibitory." : ".");
    }
}
