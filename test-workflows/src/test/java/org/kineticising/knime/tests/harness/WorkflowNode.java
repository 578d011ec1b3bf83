package org.kineticising.knime.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.StringValue;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.ConfigEditTreeModel;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;

/** A node in an open workflow. Data ports count from 0, though KNIME puts the flow variable port first. */
public record WorkflowNode(Workflow workflow, NodeID id) {
    private static final String MODEL = "model";
    private static final String VARIABLES = "variables";

    private WorkflowManager manager() {
        return workflow.manager();
    }

    public NativeNodeContainer container() {
        return (NativeNodeContainer) manager().getNodeContainer(id);
    }

    public boolean is(NodeKind kind) {
        return container().getNode().getFactory().getClass().getName().equals(kind.factoryClass());
    }

    public String label() {
        return container().getNodeAnnotation().getText();
    }

    public WorkflowNode label(String text) {
        var data = container().getNodeAnnotation().getData().clone();
        data.setText(text);
        container().getNodeAnnotation().copyFrom(data, true);
        return this;
    }

    /** Adds a node that reads this one's first output. */
    public WorkflowNode then(NodeKind kind) throws Exception {
        return then(0, kind);
    }

    public WorkflowNode then(int output, NodeKind kind) throws Exception {
        return workflow.add(kind).input(0, this, output);
    }

    public WorkflowNode input(int input, WorkflowNode source, int output) {
        manager().addConnection(source.id, output + 1, id, input + 1);
        return this;
    }

    public WorkflowNode variablesFrom(WorkflowNode source) {
        manager().addConnection(source.id, 1, id, 0);
        return this;
    }

    public NodeSettings settings() throws InvalidSettingsException {
        return allSettings().getNodeSettings(MODEL);
    }

    /** Where a loaded workflow has this node's settings. */
    public Path settingsFile() {
        return container().getNodeContainerDirectory().getFile().toPath().resolve("settings.xml");
    }

    private NodeSettings allSettings() {
        var settings = new NodeSettings("node");
        manager().saveNodeSettings(id, settings);
        if (!settings.containsKey(MODEL)) {
            // A new node holds no settings until they are first asked for.
            manager().saveNodeSettingsToDefault(id);
            manager().saveNodeSettings(id, settings);
        }
        return settings;
    }

    /** Sets options from pairs of a key and a value, as {@link SettingsEditor} reads them. */
    public WorkflowNode set(Object... keysAndValues) throws InvalidSettingsException {
        return edit(settings -> {
            for (int index = 0; index < keysAndValues.length; index += 2) {
                SettingsEditor.set(settings, (String) keysAndValues[index], keysAndValues[index + 1]);
            }
        });
    }

    /** Gives one of our readers a file on this computer. */
    public WorkflowNode choose(Path file) throws InvalidSettingsException {
        return set("file/path/path", file.toString());
    }

    /** A change to a node's settings. */
    public interface Edit {
        void apply(NodeSettings settings) throws InvalidSettingsException;
    }

    public WorkflowNode edit(Edit edit) throws InvalidSettingsException {
        NodeSettings settings = allSettings();
        edit.apply(settings.getNodeSettings(MODEL));
        manager().loadNodeSettings(id, settings);
        return this;
    }

    /** Has a flow variable set an option. */
    public WorkflowNode bind(String key, String variable) throws InvalidSettingsException {
        NodeSettings settings = allSettings();
        NodeSettings model = settings.getNodeSettings(MODEL);
        ConfigEditTreeModel tree = settings.containsKey(VARIABLES)
                ? ConfigEditTreeModel.create(model, settings.getNodeSettings(VARIABLES))
                : ConfigEditTreeModel.create(model);
        tree.findChildForKeyPath(key.split("/")).setUseVariableName(variable);
        var variables = new NodeSettings(VARIABLES);
        tree.writeVariablesTo(variables);
        settings.addNodeSettings(variables);
        manager().loadNodeSettings(id, settings);
        return this;
    }

    public boolean executed() {
        return container().getNodeContainerState().isExecuted();
    }

    /** Runs this node and those before it, which must succeed. */
    public WorkflowNode run() throws InterruptedException {
        attempt();
        assertThat(executed())
                .as(() -> workflow.nodes().stream()
                        .map(WorkflowNode::state)
                        .toList()
                        .toString())
                .isTrue();
        return this;
    }

    /** What this node says when it cannot be configured or run. */
    public String failure() throws InterruptedException {
        attempt();
        assertThat(executed()).as("%s ran", container().getName()).isFalse();
        return message();
    }

    private void attempt() throws InterruptedException {
        manager().executeUpToHere(id);
        assertThat(manager().waitWhileInExecution(10, TimeUnit.MINUTES)).isTrue();
    }

    private String state() {
        return container() + " " + message();
    }

    public String message() {
        return container().getNodeMessage().getMessage();
    }

    /** The columns that the node announces at an output, or null where it cannot know them yet. */
    public DataTableSpec spec(int output) {
        return (DataTableSpec) container().getOutPort(output + 1).getPortObjectSpec();
    }

    public BufferedDataTable table(int output) throws InterruptedException {
        return (BufferedDataTable) run().container().getOutPort(output + 1).getPortObject();
    }

    public Sheet sheet(int output) throws InterruptedException {
        return Sheet.of(table(output));
    }

    /** The text of an SVG image, as KNIME writes it. */
    public String svg(int output) throws InterruptedException {
        var port = (ImagePortObject) run().container().getOutPort(output + 1).getPortObject();
        assertThat(port.getSpec().getDataType().getCellClass().getSimpleName()).isEqualTo("SvgCell");
        return ((StringValue) port.toDataCell()).getStringValue();
    }

    public BufferedImage image(int output) throws InterruptedException, IOException {
        var port = (ImagePortObject) run().container().getOutPort(output + 1).getPortObject();
        byte[] png = ((PNGImageValue) port.toDataCell()).getImageContent().getByteArray();
        return ImageIO.read(new ByteArrayInputStream(png));
    }
}
