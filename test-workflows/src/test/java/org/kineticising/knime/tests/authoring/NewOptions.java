package org.kineticising.knime.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.CONTRAST;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.LEVELS;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SCORE;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Every option that came after 0.1.0, off its default. What 0.2.0 saved of this is kept, for later ones to load. */
final class NewOptions {
    private NewOptions() {}

    static String offTheirDefaults(Draft draft) throws Exception {
        WorkflowNode spikes = format(draft.read(READ_SPIKES, "spikes.csv", """
                        dish;cell;tick;sweep;quality
                        A1;x;100;1;good
                        A1;y;250;1;good
                        A1;z;300;1;mua
                        B2;x;420;1;good
                        B2;y;990;1;good
                        """))
                .set("goodOnly", true, "samplingRate", 10_000, "timeUnit", "samples", "intervals", "ignore")
                .set("layout", "long", "unitsAs", "rows", "unitColumn", "cell")
                .set("timeColumn", "tick", "trialColumn", "sweep", "wellColumn", "dish");
        format(draft.read(READ_SERIES, "series.csv", "sweep;frame;depth;A;B\n1;0;7;1,5;2\n1;1;7;2,5;1\n1;2;7;3;4\n"))
                .set("frameRate", 10, "unitsAs", "columns", "neuropil", 0.5, "allRegions", true)
                .set("timeColumn", "frame", "trialColumn", "sweep", "ignoreColumns", "depth", "rowOrder", true);
        draft.read(READ_SERIES, "samples.csv", "gene,a,b,c\nA,1,2,3\nB,3,1,2\n").set("sampleNames", "0h, 2h, 6h");

        spikes(spikes.then(BIN)).set("well", "B2", "keepSilence", true);
        spikes(spikes.then(SCAN)).set("noDale", true, "allSpikes", true);

        WorkflowNode patterns = draft.workflow().add(GENERATE).set("units", 4, "beta", 1, "steps", 600);
        WorkflowNode infer = series(patterns.then(INFER), "patterns").set("confounds", "ignore");
        series(patterns.then(CORRELATE), "patterns");
        series(patterns.then(BINARIZE), "series").set("rule", "events");
        series(patterns.then(1, SCORE).input(1, patterns, 0), "patterns");
        series(patterns.then(LEVELS), "series").set("scale", "as-is", "mostVariable", 3, "cells", true, "seed", 7);

        WorkflowNode edges = draft.read("edges.csv", """
                well,when,from,to,strength,bias,q
                A1,0,x,y,0.7,0,0.001
                A1,0,y,x,-0.1,0,0.5
                B2,0,v,w,0.7,0,0.001
                B2,0,w,v,-0.1,0,0.5
                """);
        AllOptions.edges(edges.then(PLOT), "network").set("allEdges", true, "layout", "circle", "well", "B2");
        AllOptions.edges(edges.then(SUMMARIZE), "network")
                .set("allEdges", true, "rewirings", 3, "seed", 7, "save/overwrite", true);
        spikes(series(AllOptions.edges(edges.then(REPORT), "network"), "series"))
                .set("title", "Kept title", "recording", "spikes", "time", 0, "save/overwrite", true);
        infer.then(1, CONTRAST).input(1, infer, 1);

        addTheRest(draft.workflow());
        assertNoneIsAtItsDefault(draft.workflow());
        return "The options that 0.2.0 added, off their defaults. Later versions must load it, so never save it again.";
    }

    /** Options that exclude those above, or need other files, sit in nodes that are only loaded. */
    private static void addTheRest(Workflow workflow) throws Exception {
        String names = "0h, 2h";
        for (WorkflowNode node : List.of(
                workflow.add(READ_SPIKES).set("splitAtRestarts", true, "format/sheet", "one", "format/variable", "v"),
                workflow.add(READ_SERIES).set("format/sheet", "one", "format/variable", "v"),
                workflow.add(BIN).set("spikes/splitAtRestarts", true, "spikes/goodOnly", true),
                workflow.add(SCAN).set("spikes/splitAtRestarts", true, "spikes/goodOnly", true),
                workflow.add(INFER).set("patterns/sampleNames", names),
                workflow.add(CORRELATE).set("patterns/sampleNames", names),
                workflow.add(SCORE).set("patterns/sampleNames", names),
                workflow.add(BINARIZE).set("series/sampleNames", names),
                AllOptions.patterns(workflow.add(LEVELS), "series").set("series/sampleNames", names),
                AllOptions.edges(workflow.add(CONTRAST), "network"),
                saving(workflow.add(SUMMARIZE), "network.graphml"),
                saving(AllOptions.spikes(AllOptions.patterns(workflow.add(REPORT), "series")), "report.html")
                        .set(
                                "series/sampleNames",
                                names,
                                "spikes/splitAtRestarts",
                                true,
                                "spikes/goodOnly",
                                true,
                                "time",
                                1))) {
            node.label(Draft.ONLY_LOADED);
        }
    }

    private static void assertNoneIsAtItsDefault(Workflow workflow) throws Exception {
        try (Workflow old = new SavedWorkflow("saved-by-0.1.0").open();
                Workflow fresh = Workflow.empty(Folders.scratch("defaults"))) {
            for (OurNode kind : OurNode.values()) {
                Map<String, String> untouched =
                        SavedOptions.entries(fresh.add(kind).settings());
                untouched.keySet().removeIf(key -> key.matches(".*(_Internals|/array-size|location_present).*"));
                for (WorkflowNode node : Stream.concat(old.nodes().stream(), workflow.nodes().stream())
                        .filter(candidate -> candidate.container().getName().startsWith(kind.title()))
                        .toList()) {
                    SavedOptions.entries(node.settings())
                            .forEach((key, value) -> untouched.computeIfPresent(
                                    key, (same, usual) -> usual.equals(value) ? usual : null));
                }
                assertThat(untouched).as(kind.title()).isEmpty();
            }
        }
    }

    private static WorkflowNode saving(WorkflowNode node, String file) throws Exception {
        return node.edit(
                settings -> CsvNodes.inDataArea(settings.getNodeSettings("save").getNodeSettings("file"), file));
    }

    private static WorkflowNode format(WorkflowNode reader) throws Exception {
        return reader.set("format/header", "yes", "format/decimal", "comma", "format/encoding", "UTF-8");
    }

    private static WorkflowNode spikes(WorkflowNode node) throws Exception {
        return node.set("spikes/wellColumn", "well");
    }

    private static WorkflowNode series(WorkflowNode node, String group) throws Exception {
        return node.set(group + "/frameRate", 10);
    }
}
