package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.SavedOptions;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Several files in one reader, and results that a loop has stacked. */
class ManyRecordingsTest extends NodeTests {
    @Test
    void aRecordingGivesTheSameAloneAmongOthersAndInALoop() throws Exception {
        try (Workflow study = new SavedWorkflow("folder-of-recordings").run()) {
            Sheet atOnce = study.node("a row per recording").sheet(1);
            Sheet looped = study.node("a row per round").sheet(1);
            assertThat(atOnce.texts("recording")).containsExactly("culture1", "culture2", "culture3");
            // The simulation's own counts.
            assertThat(atOnce.numbers("edges")).containsExactly(1, 2, 3);
            assertSameBut(atOnce, looped, "recording");

            Sheet alone = workflow.add(READ_SPIKES)
                    .choose(Folders.WORKFLOWS.resolve("folder-of-recordings/data/culture2.csv"))
                    .then(SCAN)
                    .sheet(0);
            assertSameBut(alone, study.node("each recording").sheet(0).where("recording", "culture2"), "recording");
            assertSameBut(alone, study.node("stacked").sheet(0).where("Iteration", "1"), "Iteration");
        }
    }

    @Test
    void aStudyGoesFromPlatesToAFigure() throws Exception {
        try (Workflow study = new SavedWorkflow("plate-study").run()) {
            WorkflowNode groups = study.node("drug against vehicle");
            Sheet bursts = groups.sheet(0).where("measure", "bursts_per_minute");
            assertThat(groups.message()).isEmpty();
            assertThat(bursts.number("n")).isEqualTo(8);
            // All eight plates agree.
            assertThat(bursts.number("p")).isEqualTo(2 / 256.0);
            assertThat(bursts.number("median") / bursts.number("median_control"))
                    .isBetween(0.25, 0.45);
            // The drug leaves 1 or 2 of 30 pairs connected in place of 3 or 4, and the rates as they were.
            assertThat(groups.sheet(0).where("measure", "density").number("difference"))
                    .isBetween(-3 / 30.0, -1 / 30.0);
            assertThat(groups.sheet(0).where("measure", "rate").number("q")).isGreaterThan(0.05);
            assertThat(groups.svg(2)).contains("bursts per minute", "plate8");
        }
    }

    @Test
    void twoEpochsOfOneRecordingAreContrasted() throws Exception {
        try (Workflow study = new SavedWorkflow("two-epochs").run()) {
            assertThat(study.node("what changed")
                            .sheet(0)
                            .where("called", "true")
                            .arrows())
                    .hasSize(1);
            assertThat(study.node("what changed")
                            .sheet(0)
                            .where("called", "true")
                            .texts("target"))
                    .containsExactly("n2");
            Sheet areas = study.node("between areas")
                    .sheet(0)
                    .where("source_group", "thalamus")
                    .where("target_group", "cortex");
            assertThat(areas.where("epoch", "before").number("edges")).isEqualTo(1);
            assertThat(areas.where("epoch", "after").number("edges")).isZero();
        }
    }

    private static void assertSameBut(Sheet expected, Sheet found, String key) {
        for (String column : expected.names()) {
            if (!column.equals(key)) {
                assertThat(found.cells(column)).as(column).isEqualTo(expected.cells(column));
            }
        }
    }

    @Test
    void moreFilesAreAddedInTheDialog() throws Exception {
        Path folder = Folders.scratch("files");
        Path first = Files.writeString(folder.resolve("before.csv"), "unit,time\nA,0.25\n");
        Path second = Files.writeString(folder.resolve("after.csv"), "unit,time\nA,0.5\n");
        WorkflowNode reader = workflow.add(READ_SPIKES).choose(first);
        Dialog dialog = Dialog.open(reader);
        var added = dialog.values().withArray("moreFiles").addObject();
        added.set("file", dialog.values().get("file").deepCopy());
        added.withObject("/file/path").put("path", second.toString());
        dialog.ok();
        assertThat(reader.sheet(0).where("recording", "before").numbers("time")).containsExactly(0.25);
        assertThat(reader.sheet(0).where("recording", "after").numbers("time")).containsExactly(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"saved-by-0.1.0", "saved-by-0.2.0"})
    void anOldNodeSplitsOnlyAsItDid(String name) throws Exception {
        try (Workflow saved = new SavedWorkflow(name).open()) {
            for (WorkflowNode node : saved.nodes()) {
                if (node.container().getNode().getFactory().getClass().getName().contains("kineticising")) {
                    Dialog.open(node).ok();
                    assertThat(SavedOptions.entries(node.settings()).entrySet())
                            .as(node.container().getName())
                            .filteredOn(entry -> entry.getKey().endsWith("noSplit"))
                            .isNotEmpty()
                            .allMatch(entry -> entry.getValue().equals("true"));
                }
            }
        }
    }

    @Test
    void thresholdKeepsTheRowIdsSoThatHilitingWorksThroughIt() throws Exception {
        WorkflowNode edges =
                workflow.add(Sheet.withColumns("recording", "source", "target", "coupling:double", "q:double")
                        .keyedRow("weak", "one", "A", "B", 0.1, 0.9)
                        .keyedRow("Row0", "two", "A", "B", 0.4, 0.01)
                        .keyedRow("strong", "one", "B", "A", -0.9, 0.001));
        for (String rule : List.of("fdr", "min-abs")) {
            WorkflowNode threshold = edges.then(THRESHOLD).set("rule", rule, "minAbs", 0.2);
            Sheet kept = threshold.sheet(0);
            assertThat(kept.rows()).hasSize(2);
            assertThat(kept.where("recording", "one").rows().get(0).getKey()).hasToString("strong");
            assertThat(kept.where("recording", "two").rows().get(0).getKey()).hasToString("Row0");
            assertThat(kept.names()).noneMatch(column -> column.startsWith("row"));
            assertThat(threshold.container().getOutputHiLiteHandler(1))
                    .isSameAs(edges.container().getOutputHiLiteHandler(1));
        }
    }
}
