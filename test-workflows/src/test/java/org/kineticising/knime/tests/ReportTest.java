package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.PLOT;
import static org.kineticising.knime.tests.harness.OurNode.REPORT;
import static org.kineticising.knime.tests.harness.OurNode.SUMMARIZE;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Recordings;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** What the report, the summary and the plots hand to a user: the view, the files and the drawings. */
class ReportTest extends NodeTests {
    /** The report's browser tests open the file that this leaves. */
    @Test
    void aFileIsSavedAndReplacedOnlyIfAllowed() throws Exception {
        Path file = Folders.scratch("files").resolve("new/report.html");
        WorkflowNode first = Recordings.feeding(workflow, REPORT).set("save/file/path/path", file.toString());
        String html = first.sheet(0).texts("html").get(0);
        assertThat(Files.readString(file)).isEqualTo(html);

        WorkflowNode second = Recordings.feeding(workflow, SUMMARIZE).set("save/file/path/path", file.toString());
        assertThat(second.failure()).contains("report.html", "tick 'Replace an existing file'");
        assertThat(Files.readString(file)).isEqualTo(html);
        second.set("save/overwrite", true).run();
        assertThat(Files.readString(file)).contains("<graphml").containsOnlyOnce("<edge ");
    }

    @Test
    void aFolderIsNotAFileToSave() throws Exception {
        WorkflowNode report = Recordings.feeding(workflow, REPORT)
                .set("save/file/path/path", Folders.scratch("files").toString(), "save/overwrite", true);
        assertThat(report.failure()).contains("is a folder");
    }

    @Test
    void plotTakesAWellAndPositions() throws Exception {
        WorkflowNode edges = workflow.add(Sheet.withColumns("well", "source", "target", "coupling:double")
                .row("A1", "<b>", "near", 0.7)
                .row("B2", "far", "away", 0.7));
        WorkflowNode positions = workflow.add(Sheet.withColumns("well", "unit", "x:double", "y:double")
                .row("A1", "<b>", 0, 0)
                .row("A1", "near", 0, 100));
        String free = edges.then(PLOT).set("well", "A1").svg(3);
        assertThat(free).contains("&lt;b&gt;", ">near<").doesNotContain(">far<", "<b>");
        assertThat(edges.then(PLOT).set("well", "A1").input(1, positions, 0).svg(3))
                .contains(">near<")
                .isNotEqualTo(free);
        assertThat(edges.then(PLOT).set("well", "C3").failure()).contains("\"C3\"", "\"A1\", \"B2\"");
    }
}
