package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Dialog;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.filehandling.core.connections.FSCategory;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;

class ReadersTest extends NodeTests {
    private static Path file(String content) throws Exception {
        return Files.writeString(Folders.scratch("files").resolve("input.csv"), content);
    }

    @Test
    void aReaderAsksForItsFileAndNamesOneThatIsAbsent() throws Exception {
        WorkflowNode reader = workflow.add(READ_SPIKES);
        assertThat(reader.failure()).isEqualTo("Choose the file to read.");
        assertThat(reader.choose(Folders.scratch("files").resolve("absent.nwb")).failure())
                .contains("absent.nwb")
                .doesNotContain("Exception");
    }

    @Test
    void theChooserListsAFolderAndItsChoiceIsRead() throws Exception {
        Path file = file("unit,time\nA,0.25\n");
        WorkflowNode reader = workflow.add(READ_SPIKES);
        Dialog dialog = Dialog.open(reader);
        assertThat(dialog.controls().get(0).at("/options/format").asText()).containsIgnoringCase("fileChooser");
        assertThat(dialog.browse(file.getParent())).containsExactly("input.csv");
        dialog.values().withObject("/file/path").put("path", file.toString());
        dialog.ok();
        assertThat(reader.sheet(0).numbers("time")).containsExactly(0.25);
    }

    @Test
    void aPathVariableNamesTheFile() throws Exception {
        var path =
                new FSLocation(FSCategory.LOCAL, file("unit,time_ms\nA,250\n").toString());
        workflow.variable(new FlowVariable("input", FSLocationVariableType.INSTANCE, path));
        WorkflowNode reader = workflow.add(READ_SPIKES).bind("file/path", "input");
        assertThat(reader.sheet(0).numbers("time")).containsExactly(0.25);
    }

    @Test
    void aFaultNamesTheControlThatMendsIt() throws Exception {
        WorkflowNode reader = workflow.add(READ_SPIKES).choose(file("unit,sample\nA,300\nB,600\n"));
        assertThat(reader.failure()).contains("'Sampling rate (Hz)'");
        assertThat(reader.set("samplingRate", 30_000).sheet(0).numbers("time")).containsExactly(0.01, 0.02);
    }

    @Test
    void anUnknownEncodingIsRefused() throws Exception {
        WorkflowNode reader = workflow.add(READ_SERIES).choose(file("A\n1\n")).set("format/encoding", "morse");
        assertThat(reader.failure()).startsWith("'Encoding'").contains("\"morse\"");
    }

    @Test
    void binTakesEachWellOrOne() throws Exception {
        WorkflowNode plate = workflow.add(READ_SPIKES).choose(file("well,unit,time\nA1,x,0.001\nB2,y,0.007\n"));
        assertThat(plate.then(BIN).sheet(0).texts("well")).containsOnly("A1", "B2");
        assertThat(plate.then(BIN).set("spikes/noSplit", true).run().message())
                .contains("Choose one with 'Only this well'");
        Sheet well = plate.then(BIN).set("well", "B2").sheet(0);
        assertThat(well.names()).containsExactly("time", "y");
        assertThat(well.numbers("y")).containsExactly(-1, 1);
    }
}
