package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Tables of spike times as labs keep them. Each holds A at 0, 15 and 10 ms, and B at 5 ms. */
class SpikeShapesTest extends NodeTests {
    private static void assertBinned(WorkflowNode bin, String first) throws Exception {
        Sheet patterns = bin.sheet(0);
        assertThat(patterns.numbers("time")).containsExactly(0, 0.005, 0.01, 0.015);
        assertThat(Arrays.stream(patterns.numbers(first))).containsExactly(1.0, -1.0, 1.0, 1.0);
        assertThat(patterns.numbers("B")).containsExactly(-1, 1, -1, -1);
    }

    private static Sheet spikes(String first, String type, double perMillisecond) {
        return Sheet.withColumns("unit", "time:" + type, "quality")
                .row(first, 0, "good")
                .row(first, 15 * perMillisecond, "good")
                .row("B", 5 * perMillisecond, null)
                .row(first, 10 * perMillisecond, "good");
    }

    @Test
    void milliseconds() throws Exception {
        assertBinned(feed(spikes("A", "int", 1), BIN).set("spikes/timeUnit", "ms"), "A");
    }

    @Test
    void samples() throws Exception {
        WorkflowNode bin = feed(spikes("A", "long", 30), BIN).set("spikes/timeUnit", "samples");
        assertThat(bin.failure()).contains("'Sampling rate (Hz)'");
        assertBinned(bin.set("spikes/samplingRate", 30_000), "A");
    }

    @Test
    void aColumnPerUnit() throws Exception {
        Sheet wide = Sheet.withColumns("A:double", "B:double")
                .row(0, 0.005)
                .row(0.015, null)
                .row(0.01, null);
        assertBinned(feed(wide, BIN).set("spikes/layout", "wide"), "A");
    }

    @Test
    void aUnitCalledTime() throws Exception {
        assertBinned(feed(spikes("time", "double", 1), BIN).set("spikes/timeUnit", "ms"), "time (unit)");
    }

    @Test
    void anEmptyTableIsRefused() throws Exception {
        assertThat(feed(Sheet.withColumns("unit", "time:double"), BIN).failure())
                .containsPattern("no (rows|spikes)");
    }
}
