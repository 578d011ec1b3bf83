package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.workflow.NodeProgress;

class CancelTest extends NodeTests {
    /** Cancels once the node reports a stage, so that no clock decides where. */
    private void cancelDuring(String stage, WorkflowNode node) throws Exception {
        var reached = new CountDownLatch(1);
        node.container().addProgressListener(event -> {
            NodeProgress progress = event.getNodeProgress();
            if (progress.hasProgress()
                    && progress.getProgress() > 0
                    && progress.hasMessage()
                    && progress.getMessage().contains(stage)) {
                reached.countDown();
            }
        });
        workflow.manager().executeUpToHere(node.id());
        assertThat(reached.await(2, TimeUnit.MINUTES))
                .as("progress in %s: %s", stage, node.message())
                .isTrue();
        workflow.manager().cancelExecution(node.container());
        assertThat(workflow.manager().waitWhileInExecution(1, TimeUnit.MINUTES)).isTrue();
        assertThat(node.executed()).isFalse();
        assertThat(node.message()).isEqualTo("Execution canceled");
        assertThat(node.container().getOutPort(1).getPortObject()).isNull();
    }

    @Test
    void whileComputing() throws Exception {
        // Left alone, this would take many minutes.
        WorkflowNode generate = workflow.add(GENERATE).set("units", 1000, "steps", 100, "trials", 50_000);
        cancelDuring("Simulating", generate);
        assertThat(generate.set("trials", 1).sheet(0).size()).isEqualTo(100);
    }

    @Test
    void whileWriting() throws Exception {
        cancelDuring("Writing", feed(Recordings.spikes(), BIN).set("stop", 250_000, "keepSilence", true));
    }
}
