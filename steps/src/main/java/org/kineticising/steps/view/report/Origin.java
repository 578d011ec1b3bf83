package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Provenance;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.run.Versions;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * What the page says of how its networks were made. It goes by their history, and claims nothing without one.
 *
 * @param called the networks, with the edges that they call
 */
record Origin(List<Graph> called) {
    private record Account(String method, String caveat, String rate) {}

    /** A paper, as the text cites it and in full. */
    private record Work(String citation, String reference) {}

    private static final Work STEP_UP = new Work(
            "Benjamini and Hochberg, 1995",
            "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate: a practical and powerful approach"
                    + " to multiple testing. Journal of the Royal Statistical Society B 57(1), 289\u2013300.");
    private static final Work OASIS = new Work(
            "Friedrich et al., 2017",
            "Friedrich J, Zhou P, Paninski L (2017). Fast online deconvolution of calcium imaging data. PLoS"
                    + " Computational Biology 13(3), e1005423.");
    private static final Work ISING = new Work(
            "M\u00e9zard and Sakellariou, 2011",
            "M\u00e9zard M, Sakellariou J (2011). Exact mean field inference in asymmetric kinetic Ising systems."
                    + " Journal of Statistical Mechanics, L07001.");
    private static final Work CORRELOGRAM = new Work(
            "Perkel et al., 1967",
            "Perkel DH, Gerstein GL, Moore GP (1967). Neuronal spike trains and stochastic point processes. II."
                    + " Simultaneous spike trains. Biophysical Journal 7(4), 419\u2013440.");
    private static final Work POSTERIOR = new Work(
            "Newton et al., 2004",
            "Newton MA, Noueiry A, Sarkar D, Ahlquist P (2004). Detecting differential gene expression with a"
                    + " semiparametric hierarchical mixture method. Biostatistics 5(2), 155\u2013176.");
    private static final String BY_PROBABILITIES =
            ", estimated from the pairs' probabilities (" + POSTERIOR.citation + ")";
    private static final String BY_STEP_UP = " (" + STEP_UP.citation + ")";
    private static final Account UNKNOWN = new Account(
            "[Say how the network was inferred.]", "The table does not say how these edges were found.", "");
    private static final Map<String, Account> METHODS = Map.of(
            "scan",
                    new Account(
                            "Connections were inferred from spike times by fitting each pair's"
                                    + " cross-correlogram (" + CORRELOGRAM.citation
                                    + ") with a smooth baseline and a delayed"
                                    + " response. A mixture over all pairs gave each its probability of a"
                                    + " connection, which had to exceed one half.",
                            "An edge says that the target fires more, or less, a few milliseconds after the"
                                    + " source. An unrecorded cell that drives both can look the same.",
                            BY_PROBABILITIES),
            "levels",
                    new Account(
                            "Couplings were inferred from the levels over time with a sparse Bayesian model in"
                                    + " which each unit relaxes towards an input from its sources.",
                            "An edge says that the source's level helps to predict the target's course. A"
                                    + " factor that was not measured can look the same, and the probabilities are"
                                    + " approximate.",
                            BY_PROBABILITIES),
            "links",
                    new Account(
                            "Links between cells were inferred from calcium traces. Each trace was deconvolved ("
                                    + OASIS.citation
                                    + "), slow changes, network bursts, responses to any logged events and broad shared"
                                    + " components were removed, and each pair was tested for a positive partial"
                                    + " correlation.",
                            "A link says that two cells fire within a frame of each other more often than the other"
                                    + " cells explain. Without an arrowhead it does not say which drives which. An"
                                    + " unrecorded cell that drives both can look the same, and inhibition is"
                                    + " not seen.",
                            BY_STEP_UP),
            "infer",
                    new Account(
                            "Couplings were inferred from binary activity patterns with a kinetic Ising model" + " ("
                                    + ISING.citation + ").",
                            "An edge says that the source's state helps to predict the target's next state. An"
                                    + " unrecorded input to both can look the same.",
                            BY_STEP_UP),
            "regulators",
                    new Account(
                            "Candidate targets of each regulator were ranked by how far their expression resembles that"
                                    + " of its known targets [name the source of those], with probabilities"
                                    + " calibrated on"
                                    + " known targets that were held out.",
                            "A candidate target is a gene whose expression resembles that of the regulator's known"
                                    + " targets. That is a lead for an experiment, and no proof of binding or control.",
                            BY_PROBABILITIES));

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
        return called.stream().anyMatch(Side::areTwo);
    }

    /** What no test can rule out. */
    String caveat() {
        return isContrast()
                ? "An edge here is a coupling that differs between two conditions. One that is the"
                        + " same in both is not shown."
                : account().caveat;
    }

    /** A paragraph for a paper. Brackets mark what the inputs do not tell. */
    String methods(List<Overview> recordings) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                recordings.size() == 1
                                && !isContrast()
                                && called.stream()
                                                .map(graph -> graph.scope().plate())
                                                .distinct()
                                                .count()
                                        == 1
                        ? "The recording held " + recordings.get(0).account() + "."
                        : "[Describe the recording" + (isContrast() || called.size() > 1 ? "s.]" : ".]"));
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
        if (isContrast()) {
            sentences.add("Each pair's coupling was tested for a difference between the two conditions.");
        }
        Graph.level(called)
                .ifPresent(level ->
                        sentences.add((isContrast() ? "Differences" : Kind.of(called) == Kind.LINKS ? "Links" : "Edges")
                                + " were called at a false discovery rate of " + Numbers.brief(level) + rate() + "."));
        sentences.add(count());
        Graph.doubts(called).ifPresent(doubt -> sentences.add("[" + doubt + "]"));
        return String.join(" ", sentences);
    }

    /** Differences are corrected in one way, whatever found the couplings. */
    private String rate() {
        return isContrast() && account() != UNKNOWN ? BY_STEP_UP : account().rate;
    }

    /** Those that the paragraph cites. */
    List<String> references() {
        String text = methods(List.of());
        return Stream.of(STEP_UP, OASIS, ISING, POSTERIOR, CORRELOGRAM)
                .filter(work -> text.contains(work.citation))
                .map(Work::reference)
                .toList();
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
        Kind kind = Kind.of(called);
        if (kind == Kind.REGULATORS) {
            int known = count(Kind::isKnown);
            return "That gave " + Words.count(edges - known, "candidate pair")
                    + " of a regulator and a target, and recovered " + Words.count(known, "known pair") + ".";
        }
        int negative = count((graph, edge) -> graph.coupling(edge) < 0);
        boolean acts = kind != Kind.LINKS
                && called.stream()
                        .allMatch(graph ->
                                graph.has(Graph.COUPLING) && graph.edges().allMatch(graph::isDirected));
        return (called.size() > 1 ? "The study has " : "The network has ")
                + Words.count(edges, kind == Kind.LINKS ? "link" : "edge")
                + among
                + (acts && edges > 0
                        ? ", " + (negative == 0 ? "none" : negative) + " of them "
                                + (kind == Kind.SCAN ? "inhibitory." : "negative.")
                        : ".");
    }

    private int count(BiPredicate<Graph, Integer> test) {
        return called.stream()
                .mapToInt(graph -> graph.filter(edge -> test.test(graph, edge)).count())
                .sum();
    }
}
