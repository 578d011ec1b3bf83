package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.GENERATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.workflow.FlowVariable;

class FlowVariablesTest extends NodeTests {
    @ParameterizedTest
    @CsvSource({"mf, mf", "nmf, nmf", "ml, ml", "nMF, nmf"})
    void aChoiceTakesTheCommandLinesSpelling(String value, String method) throws Exception {
        workflow.variable("method", value);
        WorkflowNode infer = feed(Recordings.patterns(), INFER).bind("method", "method");
        assertThat(infer.sheet(2).where("unit", "A").texts("method")).containsExactly(method);
        assertThat(Dialog.open(infer).values().get("method").asText()).isEqualTo(value);
    }

    @Test
    void aMisspeltChoiceNamesTheControlAndTheChoices() throws Exception {
        workflow.variable("method", "best");
        assertThat(feed(Recordings.patterns(), INFER).bind("method", "method").failure())
                .isEqualTo("'Method': \"best\" is not one of auto, mf, tap, nmf, ml.");
    }

    @Test
    void theTypesOfTheBatchExecutorSetEveryKindOfOption() throws Exception {
        workflow.variable(new FlowVariable("count", 3))
                .variable(new FlowVariable("share", 0.5))
                .variable("yes", "true");
        WorkflowNode bound = workflow.add(GENERATE)
                .bind("units", "count")
                .bind("seed", "count")
                .bind("beta", "share")
                .bind("noFields", "yes");
        WorkflowNode typed = workflow.add(GENERATE).set("units", 3, "seed", 3, "beta", 0.5, "noFields", true);
        assertThat(bound.sheet(1).values()).isEqualTo(typed.sheet(1).values());

        WorkflowNode bin = feed(Recordings.spikes(), BIN).bind("stop", "share").bind("stop_is_present", "yes");
        assertThat(bin.sheet(0).size()).isEqualTo(100);
        assertThat(feed(Recordings.patterns(), INFER)
                        .bind("shrinkage", "share")
                        .run()
                        .message())
                .contains("shrinkage of 0.5");
    }

    @Test
    void anOptionInAGroupIsSetToo() throws Exception {
        workflow.variable("unit", "ms");
        Sheet spikes = Sheet.withColumns("unit", "time:int").row("A", 12);
        assertThat(feed(spikes, BIN).bind("spikes/timeUnit", "unit").sheet(0).numbers("A"))
                .containsExactly(-1, -1, 1);
    }
}
