package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.GROUPS;
import static org.kineticising.knime.tests.harness.OurNode.LINKS;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.REGULATORS;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.View;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** The guide's workflows on real recordings, with only the changes that its pages ask for. */
class TutorialsTest {
    private static WorkflowNode choose(WorkflowNode node, String key, String file) throws Exception {
        return node.set(
                key + "/path/file_system_type",
                "LOCAL",
                key + "/path/path",
                Folders.publicData(file).toString());
    }

    @Test
    void sortedSpikes() throws Exception {
        try (Workflow workflow = new SavedWorkflow("sorted-spikes").open()) {
            choose(workflow.node(READ_SPIKES), "file", "retina_thalamus/spikes.csv.gz");
            assertThat(workflow.node(SCAN).sheet(1).arrows()).hasSize(8).containsOnly("retina -> thalamus");
            assertThat(View.open(workflow.node(REPORT).run()).report()).contains("thalamus");
            assertThat(workflow.node(PLOT).svg(3)).contains("8 edges");
        }
    }

    @Test
    void onePlateWithTheLabsOwnMap() throws Exception {
        try (Workflow workflow = new SavedWorkflow("plate-study").open()) {
            choose(workflow.node(READ_SPIKES), "file", "mea_plate/day4_spike_list.csv.gz")
                    .set("wholeFolder", false);
            WorkflowNode groups = choose(workflow.node(GROUPS), "design/file", "mea_plate/plate_map.csv")
                    .set("replicate", "", "measures", "rate, sttc, density");
            Sheet synchrony = groups.sheet(0).where("measure", "sttc").where("group", "treatY");
            // From the data's SOURCE.md.
            assertThat(synchrony.number("median")).isCloseTo(0.20, within(0.01));
            assertThat(synchrony.number("median_control")).isCloseTo(0.59, within(0.01));
            assertThat(groups.svg(2)).contains("treatY", "untreated");
        }
    }

    @Test
    void anExpressionCourseWithoutASheet() throws Exception {
        try (Workflow workflow = new SavedWorkflow("regulators").open()) {
            choose(workflow.node(READ_SERIES), "file", "b_subtilis/series.csv.gz")
                    .set("sampleSheet/samples/path/path", "");
            WorkflowNode ranked = choose(workflow.node(REGULATORS), "prior/file", "b_subtilis/truth.csv");
            List<String> called = ranked.sheet(0).where("called", "true").texts("regulator");
            assertThat(called).isNotEmpty();
            assertThat(ranked.svg(5)).contains(called);
        }
    }

    @Test
    void calciumWithALogAndWithoutPositions() throws Exception {
        try (Workflow workflow = new SavedWorkflow("calcium-imaging").open()) {
            choose(workflow.node(READ_SERIES), "file", "calcium_taste/traces.csv.gz");
            // Not through KNIME's CSV Reader, whose settings differ between its versions.
            Path plain = Folders.scratch("files").resolve("events.csv");
            try (var packed =
                    new GZIPInputStream(Files.newInputStream(Folders.publicData("calcium_taste/events.csv.gz")))) {
                Files.copy(packed, plain);
            }
            WorkflowNode log = workflow.add(Sheet.read(plain));
            WorkflowNode links = workflow.node(LINKS).input(2, log, 0);
            assertThat(links.sheet(0).where("called", "true").texts("doubt"))
                    .isNotEmpty()
                    .allMatch(doubt -> doubt.startsWith("the cells may share light"));
            assertThat(links.message()).contains("'Positions'").doesNotContain("If you have a log");
            assertThat(View.open(workflow.node(REPORT).run()).report()).contains("the cells may share light");
        }
    }
}
