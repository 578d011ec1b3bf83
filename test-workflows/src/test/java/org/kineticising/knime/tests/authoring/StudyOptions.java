package org.kineticising.knime.tests.authoring;

import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Every option that came after 0.2.0, off its default. What 0.3.0 saved of this is kept, for later ones to load. */
final class StudyOptions {
    private StudyOptions() {}

    static String offTheirDefaults(Draft draft) throws Exception {
        for (OurNode reader : new OurNode[] {OurNode.READ_SPIKES, OurNode.READ_SERIES}) {
            WorkflowNode node = add(draft, reader, "wholeFolder", true, "folderAs", "many")
                    .edit(settings -> CsvNodes.inDataArea(settings.getNodeSettings("file"), "first.csv"));
            Dialog dialog = Dialog.open(node);
            var another = dialog.values().withArray("moreFiles").addObject();
            another.set("file", dialog.values().get("file").deepCopy());
            another.withObject("/file/path").put("path", "second.csv");
            dialog.ok();
        }
        for (OurNode kind : new OurNode[] {OurNode.READ_SERIES, OurNode.BINARIZE, OurNode.LEVELS, OurNode.EPOCHS}) {
            withSamples(add(draft, kind));
        }
        add(draft, OurNode.READ_SERIES, "strand", "reverse");
        add(draft, OurNode.CORRELATE, "pool", true);
        add(draft, OurNode.SCAN, "allSpikes", true);
        add(draft, OurNode.CONTRAST, "a", "before", "b", "after");
        add(draft, OurNode.PLOT, "only", "day1, A1");
        add(draft, OurNode.REPORT, "only", "day1, A1");
        add(draft, OurNode.INTERVENE, "unit", "A, B", "to", "on");
        add(draft, OurNode.ACTIVITY, "minRate", 3, "window", 0.02);
        add(draft, OurNode.LINKS, "minDistance", 12, "scanOrder", "y")
                .set("pixelSize_is_present", true, "pixelSize", 1.5);
        withFile(
                withSamples(add(
                        draft,
                        OurNode.REGULATORS,
                        "control",
                        "resting",
                        "scale",
                        "amounts",
                        "minTargets",
                        8,
                        "maxQ",
                        0.5)),
                "prior");
        add(draft, OurNode.UNIT_GROUPS, "allEdges", true, "rewirings", 7, "seed", 5);
        withFile(add(draft, OurNode.EPOCHS, "epochColumn", "phase", "intervalUnit", "ms"), "intervals")
                .set("rest", "between", "kind", "spikes");
        withFile(add(draft, OurNode.GROUPS, "by", "line", "control", "wild", "replicate", "animal"), "design")
                .set("within", "day", "measures", "rate, sttc");
        return "Every option that is new in version 0.3.0, off its default. It is for loading, and does not run.";
    }

    private static WorkflowNode withSamples(WorkflowNode node) throws Exception {
        return node.set("sampleSheet/sampleTimeColumn", "when", "sampleSheet/conditionColumn", "medium")
                .set("sampleSheet/replicateColumn", "line", "sampleSheet/sampleColumn", "library")
                .edit(settings -> CsvNodes.inDataArea(
                        settings.getNodeSettings("sampleSheet").getNodeSettings("samples"), "samples.csv"));
    }

    private static WorkflowNode withFile(WorkflowNode node, String group) throws Exception {
        return node.set(group + "/sheet", "second")
                .edit(settings ->
                        CsvNodes.inDataArea(settings.getNodeSettings(group).getNodeSettings("file"), group + ".csv"));
    }

    private static WorkflowNode add(Draft draft, OurNode kind, Object... options) throws Exception {
        WorkflowNode node = draft.workflow().add(kind).label(Draft.ONLY_LOADED).set(options);
        for (String key : SavedOptions.entries(node.settings()).keySet()) {
            if (key.endsWith("noSplit")) {
                node.set(key, true);
            }
        }
        return node;
    }
}
