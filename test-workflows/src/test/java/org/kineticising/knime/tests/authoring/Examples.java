package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.INTERVENE;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.SCORE;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import org.kineticising.knime.tests.harness.WorkflowNode;

/** Workflows that simulate their own data. */
final class Examples {
    private Examples() {}

    static String paperNodes(Draft draft) throws Exception {
        WorkflowNode generate = draft.workflow()
                .add(GENERATE)
                .set("units", 100, "beta", 0.4, "steps", 100_000, "bitVector", true)
                .label("random network");
        WorkflowNode correlate = generate.then(CORRELATE).label("m, C and D");
        WorkflowNode infer = correlate.then(INFER).set("method", "mf").label("exact mean field");
        infer.then(1, THRESHOLD).label("significant edges");
        infer.then(COMPARE).input(1, generate, 1).label("inferred against true");
        generate.then(1, FORWARD).input(3, correlate, 0).label("D beside its predictions");
        return "The five nodes of Mezard and Sakellariou's method. A random network of 100 units is simulated, inferred"
                + " again from its correlations, and compared with the truth. Forward predicts its mean activity.";
    }

    static String silenceAUnit(Draft draft) throws Exception {
        WorkflowNode truth = draft.read("couplings.csv", """
                target,field,A,B,C
                A,0,0,0,0
                B,0,0.8,0,0
                C,0,0,-0.5,0
                """);
        WorkflowNode infer = truth.then(GENERATE).set("steps", 20_000).then(INFER);
        infer.then(1, INTERVENE).input(1, infer, 2).label("silence each unit");
        infer.then(1, INTERVENE).input(1, infer, 2).set("unit", "B", "to", "on").label("drive B");
        return "A excites B, and B inhibits C. Predict Intervention finds that silencing A quietens B and so frees C,"
                + " though no edge joins A and C.";
    }

    static String oneEdge(Draft draft) throws Exception {
        WorkflowNode truth = draft.read("couplings.csv", """
                target,field,A,B,C
                A,0.5,0,0,0
                B,0,-0.8,0,0
                C,0,0,0,0
                """);
        WorkflowNode training = truth.then(GENERATE).label("training");
        WorkflowNode infer = training.then(INFER);
        WorkflowNode correlate = training.then(CORRELATE);
        WorkflowNode threshold = infer.then(1, THRESHOLD).set("fdr", 0.001);
        threshold.then(PLOT);
        threshold.then(COMPARE).input(1, truth, 0);
        infer.then(FORWARD).input(3, correlate, 0);
        WorkflowNode heldOut = truth.then(GENERATE).set("seed", 2).label("held out");
        infer.then(SCORE).input(1, heldOut, 0);
        return "One edge: A inhibits B, and C is connected to nothing. In the couplings it is the -0.8 in row B"
                + " (the target) and column A (the source). Every output shows its direction and sign.";
    }
}
