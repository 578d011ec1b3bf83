package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OtherKnime;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.NodeSettings;
import org.knime.node.DefaultNodeFactory;

/** The extension in a KNIME that has moved or dropped its internal classes. */
class OtherVersionsTest extends NodeTests {
    private static final String CHOOSER = "org\\.knime\\..*\\.(internal|widget)\\.file\\..*";
    private static final String ALL_INTERNAL = "org\\.knime\\.core\\.webui\\..*|" + CHOOSER;

    @Test
    void everyNodeLoadsAndOpensItsDialog() throws Exception {
        var other = OtherKnime.without(ALL_INTERNAL);
        for (OurNode kind : OurNode.values()) {
            WorkflowNode node = other.add(workflow, kind);
            assertThat(node.container().getName()).isEqualTo(kind.title());
            assertThat(node.settings()).isEqualTo(workflow.add(kind).settings());
            assertThat(Dialog.open(node).controls()).isNotEmpty();
        }
    }

    @Test
    void aSavedReaderRunsWithoutTheChooserAndIsSavedAsItWas() throws Exception {
        try (Workflow example = new SavedWorkflow("sorted-spikes").open()) {
            WorkflowNode saved = example.node(READ_SPIKES);
            NodeSettings settings = saved.settings();
            WorkflowNode plain =
                    OtherKnime.without(CHOOSER).add(example, READ_SPIKES).edit(settings::copyTo);
            Dialog.open(plain).ok();
            assertThat(plain.settings().getNodeSettings("file")).isEqualTo(settings.getNodeSettings("file"));
            assertThat(plain.sheet(0).values())
                    .isNotEmpty()
                    .isEqualTo(saved.sheet(0).values());
        }
    }

    @Test
    void withoutTheChooserAPathIsTyped() throws Exception {
        Path file = Files.writeString(Folders.scratch("files").resolve("input.csv"), "unit,time\nA,0.25\n");
        WorkflowNode reader = OtherKnime.without(CHOOSER).add(workflow, READ_SPIKES);
        Dialog dialog = Dialog.open(reader);
        assertThat(dialog.controls().get(0).get("scope").asText()).endsWith("/file/properties/path");
        dialog.values().withObject("/file").put("path", file.toString());
        dialog.ok();
        assertThat(reader.sheet(0).numbers("time")).containsExactly(0.25);
    }

    @Test
    void withoutAViewTheReportStillRunsAndSavesItsFile() throws Exception {
        Path file = Folders.scratch("files").resolve("report.html");
        WorkflowNode report = OtherKnime.without(ALL_INTERNAL)
                .add(workflow, REPORT)
                .input(0, workflow.add(Recordings.edges()), 0)
                .set("title", "No view", "save/file/path/path", file.toString())
                .run();
        assertThat(((DefaultNodeFactory) report.container().getNode().getFactory()).hasNodeView())
                .isFalse();
        assertThat(Files.readString(file)).contains("No view");
    }
}
