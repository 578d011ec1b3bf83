package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that is open in the KNIME that runs the tests. */
public record Workflow(WorkflowManager manager) implements AutoCloseable {
    public static Workflow empty(Path folder) throws Exception {
        Files.createDirectories(folder);
        var helper = new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        return new Workflow(
                WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper));
    }

    /** Fails on whatever KNIME would tell a user who opens it, a warning included. */
    public static Workflow load(Path folder) throws Exception {
        var helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        WorkflowLoadResult result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
        assertThat(result.getType())
                .as(result.getFilteredError("", LoadResultEntryType.Warning))
                .isEqualTo(LoadResultEntryType.Ok);
        return new Workflow(result.getWorkflowManager());
    }

    /** Adds a node as KNIME's repository offers it, so its factory must be listed in a plugin.xml. */
    public WorkflowNode add(NodeKind kind) throws Exception {
        var factory = NodeFactoryProvider.getInstance().getNodeFactory(kind.factoryClass());
        return new WorkflowNode(this, manager.createAndAddNode(factory.orElseThrow()));
    }

    /** Adds a node that puts out the given table. */
    public WorkflowNode add(Sheet table) {
        return new WorkflowNode(this, manager.createAndAddNode(new SheetNodeFactory(table)));
    }

    public Workflow variable(String name, String value) {
        return variable(new FlowVariable(name, value));
    }

    public Workflow variable(FlowVariable variable) {
        manager.addWorkflowVariables(false, variable);
        return this;
    }

    public List<WorkflowNode> nodes() {
        return manager.getNodeContainers().stream()
                .map(node -> new WorkflowNode(this, node.getID()))
                .toList();
    }

    /** The node with this text under it. */
    public WorkflowNode node(String label) {
        return nodes().stream()
                .filter(node -> node.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No node is labelled " + label));
    }

    /** The node with this text under it, inside a component. */
    @SuppressWarnings("resource") // A component is closed with its workflow.
    public WorkflowNode node(NodeID component, String label) {
        return new Workflow(((SubNodeContainer) manager.getNodeContainer(component)).getWorkflowManager()).node(label);
    }

    /** The first node of a kind. */
    public WorkflowNode node(NodeKind kind) {
        return nodes().stream().filter(node -> node.is(kind)).findFirst().orElseThrow();
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
