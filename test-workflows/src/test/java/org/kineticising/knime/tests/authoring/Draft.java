package org.kineticising.knime.tests.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;

/** A workflow in the making, which KNIME lays down among the committed ones. */
record Draft(String name, Path folder, Workflow workflow, Map<NodeID, String> notes) implements AutoCloseable {
    /** The label of a node that is there for its settings, and cannot run. */
    static final String ONLY_LOADED = "only loaded";

    private static final int STEP = 170;
    private static final int COLUMN = 260;
    private static final int MARGIN = 60;

    static Draft named(String name) throws Exception {
        Path folder = Folders.scratch("draft").resolve(name);
        return new Draft(name, folder, Workflow.empty(folder), new LinkedHashMap<>());
    }

    /** Puts a file into the workflow's data area, so that it travels with the workflow. */
    void store(String file, String content) throws IOException {
        Path path = folder.resolve("data").resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, content);
    }

    /** Stores a file, and adds one of our readers for it. */
    WorkflowNode read(OurNode reader, String file, String content) throws Exception {
        store(file, content);
        return workflow.add(reader)
                .edit(settings -> CsvNodes.inDataArea(settings.getNodeSettings("file"), file))
                .label(file);
    }

    /** Puts a note under a node's column. */
    void explain(WorkflowNode node, String note) {
        notes.put(node.id(), note);
    }

    /** Stores a file, and adds KNIME's CSV Reader for it. */
    WorkflowNode read(String file, String content) throws Exception {
        store(file, content);
        WorkflowNode reader = workflow.add(KnimeNode.CSV_READER);
        return CsvNodes.inDataArea(reader, file).label(file);
    }

    /** Saves it with nothing run, so that no table is committed. */
    void save(String description) throws Exception {
        layOut();
        describe(description);
        workflow.manager().resetAndConfigureAll();
        workflow.manager().save(folder.toFile(), new ExecutionMonitor(), false);
        Files.deleteIfExists(folder.resolve(".savedWithData"));
        Path committed = Folders.WORKFLOWS.resolve(name);
        PathUtils.copyDirectory(folder, Files.createDirectories(committed));
        Files.deleteIfExists(committed.resolve(".knimeLock"));
        stamp(committed.resolve("workflow.knime"));
    }

    /** The batch executor refuses a workflow from a later KNIME than its own, even by a patch release. */
    private static void stamp(Path file) throws IOException {
        Files.writeString(
                file,
                Files.readString(file).replaceFirst("(?<=\"created_by\" type=\"xstring\" value=\")[^\"]*", "5.8.0"));
    }

    /** Each node stands right of all that feed it, and no higher than the first of them. */
    private void layOut() {
        Map<NodeID, Place> places = new HashMap<>();
        for (WorkflowNode node : workflow.nodes()) {
            var sources = workflow.manager().getIncomingConnectionsFor(node.id()).stream()
                    .map(connection -> places.get(connection.getSource()))
                    .toList();
            var place = new Place(
                    sources.stream().mapToInt(Place::column).max().orElse(-1) + 1,
                    sources.stream().mapToInt(Place::row).min().orElse(0));
            while (places.containsValue(place)) {
                place = new Place(place.column(), place.row() + 1);
            }
            places.put(node.id(), place);
            node.container()
                    .setUIInformation(NodeUIInformation.builder()
                            .setNodeLocation(
                                    MARGIN + place.column() * COLUMN, (place.row() + 1) * STEP + MARGIN, -1, -1)
                            .build());
        }
        int rows = places.values().stream().mapToInt(Place::row).max().orElse(0) + 1;
        notes.forEach((node, note) ->
                annotate(note, places.get(node).column() * COLUMN, (rows + 1) * STEP, COLUMN - MARGIN / 3, STEP));
    }

    private record Place(int column, int row) {}

    private void annotate(String text, int left, int top, int width, int height) {
        var note = new AnnotationData();
        note.setText(text);
        note.setDimension(left, top, width, height);
        note.setBorderSize(4);
        note.setBorderColor(0xFFD800);
        note.setBgColor(0xFFFFFF);
        workflow.manager().addWorkflowAnnotation(note, -1);
    }

    private void describe(String description) {
        annotate(description, 0, 0, 6 * STEP, STEP - MARGIN);
        workflow.manager()
                .setContainerMetadata(WorkflowMetadata.fluentBuilder()
                        .withPlainContent()
                        .withLastModifiedNow()
                        .withDescription(description)
                        .build());
    }

    @Override
    public void close() {
        workflow.close();
    }
}
