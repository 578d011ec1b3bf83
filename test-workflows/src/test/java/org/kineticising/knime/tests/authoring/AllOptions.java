package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SCORE;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** All nodes with every option off its default. What a release saved of this is kept, for later ones to load. */
final class AllOptions {
    private static final int TRIALS = 40;
    private static final int STEPS = 4;

    private AllOptions() {}

    static String offTheirDefaults(Draft draft) throws Exception {
        WorkflowNode couplings =
                draft.read("couplings.csv", "when,to,bias,A,B\n" + forEachStep("%1$d,A,0.1,0,0\n%1$d,B,0,0.8,0\n"));
        WorkflowNode edges = draft.read(
                "edges.csv",
                "when,from,to,strength,bias,p\n" + forEachStep("%1$d,A,B,0.7,0,0.001\n%1$d,B,A,-0.1,0,0.5\n"));
        WorkflowNode series = draft.read("series.csv", series(false));
        WorkflowNode patterns = draft.read("patterns.csv", series(true));
        WorkflowNode spikes =
                draft.read("spikes.csv", "cell,sample,sweep\nA,100,1\nB,250,1\nA,300,1\nB,420,2\nA,990,2\n");

        couplings(couplings.then(GENERATE), "network")
                .set("units", 8, "beta", 0.9, "topology", "regular", "degree", 2, "noFields", true, "steps", STEPS)
                .set("trials", 3, "burnIn", 2, "updateProbability", 0.9, "seed", 7, "bitVector", true);
        couplings(couplings.then(FORWARD), "network").set("steps", 2, "method", "nmf", "updateProbability", 0.5);
        patterns(couplings(couplings.then(SCORE).input(1, patterns, 0), "network"), "patterns")
                .set("updateProbability", 0.9);
        spikes(spikes.then(BIN)).set("width", 0.01, "start", 0.01, "stop", 0.05, "bitVector", true);
        spikes(spikes.then(SCAN)).set("maxDelay", 0.02);
        patterns(series.then(BINARIZE), "series").set("rule", "above", "threshold", 3, "floor", 0.5, "bitVector", true);
        patterns(patterns.then(CORRELATE), "patterns").set("perTime", true, "recording", "first");
        patterns(patterns.then(INFER), "patterns")
                .set("method", "mf", "timing", "stimulus-locked", "shrinkage", "0.1", "maxQ", 0.01)
                .set("variance", "diagonal", "sharedVariance", true, "updateProbability", 0.95);
        edges(edges.then(THRESHOLD), "network").set("rule", "top", "fdr", 0.01, "minAbs", 0.2, "top", 1);
        edges(edges(edges.then(COMPARE).input(1, edges, 0), "inferred"), "truth")
                .set("rankBy", "p");
        edges(edges.then(PLOT), "network").set("maxEdges", 1, "time", 1);
        return "Every node with every option off its default. Later versions must load it, so never save it again.";
    }

    private static String forEachStep(String format) {
        return IntStream.range(0, STEPS)
                .mapToObj(step -> String.format(Locale.ROOT, format, step))
                .collect(Collectors.joining());
    }

    /** B mostly copies A one step later. The times are uneven, so only the order of the rows makes sense of them. */
    private static String series(boolean binary) {
        var random = new Random(1);
        var text = new StringBuilder("sweep,clock,depth,A,B\n");
        int on = binary ? 1 : 5;
        for (int trial = 1; trial <= TRIALS; trial++) {
            boolean before = random.nextBoolean();
            for (int step = 0; step < STEPS; step++) {
                boolean now = random.nextBoolean();
                boolean copy = before ^ random.nextInt(5) == 0;
                text.append(trial + "," + step * step * step + ",17," + (now ? on : 0) + "," + (copy ? on : 0) + "\n");
                before = now;
            }
        }
        return text.toString();
    }

    private static WorkflowNode couplings(WorkflowNode node, String group) throws Exception {
        return node.set(group + "/targetColumn", "to", group + "/fieldColumn", "bias", group + "/timeColumn", "when");
    }

    static WorkflowNode edges(WorkflowNode node, String group) throws Exception {
        return couplings(node, group).set(group + "/sourceColumn", "from", group + "/couplingColumn", "strength");
    }

    static WorkflowNode patterns(WorkflowNode node, String group) throws Exception {
        return node.set(group + "/unitsAs", "columns", group + "/trialColumn", "sweep", group + "/timeColumn", "clock")
                .set(group + "/ignoreColumns", new String[] {"depth"}, group + "/rowOrder", true);
    }

    static WorkflowNode spikes(WorkflowNode node) throws Exception {
        return node.set("spikes/layout", "long", "spikes/unitColumn", "cell", "spikes/timeColumn", "sample")
                .set("spikes/trialColumn", "sweep", "spikes/timeUnit", "samples", "spikes/samplingRate", 10_000);
    }
}
