package org.kineticising.knime.tests.authoring;

import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;

/** KNIME's CSV Reader and Writer, set up so that a saved workflow holds no path of the machine that saved it. */
final class CsvNodes {
    private static final String SOURCE = "settings/file_selection/";
    private static final String TARGET = "settings/file_chooser_settings/";

    private CsvNodes() {}

    static WorkflowNode inDataArea(WorkflowNode reader, String file) throws Exception {
        return anyColumns(reader).edit(settings -> {
            NodeSettings selection = settings.getNodeSettings("settings").getNodeSettings("file_selection");
            selection
                    .getNodeSettings("file_system_chooser__Internals")
                    .addString("convenience_fs_category", "RELATIVE");
            inDataArea(selection, file);
        });
    }

    static void inDataArea(NodeSettings chooser, String file) throws InvalidSettingsException {
        NodeSettings path = chooser.getNodeSettings("path");
        path.addString("file_system_type", "RELATIVE");
        path.addString("file_system_specifier", "knime.workflow.data");
        path.addString("path", file);
    }

    /** Adds the nodes that turn the workflow variables {@code input} and {@code output} into paths. */
    static WorkflowNode paths(Workflow workflow) throws Exception {
        // The node that makes paths runs only behind another.
        return workflow.add(KnimeNode.VARIABLE_CREATOR)
                .label("start")
                .then(KnimeNode.STRING_TO_PATH)
                .set("variable_filter/included_names", new String[] {"input", "output"})
                .label("input and output");
    }

    /** Adds a reader of the file that the workflow variable {@code input} names. */
    static WorkflowNode readInput(Workflow workflow) throws Exception {
        WorkflowNode paths = paths(workflow);
        return anyColumns(workflow.add(KnimeNode.CSV_READER).variablesFrom(paths))
                .set(SOURCE + "file_system_chooser__Internals/overwritten_by_variable", true)
                .bind(SOURCE + "path", "input_location")
                .label("input");
    }

    /** Adds a writer of the file that the workflow variable {@code output} names. */
    static WorkflowNode writeOutput(WorkflowNode source) throws Exception {
        return source.then(KnimeNode.CSV_WRITER)
                .set(TARGET + "file_system_chooser__Internals/overwritten_by_variable", true)
                .set(TARGET + "create_missing_folders", true, TARGET + "if_path_exists", "overwrite")
                .set("advanced_settings/use_scientific_format", true) // or a small p has a hundred zeros
                .bind(TARGET + "path", "output_location")
                .label("output");
    }

    /** Another file may have other columns, and its last rows other types than its first. */
    private static WorkflowNode anyColumns(WorkflowNode reader) throws Exception {
        return reader.set("advanced_settings/save_table_spec_config_Internals", false)
                .set("advanced_settings/limit_data_rows_scanned", false);
    }
}
