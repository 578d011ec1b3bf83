package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

class ConfoundsTest extends NodeTests {
    /** Eight unconnected units, whose rates all rise and fall together, slowly. */
    private static Sheet drifting() {
        Sheet sheet = Sheet.withColumns(
                IntStream.range(0, 8).mapToObj(unit -> "u" + unit + ":int").toArray(String[]::new));
        var random = new Random(1);
        for (int step = 0; step < 10_000; step++) {
            double rate = 0.5 + 0.3 * Math.sin(step / 500.0);
            sheet.row(random.doubles(8).mapToObj(draw -> draw < rate ? 1 : -1).toArray());
        }
        return sheet;
    }

    @Test
    void driftMakesEdgesOnlyWhereItIsIgnored() throws Exception {
        WorkflowNode infer = feed(drifting(), INFER);
        WorkflowNode threshold = infer.then(1, THRESHOLD);
        assertThat(threshold.sheet(0).size()).isLessThanOrEqualTo(2);
        assertThat(infer.message())
                .as("What was discounted is no cause for alarm")
                .isEmpty();

        workflow.manager().resetAndConfigureAll();
        infer.set("confounds", "ignore");
        assertThat(threshold.sheet(0).size()).isGreaterThan(50);
    }

    @Test
    void plotLeavesOutWhatIsNotSignificantUnlessAsked() throws Exception {
        Sheet strong = Sheet.withColumns("source", "target", "coupling:double", "q:double")
                .row("A", "B", 0.7, 0.001)
                .row("B", "A", -0.9, 1);
        WorkflowNode edges = workflow.add(strong);
        assertThat(inked(edges.then(PLOT).set("allEdges", true))).isGreaterThan(inked(edges.then(PLOT)));
    }

    /** The coloured pixels of the graph. */
    private static long inked(WorkflowNode plot) throws Exception {
        BufferedImage image = plot.image(1);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> Math.abs((pixel & 0xFF) - (pixel >> 16 & 0xFF)) > 60)
                .count();
    }
}
