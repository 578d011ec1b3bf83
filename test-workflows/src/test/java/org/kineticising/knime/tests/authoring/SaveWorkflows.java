package org.kineticising.knime.tests.authoring;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.WorkflowNode;

/**
 * Has KNIME build, run and save each workflow whose folder is absent. It is not part of the build: ask for it with
 * {@code -Dtest=SaveWorkflows}.
 */
class SaveWorkflows {
    private interface Recipe {
        /** Wires the nodes, and returns the description. */
        String build(Draft draft) throws Exception;
    }

    private static final Map<String, Recipe> RECIPES = Map.of(
            "paper-nodes", Examples::paperNodes,
            "one-edge", Examples::oneEdge,
            "csv-to-network", BatchTemplates::csvToNetwork,
            "recording", BatchTemplates::recording,
            "tutorial-spikes", Tutorials::spikes,
            "tutorial-expression", Tutorials::expression,
            "saved-by-0.1.0", AllOptions::offTheirDefaults);

    static Set<String> names() {
        return RECIPES.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void save(String name) throws Exception {
        assumeTrue(Files.notExists(Folders.WORKFLOWS.resolve(name)), "Delete its folder to save it anew.");
        try (Draft draft = Draft.named(name)) {
            String description = RECIPES.get(name).build(draft);
            for (WorkflowNode node : draft.workflow().nodes()) {
                node.run();
            }
            BatchTemplates.forgetFiles(draft.workflow());
            draft.save(description);
        }
    }
}
