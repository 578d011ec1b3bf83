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

    private static final Map<String, Recipe> RECIPES = Map.ofEntries(
            Map.entry("sorted-spikes", FileToReport::sortedSpikes),
            Map.entry("plate-two-conditions", FileToReport::plate),
            Map.entry("expression-time-course", FileToReport::timeCourse),
            Map.entry("regulators", FileToReport::regulators),
            Map.entry("calcium-imaging", FileToReport::calcium),
            Map.entry("folder-of-recordings", Study::folder),
            Map.entry("plate-study", Study::plates),
            Map.entry("two-epochs", Study::epochs),
            Map.entry("paper-nodes", Examples::paperNodes),
            Map.entry("one-edge", Examples::oneEdge),
            Map.entry("silence-a-unit", Examples::silenceAUnit),
            Map.entry("csv-to-network", BatchTemplates::csvToNetwork),
            Map.entry("recording", BatchTemplates::recording),
            Map.entry("plate-to-networks", BatchTemplates::plate),
            Map.entry("tutorial-spikes", Tutorials::spikes),
            Map.entry("tutorial-expression", Tutorials::expression),
            Map.entry("saved-by-0.1.0", AllOptions::offTheirDefaults),
            Map.entry("saved-by-0.2.0", NewOptions::offTheirDefaults),
            Map.entry("saved-by-0.3.0", StudyOptions::offTheirDefaults));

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
                if (!node.label().equals(Draft.ONLY_LOADED)) {
                    node.run();
                }
            }
            BatchTemplates.forgetFiles(draft.workflow());
            draft.save(description);
        }
    }
}
