package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Each of the lab files through its node with no option, against what other programs read from it. */
class LabFilesTest extends NodeTests {
    private WorkflowNode reader(OurNode kind, String name) throws Exception {
        return workflow.add(kind).choose(Folders.publicData("lab_files/" + name));
    }

    @ParameterizedTest
    @CsvSource({
        "axion_spike_list.csv.gz, 269, 100957, 0.01048, 57.67824",
        "units.nwb, 3, 21354, 0.028133, 1087.352833",
        "phy, 2, 10, 1, 10",
        "phy/spike_times.npy, 2, 10, 1, 10",
        "spike_cells.mat, 16, 35112, 0.70148, 998.176",
        "mc_datatool.txt, 3, 6, 66.108, 537.12856"
    })
    void spikes(String name, int units, int spikes, double first, double last) throws Exception {
        WorkflowNode reader = reader(READ_SPIKES, name);
        Sheet sheet = reader.sheet(0);
        List<String> wells = sheet.names().contains("well") ? sheet.texts("well") : Collections.nCopies(spikes, "");
        List<String> names = sheet.texts("unit");
        assertThat(IntStream.range(0, spikes)
                        .mapToObj(row -> wells.get(row) + " " + names.get(row))
                        .distinct())
                .hasSize(units);
        var times = Arrays.stream(sheet.numbers("time")).summaryStatistics();
        assertThat(times.getCount()).isEqualTo(spikes);
        assertThat(times.getMin()).isCloseTo(first, within(1e-5));
        assertThat(times.getMax()).isCloseTo(last, within(1e-3));
        assertThat(reader.sheet(2).texts("understood").get(0))
                .contains(String.format(Locale.ROOT, "%,d spikes", spikes));
        assertThat(reader.message()).doesNotContain("--");
    }

    @ParameterizedTest
    @CsvSource({
        "suite2p, 21, 864",
        "suite2p/plane0/F.npy, 21, 864",
        "inscopix_traces.csv.gz, 7, 18424",
        "fiji_results.xls, 10, 298",
        "GDS5652.soft.gz, 4100, 6",
        "replicates.csv, 12, 72"
    })
    void series(String name, int units, int rows) throws Exception {
        WorkflowNode reader = reader(READ_SERIES, name);
        Sheet sheet = reader.sheet(0);
        assertThat(sheet.names())
                .filteredOn(column -> !column.matches("time|trial"))
                .hasSize(units);
        assertThat(sheet.size()).isEqualTo(rows);
        assertThat(reader.message()).doesNotContain("--");
    }

    @Test
    void timesAndReplicatesComeFromTheHeadings() throws Exception {
        assertThat(reader(READ_SERIES, "inscopix_traces.csv.gz").sheet(0).numbers("time")[18_423])
                .isCloseTo(1841.6, within(0.05));
        Sheet replicates = reader(READ_SERIES, "replicates.csv").sheet(0);
        assertThat(Set.copyOf(replicates.texts("trial"))).hasSize(3);
        assertThat(Set.copyOf(replicates.texts("time"))).hasSize(24);
    }

    @Test
    void thePlateGoesToANetworkPerWellInBatch() throws Exception {
        Path plate = Folders.publicData("lab_files/axion_spike_list.csv.gz");
        Path output = Folders.scratch("files").resolve("edges.csv");
        try (Workflow run = new SavedWorkflow("plate-to-networks")
                .run(Map.of("input", plate.toString(), "output", output.toString()))) {
            Sheet units = run.node(SCAN).sheet(3);
            Sheet edges = Sheet.read(output);
            assertThat(Set.copyOf(units.texts("well"))).hasSize(20);
            for (String well : Set.copyOf(units.texts("well"))) {
                List<String> own = units.where("well", well).texts("unit");
                Sheet network = edges.where("well", well);
                assertThat(network.size()).as(well).isEqualTo(own.size() * (own.size() - 1));
                assertThat(own).containsAll(network.texts("source")).containsAll(network.texts("target"));
            }
        }
    }
}
