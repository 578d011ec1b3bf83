package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.INFER;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.data.DataCell;

class ColumnTypesTest extends NodeTests {
    @ParameterizedTest
    @ValueSource(strings = {"long", "double", "boolean"})
    void everyKindOfNumberServesAsASpin(String type) throws Exception {
        assertThat(feed(Recordings.patterns("A:" + type, "B:" + type), INFER)
                        .sheet(0)
                        .values())
                .isEqualTo(feed(Recordings.patterns(), INFER).sheet(0).values());
    }

    @Test
    void numberedUnitsKeepAllTheirDigits() throws Exception {
        Sheet longs = Sheet.withColumns("unit:long", "time:int")
                .row(9007199254740992L, 0)
                .row(9007199254740993L, 0);
        assertThat(feed(longs, BIN).sheet(0).names()).containsExactly("time", "9007199254740992", "9007199254740993");
        Sheet doubles = Sheet.withColumns("unit:double", "time:long").row(1, 0).row(2, 0);
        assertThat(feed(doubles, BIN).sheet(0).names()).containsExactly("time", "1", "2");
    }

    @Test
    void missingStaysMissing() throws Exception {
        Sheet series = Sheet.withColumns("A:double", "B:double")
                .row(1, 9)
                .row(null, 1)
                .row(9, Double.NaN)
                .row(9, 1);
        Sheet patterns = feed(series, BINARIZE).sheet(0);
        assertThat(patterns.texts("A")).containsExactly("-1", "?", "1", "1");
        assertThat(patterns.cells("B").get(2).isMissing()).isTrue();
    }

    @Test
    void noTransitionSpansAMissingCell() throws Exception {
        WorkflowNode correlate = feed(Recordings.patterns().row(null, 1).row(1, 1), CORRELATE);
        assertThat(correlate.sheet(0).numbers("transitions")).containsOnly(Recordings.STEPS - 1);
        assertThat(correlate.message()).contains("2 transitions", "missing cell");
    }

    @Test
    void theCouplingsOfAConstantUnitAreMissingCells() throws Exception {
        Sheet patterns = Sheet.withColumns("A:int", "B:int", "silent:int");
        Arrays.stream(Recordings.spins()).forEach(step -> patterns.row(step[0], step[1], -1));
        WorkflowNode infer = feed(patterns, INFER);
        assertThat(infer.sheet(0).cells("silent")).hasSize(3).allMatch(DataCell::isMissing);
        assertThat(infer.then(FORWARD).sheet(0).cells("silent")).isNotEmpty().allMatch(DataCell::isMissing);
    }

    @Test
    void concatenatedCorrelationsArePooled() throws Exception {
        WorkflowNode first = feed(Recordings.patterns(), CORRELATE).set("recording", "first");
        WorkflowNode second = feed(Recordings.patterns(), CORRELATE).set("recording", "second");
        Sheet pooled = first.then(KnimeNode.CONCATENATE)
                .input(1, second, 0)
                .then(INFER)
                .sheet(1)
                .where("source", "A");
        Sheet single = first.then(INFER).sheet(1).where("source", "A");
        assertThat(pooled.number("coupling")).isCloseTo(single.number("coupling"), within(1e-9));
        assertThat(pooled.number("std_error") / single.number("std_error")).isCloseTo(Math.sqrt(0.5), within(0.01));
    }
}
