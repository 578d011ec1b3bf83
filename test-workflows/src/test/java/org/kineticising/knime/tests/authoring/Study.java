package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.NodeSettings;

/** From a folder of recordings to one summary, at once and in a loop. */
final class Study {
    private Study() {}

    static String folder(Draft draft) throws Exception {
        draft.store("culture2.csv", SimulatedSpikes.culture(2));
        draft.store("culture3.csv", SimulatedSpikes.culture(3));
        WorkflowNode all = draft.read(READ_SPIKES, "culture1.csv", SimulatedSpikes.culture(1))
                .set("wholeFolder", true)
                .label("the whole folder");
        draft.explain(all, "Top: choose any file of your folder. Each file is a recording, and is scanned by itself.");
        all.then(SCAN).label("each recording").then(SUMMARIZE).label("a row per recording");

        WorkflowNode files = draft.workflow().add(KnimeNode.LIST_FILES).edit(settings -> {
            NodeSettings chooser = settings.getNodeSettings("file_chooser");
            chooser.getNodeSettings("file_system_chooser__Internals").addString("convenience_fs_category", "RELATIVE");
            CsvNodes.inDataArea(chooser, ".");
        });
        WorkflowNode start =
                files.label("the same folder").then(KnimeNode.ROW_LOOP_START).run();
        draft.explain(start, "Bottom: the same in a loop, for steps of your own that take one file at a time.");
        draft.workflow()
                .add(READ_SPIKES)
                .variablesFrom(start)
                .bind("file/path", "Path")
                .label("one file")
                .then(SCAN)
                .then(KnimeNode.LOOP_END)
                .label("stacked")
                .then(SUMMARIZE)
                .label("a row per round");
        return "From a folder of recordings to one summary, in two ways that give the same numbers. The data are"
                + " simulated: three cultures of 5 neurons, with 1, 2 and 3 connections.";
    }
}
