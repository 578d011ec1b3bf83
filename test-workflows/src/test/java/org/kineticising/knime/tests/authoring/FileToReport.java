package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.CONTRAST;
import static org.kineticising.knime.tests.harness.OurNode.LEVELS;
import static org.kineticising.knime.tests.harness.OurNode.LINKS;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** The workflows that a new user opens first: from a file to the report, with no option touched. */
final class FileToReport {
    private static final String OWN_FILE = " To use your own data, open the reader and choose your file.";
    private static final String REPORT_NOTE = "Run this node and open its view. Read the doubts at the top first,"
            + " then click an edge to see its evidence. 'Save as' in its dialog writes the page to a file.";

    private FileToReport() {}

    static String sortedSpikes(Draft draft) throws Exception {
        draft.store("truth.csv", SimulatedSpikes.truth());
        WorkflowNode spikes = draft.read(READ_SPIKES, "spikes.csv", SimulatedSpikes.csv());
        draft.explain(
                spikes,
                "1. Choose a Kilosort or Phy folder, an NWB file or a table of spike times. The third"
                        + " output says how the file was understood.");
        WorkflowNode scan = spikes.then(SCAN).label("connections");
        draft.explain(
                scan,
                "2. Looks for a rise or fall in each neuron's firing just after another's spikes. The"
                        + " second output lists the connections, with their sign and delay.");
        draft.explain(scan.then(REPORT).input(1, spikes, 0).label("open the view"), "3. " + REPORT_NOTE);
        scan.then(PLOT).label("figures");
        return "From sorted spikes to a report. The data are simulated: 8 neurons fire for 240 s, with shared bursts"
                + " and the 5 connections in data/truth.csv." + OWN_FILE;
    }

    static String plate(Draft draft) throws Exception {
        WorkflowNode baseline = draft.read(READ_SPIKES, "baseline.csv", SimulatedSpikes.plate(false));
        WorkflowNode drug = draft.read(READ_SPIKES, "drug.csv", SimulatedSpikes.plate(true));
        draft.explain(
                baseline,
                "1. Choose two recordings of the same plate, such as Axion spike lists from before"
                        + " and after a drug.");
        WorkflowNode before = baseline.then(SCAN).label("baseline");
        WorkflowNode after = drug.then(SCAN).label("drug");
        draft.explain(before, "2. Finds the connections of each well. No edge joins two wells.");
        WorkflowNode contrast = before.then(CONTRAST).input(1, after, 0).label("what changed");
        draft.explain(
                contrast,
                "3. Contrast tests each pair's difference: see its column 'change'. Summarize gives a"
                        + " row per well for your statistics. Open a report's view to check the edges by eye.");
        before.then(REPORT).input(1, baseline, 0).label("baseline report");
        after.then(REPORT).input(1, drug, 0).label("drug report");
        before.then(SUMMARIZE).label("baseline summary");
        after.then(SUMMARIZE).label("drug summary");
        contrast.then(REPORT).input(1, baseline, 0).input(4, drug, 0).label("both correlograms");
        return "A multiwell plate in two conditions. The data are simulated: 3 wells of 5 neurons, recorded twice for"
                + " 240 s. The drug cuts the connection from n1 to n2 in B1 and B2, and A1 is the control." + OWN_FILE;
    }

    static String timeCourse(Draft draft) throws Exception {
        draft.store("truth.csv", SimulatedTimeCourse.truth());
        WorkflowNode series = draft.read(READ_SERIES, "expression.csv", SimulatedTimeCourse.csv());
        draft.explain(
                series,
                "1. Choose a table of expression, or a GEO file. Times and replicates come from sample"
                        + " names such as 6h_rep1. The third output says how the file was understood.");
        WorkflowNode levels = series.then(LEVELS).label("regulators");
        draft.explain(
                levels,
                "2. Looks for the few genes that explain how each gene changes. If you know the"
                        + " transcription factors, connect their list to the second input.");
        draft.explain(levels.then(REPORT).input(1, series, 0).label("open the view"), "3. " + REPORT_NOTE);
        return "From an expression time course to a report. The data are simulated: 10 genes with the 8 edges in"
                + " data/truth.csv, measured hourly for a day in 6 cultures." + OWN_FILE;
    }

    static String regulators(Draft draft) throws Exception {
        draft.store("samples.csv", SimulatedCounts.sheet());
        draft.store("prior.csv", SimulatedCounts.targets(false));
        draft.store("truth.csv", SimulatedCounts.targets(true));
        WorkflowNode series = draft.read(READ_SERIES, "counts.csv", SimulatedCounts.counts())
                .edit(settings -> CsvNodes.inDataArea(
                        settings.getNodeSettings("sampleSheet").getNodeSettings("samples"), "samples.csv"));
        draft.explain(
                series,
                "1. Choose your counts, and the sample sheet that gives each sample's time, condition and replicate.");
        WorkflowNode ranked = series.then(OurNode.REGULATORS)
                .edit(settings ->
                        CsvNodes.inDataArea(settings.getNodeSettings("prior").getNodeSettings("file"), "prior.csv"))
                .label("who acts, and when");
        draft.explain(
                ranked,
                "2. Choose a prior of known targets for your species. The first output ranks the regulators, and"
                        + " the last two are the figure.");
        draft.explain(
                ranked.then(2, REPORT).input(1, series, 0).label("open the view"),
                "3. The known and the candidate targets, with their courses.");
        return "From counts, a sample sheet and a prior to the regulators' activities. The data are simulated: TF1"
                + " to TF4 answer a treatment, and the prior lacks a fifth of the targets in data/truth.csv."
                + OWN_FILE;
    }

    static String calcium(Draft draft) throws Exception {
        draft.store("truth.csv", SimulatedCalcium.truth());
        draft.store("traces-props.csv", SimulatedCalcium.positions());
        WorkflowNode traces = draft.read(READ_SERIES, "traces.csv", SimulatedCalcium.csv());
        draft.explain(traces, "1. Choose a Suite2p folder, an export of Inscopix or Fiji, or a table of traces.");
        WorkflowNode links = traces.then(LINKS).input(1, traces, 1).label("links");
        draft.explain(
                links,
                "2. Finds the cells that fire together. Give it your pixel size, and connect a log of stimuli to"
                        + " its third input. Heed its warnings.");
        draft.explain(
                links.then(REPORT).input(1, traces, 0).input(2, links, 1).label("open the view"), "3. " + REPORT_NOTE);
        return "From calcium traces to a report. The data are simulated: 6 bleaching cells with the 3 connections in"
                + " data/truth.csv, imaged at 10 Hz for 300 s." + OWN_FILE;
    }
}
