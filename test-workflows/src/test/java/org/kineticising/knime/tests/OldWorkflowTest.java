package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.SCORE;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.OldNode;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** What version 0.1.0 saved, with every option off its default, must load and mean the same in every later one. */
class OldWorkflowTest {
    private static final SavedWorkflow SAVED = new SavedWorkflow("saved-by-0.1.0");

    /** An option whose key has changed would silently load as its default. */
    @ParameterizedTest
    @ValueSource(strings = {"saved-by-0.1.0", "saved-by-0.3.0"})
    void noSavedOptionFallsBackToItsDefault(String name) throws Exception {
        try (Workflow saved = new SavedWorkflow(name).open()) {
            for (WorkflowNode node : saved.nodes()) {
                if (!node.is(KnimeNode.CSV_READER)) {
                    SavedOptions.assertKept(node);
                }
            }
        }
    }

    /** With another output, a node that was saved after its run would lose its results, and so would all behind it. */
    @ParameterizedTest
    @ValueSource(strings = {"saved-by-0.1.0", "saved-by-0.2.0", "saved-by-0.3.0"})
    void noNodeHasGainedAnOutput(String name) throws Exception {
        try (Workflow saved = new SavedWorkflow(name).open()) {
            for (WorkflowNode node : saved.nodes()) {
                Path file = node.settingsFile();
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .filteredOn(line -> line.contains("\"port_dir_location\""))
                        .hasSize(node.container().getNrOutPorts() - 1);
            }
        }
    }

    @Test
    void theOptionsTakeEffect() throws Exception {
        try (Workflow saved = SAVED.run()) {
            assertThat(saved.node(GENERATE).sheet(0).cells("pattern")).hasSize(12);
            // Half of the way from 0 to tanh(0.1), as half of the units update.
            assertThat(saved.node(FORWARD).sheet(0).where("time", "1.0").number("A"))
                    .isCloseTo(Math.tanh(0.1) / 2, within(1e-12));
            assertThat(saved.node(SCORE).sheet(0).score("transitions")).isEqualTo(120);
            assertThat(saved.node(BIN).sheet(0).where("trial", "2").numbers("time"))
                    .containsExactly(0.01, 0.02, 0.03, 0.04);
            assertThat(saved.node(OldNode.SCAN).sheet(0).arrows()).containsExactlyInAnyOrder("A -> B", "B -> A");
            assertThat(saved.node(BINARIZE).sheet(1).numbers("threshold")).containsExactly(3, 3);
            assertThat(saved.node(CORRELATE)
                            .sheet(0)
                            .where("statistic", "m")
                            .where("recording", "first")
                            .numbers("time"))
                    .containsExactly(0, 1, 2);
            assertThat(saved.node(INFER).sheet(1).arrows()).containsExactly("A -> B");
            assertThat(saved.node(INFER).sheet(3).size()).isEqualTo(3);
            assertThat(saved.node(THRESHOLD).sheet(0).numbers("coupling")).containsExactly(0.7, 0.7, 0.7, 0.7);
            assertThat(saved.node(COMPARE).sheet(1).where("metric", "mse").numbers("value"))
                    .containsExactly(0, 0, 0, 0);
            assertThat(saved.node(OldNode.PLOT).message()).isEmpty();
        }
    }
}
