package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.View;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowCopyContent;

/** A pasted Network Report shares its factory with the original, but never its report. */
class ReportViewTest extends NodeTests {
    @Test
    void theViewServesTheScansReport() throws Exception {
        try (Workflow tutorial = new SavedWorkflow("tutorial-spikes").open()) {
            WorkflowNode report = tutorial.node(SCAN).then(REPORT).input(1, tutorial.node("spikes.csv"), 0);
            String html = report.sheet(0).texts("html").get(0);
            View view = View.open(report);
            assertThat(view.report()).isEqualTo(html).contains("The Cytoscape Consortium", "\"n7\"");
            // For the tests that open it in a browser.
            Files.writeString(Folders.BUILD.resolve("report-view.html"), view.page());
            Files.writeString(Folders.BUILD.resolve("report-view.json"), view.data());
        }
    }

    private WorkflowNode original() throws Exception {
        return Recordings.feeding(workflow, REPORT).set("title", "Day one").label("first");
    }

    private static WorkflowNode copyOf(WorkflowNode node, WorkflowNode edges) throws Exception {
        var manager = node.workflow().manager();
        var pasted = manager.copyFromAndPasteHere(
                manager, WorkflowCopyContent.builder().setNodeIDs(node.id()).build());
        return new WorkflowNode(node.workflow(), pasted.getNodeIDs()[0])
                .input(0, edges, 0)
                .set("title", "Day two")
                .label("second");
    }

    private WorkflowNode copyOf(WorkflowNode node) throws Exception {
        return copyOf(node, workflow.add(Recordings.edges()));
    }

    /** Views that stand side by side load in any order, so the page itself must hold neither report. */
    private static void assertApart(WorkflowNode first, WorkflowNode second) throws Exception {
        View one = View.open(first);
        View two = View.open(second);
        assertThat(one.page()).isEqualTo(two.page()).doesNotContain("Day one", "Day two");
        assertThat(one.report()).contains("Day one").doesNotContain("Day two");
        assertThat(two.report()).contains("Day two").doesNotContain("Day one");
    }

    @Test
    void eachShowsItsOwnLatestReport() throws Exception {
        WorkflowNode first = original();
        WorkflowNode copy = copyOf(first).run();
        assertApart(first.run(), copy);

        workflow.manager().resetAndConfigureNode(first.id());
        assertThat(View.open(first).report()).contains("Run the node");
        assertThat(View.open(copy).report()).contains("Day two");
        assertThat(View.open(first.set("title", "Washout \u03b2").run()).report())
                .contains("Washout \u03b2");
    }

    @Test
    void alsoOnceSavedAndOpenedAgain() throws Exception {
        Path folder;
        try (Workflow example = new SavedWorkflow("one-edge").open()) {
            WorkflowNode edges = example.node(THRESHOLD);
            copyOf(edges.then(REPORT).set("title", "Day one").label("first").run(), edges)
                    .run();
            var manager = example.manager();
            folder = manager.getNodeContainerDirectory().getFile().toPath();
            manager.save(folder.toFile(), new ExecutionMonitor(), true);
        }
        try (Workflow again = Workflow.load(folder)) {
            assertApart(again.node("first"), again.node("second"));
        }
    }

    @Test
    void alsoInsideAComponent() throws Exception {
        WorkflowNode first = original();
        var manager = workflow.manager();
        NodeID component = manager.collapseIntoMetaNode(
                        new NodeID[] {first.id(), copyOf(first).id()}, new WorkflowAnnotationID[0], "Reports")
                .getCollapsedMetanodeID();
        manager.convertMetaNodeToSubNode(component);
        assertThat(manager.executeAllAndWaitUntilDone()).isTrue();
        assertApart(workflow.node(component, "first"), workflow.node(component, "second"));
    }

    @Test
    void inALoopItShowsTheLastRound() throws Exception {
        Sheet edges = Sheet.withColumns("source", "target", "coupling:double")
                .row("early", "x", 0.5)
                .row("late", "x", 0.5);
        WorkflowNode report = feed(edges, KnimeNode.CHUNK_LOOP_START).then(REPORT);
        WorkflowNode outside = copyOf(report).run();
        assertThat(report.then(KnimeNode.LOOP_END).sheet(0).size()).isEqualTo(2);
        assertThat(View.open(report).report()).contains("\"late\"").doesNotContain("\"early\"");
        assertThat(View.open(outside).report()).contains("Day two").doesNotContain("\"late\"");
    }
}
