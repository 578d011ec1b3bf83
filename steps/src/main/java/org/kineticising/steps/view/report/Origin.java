package org.kineticising.steps.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.data.EdgeDoubts;
import org.kineticising.steps.data.Edges;
import org.kineticising.steps.data.Edges.Statistic;
import org.kineticising.steps.run.Versions;
import org.kineticising.steps.run.Words;

/** Which of our methods made a table of edges, as far as its columns tell. */
public enum Origin {
    SCAN(
            "Connections were inferred from spike times by fitting each pair's"
                    + " cross-correlogram with a smooth baseline and a delayed response.",
            "An edge says that the target fires more, or less, a few milliseconds after the"
                    + " source. An unrecorded cell that drives both can look the same."),
    LEVELS(
            "Couplings were inferred from the levels over time with a sparse Bayesian model in"
                    + " which each unit relaxes towards an input from its sources.",
            "An edge says that the source's level helps to predict the target's course. A"
                    + " factor that was not measured can look the same, and the probabilities are approximate."),
    PATTERNS(
            "Couplings were inferred from binary activity patterns with a kinetic Ising model"
                    + " (M. M\u00e9zard and J. Sakellariou, Exact mean field inference in asymmetric"
                    + " kinetic Ising systems).",
            "An edge says that the source's state helps to predict the target's next state. An"
                    + " unrecorded input to both can look the same."),
    UNKNOWN("", "The table does not say how these edges were found.");

    private final String method;
    private final String caveat;

    Origin(String method, String caveat) {
        this.method = method;
        this.caveat = caveat;
    }

    public static Origin of(List<Statistic> statistics) {
        if (!statistics.contains(Statistic.Q)) {
            return UNKNOWN;
        }
        return statistics.contains(Statistic.DELAY)
                ? SCAN
                : statistics.contains(Statistic.PROBABILITY)
                        ? LEVELS
                        : statistics.containsAll(List.of(Statistic.STD_ERROR, Statistic.P)) ? PATTERNS : UNKNOWN;
    }

    /** What no test can rule out. */
    public String caveat() {
        return caveat;
    }

    /** A paragraph for a paper. Brackets mark what the inputs do not tell. */
    public String methods(Edges called, Optional<Overview> recording) {
        List<String> sentences = new ArrayList<>();
        sentences.add(recording
                .map(overview -> "The recording held " + overview.account() + ".")
                .orElse("[Describe the recording.]"));
        sentences.add(this == UNKNOWN ? "[Say how the network was inferred.]" : method);
        sentences.add(
                (this == UNKNOWN ? "It was drawn with" : "The software was") + " Kinetic Ising " + Versions.product()
                        + (this == PATTERNS
                                ? " [give the time step, the method and any other option that you changed]."
                                : " [give any option that you changed]."));
        if (called.form().wells()) {
            sentences.add("Each of " + Words.count(called.wells().names().size(), "well") + " was analysed by itself.");
        }
        if (called.has(Statistic.Q)) {
            sentences.add("Edges were called at a false discovery rate of " + FalseDiscovery.LEVEL
                    + (this == UNKNOWN
                            ? "."
                            : called.has(Statistic.PROBABILITY)
                                    ? ", estimated from the pairs' posterior probabilities."
                                    : " (Benjamini\u2013Hochberg)."));
        }
        int inhibitory = called.filter(edge -> called.value(Statistic.COUPLING, edge) < 0)
                .count();
        sentences.add("The network has " + Words.count(called.count(), "edge") + " among "
                + Words.count(called.units().size(), "unit")
                + (called.has(Statistic.COUPLING) && called.count() > 0
                        ? ", " + (inhibitory == 0 ? "none" : inhibitory) + " of them inhibitory."
                        : "."));
        EdgeDoubts.of(called).ifPresent(doubt -> sentences.add("[" + doubt + "]"));
        return String.join(" ", sentences);
    }
}
