package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.COMPARE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.FORWARD;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.SCORE;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** The committed workflows, run as a user's batch job would be and checked by value. */
class WorkflowsTest {
    @Test
    void paperNodes() throws Exception {
        try (Workflow workflow = new SavedWorkflow("paper-nodes").run()) {
            Sheet scores = workflow.node(COMPARE).sheet(0);
            // An independent implementation gives 1.3e-5 at this size and strength, and networks differ by 20%.
            assertThat(scores.score("mse")).isCloseTo(1.3e-5, within(0.3e-5));
            assertThat(scores.score("correlation")).isGreaterThan(0.99);
            // The couplings spread by 0.04 and their errors by 0.0036, so 85% lie beyond two standard errors.
            assertThat(workflow.node(THRESHOLD).sheet(0).size() / 9900.0).isCloseTo(0.85, within(0.02));

            Sheet predicted = workflow.node(FORWARD).sheet(1);
            assertThat(predicted.numbers("mf")).hasSize(10_000).containsExactly(predicted.numbers("D"), within(0.02));
            double measured =
                    workflow.node(CORRELATE).sheet(0).where("statistic", "m").number("u1");
            assertThat(workflow.node(FORWARD).sheet(0).numbers("u1")[30]).isCloseTo(measured, within(0.02));
        }
    }

    @Test
    void oneEdgeShowsItsDirectionAndSignInEveryOutput() throws Exception {
        try (Workflow workflow = new SavedWorkflow("one-edge").run()) {
            Sheet delayed = workflow.node(CORRELATE).sheet(0).where("statistic", "D");
            assertThat(delayed.where("unit", "B").number("A")).isLessThan(-0.4);
            assertThat(delayed.where("unit", "A").number("B")).isCloseTo(0, within(0.04));

            for (Sheet couplings : List.of(
                    workflow.node(INFER).sheet(0), workflow.node(THRESHOLD).sheet(1))) {
                assertThat(couplings.where("target", "B").number("A")).isCloseTo(-0.8, within(0.1));
                assertThat(couplings.where("target", "A").number("B")).isCloseTo(0, within(0.05));
            }
            Sheet edges = workflow.node(THRESHOLD).sheet(0);
            assertThat(edges.arrows()).containsExactly("A -> B");
            assertThat(edges.number("coupling")).isNegative();

            // A's field keeps it mostly on, which keeps B mostly off. MF takes B's input for Gaussian, with
            // mean -0.37 and variance 0.50, and tanh averages -0.27 over that.
            assertThat(workflow.node(FORWARD).sheet(0).numbers("B")[30]).isCloseTo(-0.27, within(0.05));
            assertThat(workflow.node(FORWARD)
                            .sheet(1)
                            .where("source", "A")
                            .where("target", "B")
                            .number("mf"))
                    .isLessThan(-0.4);
            assertThat(workflow.node(COMPARE).sheet(0).score("mcc")).isEqualTo(1);
            assertThat(workflow.node(COMPARE).sheet(0).score("sign_agreement")).isEqualTo(1);
            Sheet scores = workflow.node(SCORE).sheet(0);
            assertThat(scores.score("log_likelihood")).isGreaterThan(scores.score("independent_log_likelihood") + 0.05);
            // No unit has a memory of its own, so knowing that helps nothing.
            assertThat(scores.score("uncoupled_log_likelihood"))
                    .isCloseTo(scores.score("independent_log_likelihood"), within(0.002));
            assertThat(workflow.node(PLOT).image(1).getWidth()).isGreaterThan(300);
        }
    }

    @Test
    void silencingAUnitReachesThroughAChain() throws Exception {
        try (Workflow workflow = new SavedWorkflow("silence-a-unit").run()) {
            WorkflowNode silenced = workflow.node("silence each unit");
            assertThat(silenced.sheet(0).where("held", "A").numbers("change"))
                    .containsExactly(new double[] {-Math.tanh(0.8), Math.tanh(0.8) * Math.tanh(0.5)}, within(0.03));
            assertThat(silenced.sheet(1).texts("held")).containsExactly("A", "B", "C");
            assertThat(workflow.node("drive B").sheet(0).numbers("change"))
                    .containsExactly(new double[] {0, -Math.tanh(0.5)}, within(0.03));
        }
    }

    @Test
    void csvToNetworkTakesItsFilesAndMethodFromVariables() throws Exception {
        Path folder = Folders.scratch("files");
        var text = new StringBuilder("amplitude,unit,time\n40,,0.5\n");
        Recordings.spikes().rows().forEach(row -> text.append("55," + row.getCell(0) + "," + row.getCell(1) + "\n"));
        Path input = Files.writeString(folder.resolve("spikes.csv"), text);
        Path output = folder.resolve("results/edges.csv");
        var variables = Map.of("input", input.toString(), "output", output.toString(), "method", "nmf");
        try (Workflow workflow = new SavedWorkflow("csv-to-network").run(variables)) {
            assertThat(workflow.node(KnimeNode.COLUMN_FILTER).sheet(0).values())
                    .isEqualTo(Recordings.spikes().values());
            assertThat(workflow.node(INFER).sheet(2).texts("method")).containsOnly("nmf");
        }
        Sheet edges = Sheet.read(output);
        assertThat(edges.arrows()).containsExactly("A -> B");
        // B copies A four times in five, so their delayed covariance, which nMF takes for the coupling, is 0.6.
        assertThat(edges.number("coupling")).isCloseTo(0.6, within(0.1));
    }

    @Test
    void tutorialSpikes() throws Exception {
        try (Workflow workflow = new SavedWorkflow("tutorial-spikes").run()) {
            Sheet connections = workflow.node(SCAN).sheet(1);
            assertThat(connections.arrows())
                    .containsExactlyInAnyOrder("n1 -> n2", "n2 -> n3", "n1 -> n4", "n5 -> n6", "n6 -> n7");
            assertThat(connections.where("source", "n5").number("coupling")).isNegative();
            assertThat(Arrays.stream(connections.numbers("probability"))).allMatch(probability -> probability > 0.9);
            // The simulation raises n2's rate from 2 to 6 ms after each spike of n1, by a factor of e^1.6.
            Sheet correlogram =
                    workflow.node(SCAN).sheet(2).where("source", "n1").where("target", "n2");
            double[] counts = correlogram.numbers("count");
            int peak = IntStream.range(0, counts.length)
                    .reduce((a, b) -> counts[a] < counts[b] ? b : a)
                    .orElseThrow();
            assertThat(correlogram.numbers("lag")[peak]).isBetween(0.002, 0.006);
            assertThat(counts[peak] / correlogram.numbers("baseline")[peak]).isBetween(3.0, 7.0);
            assertThat(Arrays.stream(workflow.node(SCAN).sheet(3).numbers("spikes"))
                            .sum())
                    .isEqualTo(workflow.node("spikes.csv").table(0).size());
            assertThat(workflow.node("scan against truth").sheet(0).score("sign_agreement"))
                    .isEqualTo(1);
            // The shared bursts would connect most pairs, were they not discounted.
            assertThat(workflow.node("bins against truth").sheet(0).score("false_positives"))
                    .isLessThanOrEqualTo(1);
            assertThat(workflow.node(INFER).message()).contains("cannot be trusted", "Scan Delayed Couplings");
        }
    }

    @Test
    void tutorialExpression() throws Exception {
        try (Workflow workflow = new SavedWorkflow("tutorial-expression").run()) {
            assertThat(workflow.node(BINARIZE)
                            .sheet(1)
                            .where("status", "unexpressed")
                            .texts("unit"))
                    .containsExactly("gene8");
            Sheet scores = workflow.node(COMPARE).sheet(0);
            assertThat(scores.score("true_positives")).isEqualTo(7);
            assertThat(scores.score("false_positives")).isLessThanOrEqualTo(1);
            assertThat(scores.score("sign_agreement")).isEqualTo(1);
        }
    }

    @Test
    void eachOpensCleanlyAndHoldsNoAbsolutePath() throws Exception {
        try (Stream<Path> folders = Files.list(Folders.WORKFLOWS);
                Stream<Path> files = Files.walk(Folders.WORKFLOWS)) {
            for (Path folder : folders.toList()) {
                try (Workflow workflow = new SavedWorkflow(folder.getFileName().toString()).open()) {
                    assertThat(workflow.nodes()).isNotEmpty().noneMatch(WorkflowNode::executed);
                }
                if (!folder.endsWith("saved-by-0.1.0")) {
                    assertThat(folder.resolve("workflow.knime"))
                            .content()
                            .contains("\"created_by\" type=\"xstring\" value=\"5.8.0\"");
                }
            }
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as("%s", file)
                        .doesNotContainPattern("value=\"(/\\w|[A-Za-z]:\\\\|file:)");
            }
        }
    }
}
