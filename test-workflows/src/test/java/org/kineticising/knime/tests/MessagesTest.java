package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

class MessagesTest extends NodeTests {
    @Test
    void aBadOptionIsRefusedBeforeTheRunUnderItsTitle() throws Exception {
        WorkflowNode bin = feed(Recordings.spikes(), BIN).set("width", -1);
        assertThat(bin.container().getNodeContainerState().isIdle()).isTrue();
        assertThat(bin.message()).isEqualTo("'Bin width (s)' must be above 0, not -1.");
    }

    @Test
    void anUnknownColumnPointsToItsControl() throws Exception {
        Sheet spikes = Sheet.withColumns("who", "time:double").row("A", 0.1);
        assertThat(feed(spikes, BIN).failure())
                .contains("\"who\"", "'Unit column'")
                .doesNotContain("--");
    }

    @Test
    void aFlagThatIsAChoiceHereIsNamedAsOne() throws Exception {
        WorkflowNode infer = feed(Recordings.patterns(), CORRELATE).then(INFER).set("timing", "per-time");
        assertThat(infer.failure()).startsWith("'What changes during a trial: The couplings' needs");
    }

    @Test
    void aBadCellIsNamedByRowColumnAndValue() throws Exception {
        Sheet counts = Recordings.patterns().keyedRow("last", 1, 3);
        assertThat(feed(counts, INFER).failure())
                .contains("row \"last\"", "column \"B\" holds \"3\"", "Binarize Time Series")
                .doesNotContain("Exception", "--");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "<b>", "<html><b>x", "--width", "$1 \\ %s", "神経 1, β"})
    void anOddNameStaysTextAndMatchesItself(String name) throws Exception {
        Sheet constant = Sheet.withColumns("A:int", "B:int", name + ":int");
        Arrays.stream(Recordings.spins()).forEach(step -> constant.row(step[0], step[1], 1));
        assertThat(feed(constant, INFER).run().message()).contains('"' + name + '"');

        WorkflowNode infer =
                feed(Recordings.patterns(name + ":int", "B:int"), CORRELATE).then(INFER);
        assertThat(infer.then(THRESHOLD).set("rule", "top", "top", 1).sheet(0).arrows())
                .containsExactly(name + " -> B");
    }

    @Test
    void eachWarningGetsALine() throws Exception {
        Sheet spikes = Sheet.withColumns("unit", "time:double").row("A", -1).row("A", 0.001);
        assertThat(feed(spikes, BIN).run().message().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("before 'Start at (s)'"),
                        second -> assertThat(second).contains("nearly silent"));
    }

    @Test
    void aSizePastTheLimitsIsRefused() throws Exception {
        assertThat(feed(Recordings.spikes(), BIN).set("width", 1e-9).failure())
                .contains("the limit is", "'Bin width (s)' is in seconds");
    }
}
