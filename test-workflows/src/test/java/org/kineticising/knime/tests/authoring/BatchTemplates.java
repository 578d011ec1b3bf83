package org.kineticising.knime.tests.authoring;

import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.workflow.FlowVariable;

/** Workflows that read and write the files named by workflow variables. */
final class BatchTemplates {
    private BatchTemplates() {}

    static String csvToNetwork(Draft draft) throws Exception {
        WorkflowNode rows = reader(draft).run().then(KnimeNode.ROW_FILTER).label("spikes that have a unit");
        Dialog dialog = Dialog.open(rows);
        ObjectNode criterion = dialog.values().putArray("predicates").addObject();
        criterion.put("operator", "IS_NOT_MISSING").putObject("column").put("regularChoice", "unit");
        dialog.ok();
        WorkflowNode columns = rows.then(KnimeNode.COLUMN_FILTER)
                .set("column-filter/filter-type", "name_pattern", "column-filter/name_pattern/type", "Regex")
                .set("column-filter/name_pattern/pattern", "unit|time|trial")
                .label("unit, time and trial");
        return inferAndWrite(bin(columns), "From a CSV file of spike times to its significant edges.");
    }

    static String recording(Draft draft) throws Exception {
        return inferAndWrite(
                bin(reader(draft)).then(CORRELATE),
                "The paper's way from spike times to edges, through the correlations.");
    }

    static String plate(Draft draft) throws Exception {
        WorkflowNode paths = CsvNodes.paths(withFiles(draft));
        WorkflowNode reader =
                draft.workflow().add(READ_SPIKES).variablesFrom(paths).bind("file/path", "input_location");
        CsvNodes.writeOutput(reader.label("input").then(SCAN).label("each well by itself"));
        return "From a spike recording in any format, such as an Axion plate, to a network per well. Set the workflow"
                + " variables input and output to full paths. The output lists every pair of each well, with its q.";
    }

    private static Workflow withFiles(Draft draft) throws Exception {
        Path folder = Folders.scratch("files");
        Path input = Files.writeString(folder.resolve("spikes.csv"), SimulatedSpikes.csv());
        return draft.workflow()
                .variable("input", input.toString())
                .variable("output", folder.resolve("edges.csv").toString());
    }

    private static WorkflowNode reader(Draft draft) throws Exception {
        return CsvNodes.readInput(
                withFiles(draft).variable("method", "auto").variable(new FlowVariable("width", 0.005)));
    }

    private static WorkflowNode bin(WorkflowNode spikes) throws Exception {
        return spikes.then(BIN).set("bitVector", true).bind("width", "width").label("width");
    }

    private static String inferAndWrite(WorkflowNode source, String purpose) throws Exception {
        CsvNodes.writeOutput(
                source.then(INFER).bind("method", "method").label("method").then(1, THRESHOLD));
        return purpose + " Set the workflow variables input and output to full paths, method to auto, mf, tap or nmf,"
                + " and width to the bin width in seconds. The input has the columns unit, time and maybe trial.";
    }

    /** Takes the files of the trial run out of the variables. */
    static void forgetFiles(Workflow workflow) {
        if (!workflow.manager().getWorkflowVariables().isEmpty()) {
            workflow.variable("input", "spikes.csv").variable("output", "edges.csv");
        }
    }
}
