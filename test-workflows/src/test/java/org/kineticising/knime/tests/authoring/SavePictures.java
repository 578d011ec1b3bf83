package org.kineticising.knime.tests.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.View;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/**
 * Runs the guide's workflows, and saves their diagrams and figures among its images. Their dialogs and reports are left
 * for {@code test-workflows/pictures.mjs} to draw. It is not part of the build: ask for it with
 * {@code -Dtest=SavePictures}.
 */
class SavePictures extends NodeTests {
    private static final Path IMAGES = Folders.PROJECT.resolve("docs/images");
    private static final Path TO_DRAW = Folders.BUILD.resolve("pictures");

    @ParameterizedTest
    @CsvSource({
        "spikes, sorted-spikes,,",
        "plates, plate-study, GROUPS, 2",
        "calcium, calcium-imaging,,",
        "expression, regulators, REGULATORS, 5"
    })
    void tutorial(String page, String name, OurNode figure, Integer output) throws Exception {
        try (Workflow example = new SavedWorkflow(name).open()) {
            example.manager().executeAllAndWaitUntilDone();
            Files.writeString(IMAGES.resolve(page + "-workflow.svg"), Diagram.of(example));
            if (figure != null) {
                Files.writeString(
                        IMAGES.resolve(page + "-figure.svg"),
                        example.node(figure).svg(output));
            }
            for (OurNode kind : OurNode.values()) {
                if (example.nodes().stream().anyMatch(node -> node.is(kind))) {
                    saveDialog(page, kind, example.node(kind));
                }
            }
            save(page + "-page.html", View.open(example.node(OurNode.REPORT)).report());
        }
    }

    /** Not for the guide, but for whoever changes a dialog to look at. */
    @ParameterizedTest
    @EnumSource
    void newNode(OurNode kind) throws Exception {
        saveDialog("new", kind, Recordings.feeding(workflow, kind));
    }

    private static void saveDialog(String page, OurNode kind, WorkflowNode node) throws IOException {
        save(
                page + "-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".json",
                Dialog.open(node).content().toString());
    }

    private static void save(String file, String text) throws IOException {
        Files.writeString(Files.createDirectories(TO_DRAW).resolve(file), text);
    }
}
