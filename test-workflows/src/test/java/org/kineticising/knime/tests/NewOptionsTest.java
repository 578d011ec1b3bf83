package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.CONTRAST;
import static org.kineticising.knime.tests.harness.OurNode.LEVELS;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.View;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** What version 0.2.0 saved, with its new options off their defaults, must load and mean the same in later ones. */
class NewOptionsTest {
    private static final SavedWorkflow SAVED = new SavedWorkflow("saved-by-0.2.0");

    @Test
    void noSavedOptionFallsBackToItsDefault() throws Exception {
        try (Workflow saved = SAVED.open()) {
            for (WorkflowNode node : saved.nodes()) {
                if (!node.is(KnimeNode.CSV_READER)) {
                    SavedOptions.assertKept(node);
                }
            }
        }
    }

    @Test
    void theOptionsTakeEffect() throws Exception {
        try (Workflow saved = SAVED.open()) {
            Sheet spikes = saved.node(READ_SPIKES).sheet(0);
            assertThat(spikes.texts("unit")).containsOnly("x", "y");
            assertThat(spikes.where("well", "B2").numbers("time")).containsExactly(0.042, 0.099);
            Sheet series = saved.node("series.csv").sheet(0);
            assertThat(series.names()).contains("B").doesNotContain("depth");
            assertThat(series.numbers("A")).containsExactly(1.5, 2.5, 3);
            assertThat(saved.node("samples.csv").sheet(0).numbers("time")).containsExactly(0, 2, 6);

            // Bins of 5 ms from 0, up to the last spike of B2.
            assertThat(saved.node(BIN).sheet(0).size()).isEqualTo(20);
            assertThat(saved.node(SCAN).sheet(0).texts("well")).containsExactlyInAnyOrder("A1", "A1", "B2", "B2");
            assertThat(saved.node(BINARIZE).sheet(1).texts("rule")).containsOnly("events");
            assertThat(saved.node(LEVELS).sheet(0).size()).isEqualTo(3 * 2);
            assertThat(saved.node(PLOT).svg(3)).contains(">v<").doesNotContain(">x<");
            assertThat(saved.node(SUMMARIZE).sheet(1).numbers("density")).containsExactly(1, 1);
            assertThat(saved.node(CONTRAST).sheet(0).numbers("difference"))
                    .hasSize(12)
                    .containsOnly(0);
            assertThat(View.open(saved.node(REPORT).run()).report()).contains("Kept title");
        }
    }
}
