package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import java.util.List;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.NodeSettings;

/** From a folder of recordings to one summary, at once and in a loop. */
final class Study {
    private static final int PLATES = 8;

    private Study() {}

    static String plates(Draft draft) throws Exception {
        var map = new StringBuilder("recording,well,treatment\n");
        for (int plate = 1; plate <= PLATES; plate++) {
            draft.store("plates/plate" + plate + ".csv", SimulatedSpikes.burstingPlate(plate));
            for (String well : List.of("A1", "A2", "B1", "B2")) {
                map.append("plate" + plate + "," + well + "," + (well.startsWith("A") ? "vehicle" : "drug") + "\n");
            }
        }
        draft.store("plate_map.csv", map.toString());
        WorkflowNode all = draft.read(READ_SPIKES, "plates/plate1.csv", SimulatedSpikes.burstingPlate(1))
                .set("wholeFolder", true)
                .label("all plates");
        draft.explain(all, "1. Choose any file of your folder of plates. Each file is a recording.");
        WorkflowNode scan = all.then(SCAN).label("connections");
        WorkflowNode activity = all.then(OurNode.ACTIVITY).label("rates and bursts");
        draft.explain(activity, "2. Each well's connections, and its activity. Look for wells that are silent.");
        scan.then(OurNode.REPORT).input(1, all, 0).label("open the view");
        WorkflowNode networks = scan.then(SUMMARIZE).label("a row per well");
        draft.explain(networks, "3. Counts each well's connections. Open the report's view to check them by eye.");
        WorkflowNode groups = activity.then(OurNode.GROUPS)
                .input(2, networks, 1)
                .set("by", "treatment", "replicate", "recording", "measures", "rate, bursts_per_minute, density")
                .edit(settings -> CsvNodes.inDataArea(
                        settings.getNodeSettings("design").getNodeSettings("file"), "plate_map.csv"))
                .label("drug against vehicle");
        draft.explain(
                groups,
                "4. Choose your plate map, and name its column of groups. Each plate is one replicate, since its wells"
                        + " are alike.");
        return "From a folder of plates and a plate map to a figure. The data are simulated: eight plates of four"
                + " wells, in which a drug leaves a third of the bursts and under half of the connections.";
    }

    static String epochs(Draft draft) throws Exception {
        WorkflowNode cut = draft.read(READ_SPIKES, "spikes.csv", SimulatedSpikes.beforeAndAfter())
                .then(OurNode.EPOCHS)
                .edit(settings -> CsvNodes.inDataArea(
                        settings.getNodeSettings("intervals").getNodeSettings("file"), "intervals.csv"))
                .label("before and after");
        draft.store("intervals.csv", "start,stop,epoch\n0,240,before\n240,480,after\n");
        draft.explain(cut, "Choose your table of start, stop and epoch. Every later node takes each epoch by itself.");
        WorkflowNode scan = cut.then(SCAN);
        scan.then(OurNode.CONTRAST)
                .input(1, scan, 0)
                .set("a", "before", "b", "after")
                .label("what changed");
        WorkflowNode areas =
                draft.read("areas.csv", "unit,area\nn1,thalamus\nn2,cortex\nn3,cortex\nn4,thalamus\nn5,cortex\n");
        draft.workflow()
                .add(OurNode.UNIT_GROUPS)
                .input(0, scan, 0)
                .input(1, areas, 0)
                .label("between areas");
        return "One recording, cut into two epochs. The data are simulated: five neurons, whose connection from n1"
                + " to n2 is lost half-way.";
    }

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
