package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.CONTRAST;
import static org.kineticising.knime.tests.harness.OurNode.LEVELS;
import static org.kineticising.knime.tests.harness.OurNode.LINKS;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.View;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** The annotated workflows, against what their data were simulated from. */
class FileToReportTest {
    private static Sheet truth(String workflow) throws Exception {
        return Sheet.read(Folders.WORKFLOWS.resolve(workflow).resolve("data/truth.csv"));
    }

    /** The significant edges, as in "n1 -> n2 +". */
    private static List<String> called(Sheet edges) {
        return IntStream.range(0, edges.size())
                .filter(row -> !edges.names().contains("q") || edges.numbers("q")[row] <= 0.05)
                .mapToObj(row -> edges.arrows().get(row) + (edges.numbers("coupling")[row] > 0 ? " +" : " -"))
                .toList();
    }

    @Test
    void sortedSpikes() throws Exception {
        try (Workflow workflow = new SavedWorkflow("sorted-spikes").run()) {
            assertThat(called(workflow.node(SCAN).sheet(0)))
                    .containsExactlyInAnyOrderElementsOf(called(truth("sorted-spikes")));
            // The workflow was saved after its run, so the view has to come from what was saved.
            assertThat(View.open(workflow.node(REPORT)).report()).contains("\"n7\"", "correlogram");
            assertThat(workflow.node(PLOT).svg(3)).contains(">n7<");
            assertThat(workflow.nodes())
                    .allSatisfy(node -> assertThat(node.message()).isEmpty());
        }
    }

    @Test
    void plateInTwoConditions() throws Exception {
        try (Workflow workflow = new SavedWorkflow("plate-two-conditions").run()) {
            Sheet differences = workflow.node(CONTRAST).sheet(0);
            Sheet weaker = differences.where("change", "weaker");
            assertThat(weaker.texts("well")).containsExactlyInAnyOrder("B1", "B2");
            assertThat(weaker.arrows()).containsOnly("n1 -> n2");
            assertThat(Arrays.stream(differences.numbers("q")).filter(q -> q <= 0.05))
                    .hasSize(2);
            // Five units have 20 ordered pairs.
            assertThat(workflow.node("baseline summary").sheet(1).numbers("density"))
                    .containsExactly(0.15, 0.15, 0.15);
            Sheet after = workflow.node("drug summary").sheet(1);
            assertThat(after.where("well", "A1").number("density")).isEqualTo(0.15);
            assertThat(after.where("well", "B2").number("density")).isEqualTo(0.1);
            assertThat(View.open(workflow.node("drug report")).report()).contains("\"B2\"");
            // With a recording missing or of the wrong side, the node would warn or refuse.
            assertThat(workflow.node("both correlograms").message()).isEmpty();
            assertThat(View.open(workflow.node("both correlograms")).report()).contains("weaker", "correlogram");
        }
    }

    @Test
    void expressionTimeCourse() throws Exception {
        try (Workflow workflow = new SavedWorkflow("expression-time-course").run()) {
            assertThat(workflow.node(READ_SERIES).sheet(2).texts("understood").get(0))
                    .contains("10 genes", "6 replicates", "25 times");
            assertThat(called(workflow.node(LEVELS).sheet(0)))
                    .containsAll(called(truth("expression-time-course")))
                    .hasSizeLessThanOrEqualTo(9);
            assertThat(View.open(workflow.node(REPORT)).report()).contains("\"gene9\"");
        }
    }

    @Test
    void regulators() throws Exception {
        try (Workflow workflow = new SavedWorkflow("regulators").run()) {
            WorkflowNode ranked = workflow.node(OurNode.REGULATORS);
            Sheet acting = ranked.sheet(0).where("called", "true");
            assertThat(acting.texts("regulator")).containsExactlyInAnyOrder("TF1", "TF2", "TF3", "TF4");
            assertThat(acting.where("regulator", "TF1").number("peak_time")).isEqualTo(2);
            assertThat(acting.where("regulator", "TF4").number("z")).isNegative();
            List<String> fresh = ranked.sheet(2)
                    .where("known", "false")
                    .where("called", "true")
                    .arrows();
            List<String> truth = truth("regulators").arrows();
            assertThat(fresh)
                    .hasSizeGreaterThan(40)
                    .filteredOn(pair -> !truth.contains(pair))
                    .hasSizeLessThanOrEqualTo(fresh.size() / 20);
            assertThat(ranked.svg(5)).contains(">TF4<", "against &quot;control");
            assertThat(View.open(workflow.node(REPORT)).report()).contains("\"TF1\"");
        }
    }

    @Test
    void calciumImaging() throws Exception {
        try (Workflow workflow = new SavedWorkflow("calcium-imaging").run()) {
            assertThat(Arrays.stream(workflow.node(LINKS).sheet(1).numbers("decay")))
                    .hasSize(6)
                    .allSatisfy(seconds -> assertThat(seconds).isCloseTo(0.5, within(0.15)));
            assertThat(called(workflow.node(LINKS).sheet(0).where("called", "true")))
                    .containsExactlyInAnyOrderElementsOf(called(truth("calcium-imaging")));
            assertThat(workflow.node(LINKS).sheet(0).texts("directed")).containsOnly("false");
            assertThat(workflow.node(LINKS).sheet(1).numbers("untested")).containsExactly(0, 0, 0, 0, 1, 1);
            assertThat(View.open(workflow.node(REPORT)).report()).contains("\"cell5\"", "\"unit\":\"frames\"");
        }
    }
}
