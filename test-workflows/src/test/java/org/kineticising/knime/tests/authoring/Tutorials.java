package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import org.kineticising.knime.tests.harness.WorkflowNode;

/** The workflows that the tutorials walk through. */
final class Tutorials {
    private Tutorials() {}

    static String spikes(Draft draft) throws Exception {
        WorkflowNode spikes = draft.read("spikes.csv", SimulatedSpikes.csv());
        WorkflowNode truth = draft.read("truth.csv", SimulatedSpikes.truth());
        WorkflowNode scan = spikes.then(SCAN).label("connections");
        scan.then(1, PLOT).label("picture");
        scan.then(1, COMPARE).input(1, truth, 0).label("scan against truth");
        WorkflowNode edges = spikes.then(BIN)
                .label("5 ms bins")
                .then(INFER)
                .label("couplings")
                .then(1, THRESHOLD)
                .label("5% FDR");
        edges.then(COMPARE).input(1, truth, 0).label("bins against truth");
        return "Two ways from spike times to a network. The data are simulated: 8 neurons fire at random for 240 s,"
                + " faster in bursts that they all share, and the 5 connections in truth.csv raise or lower their"
                + " target's rate 2 to 6 ms after each spike. Put your own file into the first reader.";
    }

    static String expression(Draft draft) throws Exception {
        WorkflowNode series = draft.read("expression.csv", SimulatedExpression.csv());
        WorkflowNode truth = draft.read("truth.csv", SimulatedExpression.truth());
        WorkflowNode edges = series.then(BINARIZE)
                .label("on and off")
                .then(INFER)
                .label("couplings")
                .then(1, THRESHOLD)
                .label("5% FDR");
        edges.then(PLOT).label("picture");
        edges.then(COMPARE).input(1, truth, 0).label("against truth");
        return "From expression time courses to a regulatory network. The data are simulated: in 40 cultures of 25"
                + " time points, 7 genes switch on and off by the 7 edges in truth.csv and are measured with"
                + " log-normal noise. An eighth is not expressed. Put your own file into the first reader.";
    }
}
