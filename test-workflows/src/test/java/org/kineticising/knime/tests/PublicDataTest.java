package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.BIN;
import static org.kineticising.knime.tests.harness.OurNode.BINARIZE;
import static org.kineticising.knime.tests.harness.OurNode.CORRELATE;
import static org.kineticising.knime.tests.harness.OurNode.INFER;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;
import static org.kineticising.knime.tests.harness.OurNode.READ_SPIKES;
import static org.kineticising.knime.tests.harness.OurNode.SCAN;
import static org.kineticising.knime.tests.harness.OurNode.THRESHOLD;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.KnimeNode;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.Program;
import org.kineticising.knime.tests.harness.SavedWorkflow;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.Workflow;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** Other people's recordings, in KNIME and on the command line. Each test is skipped where its data are absent. */
class PublicDataTest extends NodeTests {
    @Test
    void aBurstingCultureGetsTheCommandLinesNumbersAndEndsWithTheWarning() throws Exception {
        try (Workflow run = runBesideTheCommandLine(Folders.publicData("mea_hippocampus/spikes.csv.gz"))) {
            assertThat(run.node(INFER).sheet(2).size()).isEqualTo(57);
            assertThat(run.node(INFER).message().lines().findFirst().orElseThrow())
                    .contains("cannot be trusted");
            assertThat(run.node(INFER).message())
                    .contains("Scan Delayed Couplings")
                    .doesNotContain("--");
            assertThat(run.node(THRESHOLD).message())
                    .contains("cannot be trusted")
                    .doesNotContain("--");
        }
    }

    @Test
    void odourTrialsStayApart() throws Exception {
        try (Workflow run = runBesideTheCommandLine(Folders.publicData("locust_citral/spikes.csv.gz"))) {
            Sheet patterns = run.node(BIN).sheet(0);
            assertThat(Set.copyOf(patterns.texts("trial"))).hasSize(25);
            assertThat(run.node(CORRELATE).sheet(0).numbers("transitions")).containsOnly(patterns.size() - 25);
        }
    }

    @Test
    void theFilesOfSortersGiveTheCommandLinesTables() throws Exception {
        for (String name : List.of(
                "nwb_samples.nwb",
                "nwb_ms.nwb",
                "plexon_export.txt",
                "nex_unsorted.txt",
                "asdf.mat",
                "phy_bombcell",
                "alf",
                "alf_uuid",
                "nwb_two_probes.nwb",
                "s1.spikes.cellinfo.mat",
                "times_ch1.mat",
                "YMV18_180208.cell_metrics.cellinfo.mat",
                "nested_cells_spikes.mat",
                "CS056P07R-MEME1.nex",
                "neurosuite/A2929-200711.xml",
                "PySpike_testdata.txt",
                "Blankenship2011_WT_03.h5",
                "mcs.h5",
                "mcs_real.h5")) {
            assertReadsAlike(workflow.add(READ_SPIKES), name);
        }
        for (String name : List.of("phy_bombcell", "alf", "nwb_q2.nwb")) {
            assertReadsAlike(workflow.add(READ_SPIKES).set("goodOnly", true), name, "--good-only");
        }
        assertReadsAlike(
                workflow.add(READ_SPIKES).set("samplingRate", 30_000), "nwb_samples.nwb", "--sampling-rate", "30000");
        assertReadsAlike(
                workflow.add(READ_SPIKES).set("format/variable", "thr4"), "meanap_spikes.mat", "--variable", "thr4");
        assertThat(workflow.add(READ_SPIKES)
                        .choose(Folders.publicData("more_files/pooled_with_indices.mat"))
                        .failure())
                .contains("whose each spike is");
    }

    @Test
    void calciumFilesGiveTheirCuratedCells() throws Exception {
        for (String name : new String[] {
            "suite2p_curated_combined/plane0/F.npy",
            "suite2p_stale_fall/plane0/Fall.mat",
            "suite2p_merged_Fall.mat",
            "caiman.hdf5"
        }) {
            WorkflowNode reader = workflow.add(READ_SERIES).choose(Folders.publicData("more_files/" + name));
            assertThat(reader.sheet(0).names()).as(name).hasSize(1 + 3);
        }
        Sheet traces = workflow.add(READ_SERIES)
                .choose(Folders.publicData("more_files/nwb_ophys.nwb"))
                .sheet(0);
        assertThat(traces.names()).hasSize(1 + 8);
        assertThat(traces.numbers("time")).hasSize(120).startsWith(0, 1 / 15.5);
    }

    private static void assertReadsAlike(WorkflowNode reader, String name, String... options) throws Exception {
        Path file = Folders.publicData("more_files/" + name);
        Path folder = step("read-spikes", file, options);
        assertThat(reader.choose(file).sheet(0).numbers("time"))
                .as(name)
                .containsExactly(lastCells(folder.resolve("spikes.csv")).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(reader.sheet(1).texts("used")).as(name).isEqualTo(lastCells(folder.resolve("unit_info.csv")));
    }

    private static List<String> lastCells(Path table) throws Exception {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
    }

    @Test
    void aCultureIsScannedBetweenItsBurstsUnlessTheDialogSaysNot() throws Exception {
        WorkflowNode reader = workflow.add(READ_SPIKES).choose(Folders.publicData("mea_hippocampus/spikes.csv.gz"));
        assertThat(reader.then(SCAN).sheet(0).texts("spikes_used")).contains("all", "between bursts");
        assertThat(reader.then(SCAN).set("allSpikes", true).sheet(0).texts("spikes_used"))
                .containsOnly("all");
    }

    @Test
    void genesAsRows() throws Exception {
        Path file = Folders.publicData("beeline_gsd/ExpressionData.csv");
        WorkflowNode binarize = readWithRowIds(file).then(BINARIZE).set("series/unitsAs", "rows");
        assertThat(binarize.sheet(0).size()).isEqualTo(2000);
        Sheet expected = Sheet.read(step("binarize", file, "--units-as", "rows").resolve("thresholds.csv"));
        assertThat(binarize.sheet(1).texts("unit")).hasSize(19).isEqualTo(expected.texts("unit"));
        assertThat(binarize.sheet(1).cells("threshold")).isEqualTo(expected.cells("threshold"));
    }

    /** A new CSV Reader has other keys in KNIME 5.11 than in 5.8. */
    private WorkflowNode readWithRowIds(Path file) throws Exception {
        WorkflowNode reader = workflow.add(KnimeNode.CSV_READER);
        if (reader.settings().containsKey("settings")) {
            return reader.set("settings/file_selection/path/path", file.toString(), "settings/has_row_id", true);
        }
        return reader.set("csvReaderParameters/multiFileSelectionParams/source/path/path", file.toString())
                .set("csvReaderParameters/firstColumnContainsRowIdsParams/firstColumnContainsRowIds", true);
    }

    private static Workflow runBesideTheCommandLine(Path spikes) throws Exception {
        Path patterns = step("bin", spikes, "--width", "0.005").resolve("patterns.csv");
        Path correlations = step("correlate", patterns).resolve("correlations.csv");
        Path inferred = step("infer", correlations, "--method", "mf");
        Sheet edges = Sheet.read(step("threshold", inferred.resolve("edges.csv"), "--fdr", "0.05")
                .resolve("edges.csv"));

        Path output = Folders.scratch("files").resolve("edges.csv");
        Workflow run = new SavedWorkflow("recording")
                .run(Map.of("input", spikes.toString(), "output", output.toString(), "method", "mf"));
        assertThat(run.node(INFER).sheet(0).values())
                .isEqualTo(Sheet.read(inferred.resolve("couplings.csv")).values());
        assertThat(run.node(THRESHOLD).sheet(0).values()).isNotEmpty().isEqualTo(edges.values());
        assertThat(Sheet.read(output).values()).isEqualTo(edges.values());
        return run;
    }

    /** Runs a step on the command line, and returns the folder of its results. */
    private static Path step(String step, Path input, String... options) throws Exception {
        Path jar = Folders.PROJECT.resolve("cli/target/kinetic-ising/kinetic-ising/lib/kinetic-ising.jar");
        Path folder = Folders.scratch(step);
        List<String> arguments =
                new ArrayList<>(List.of("-jar", jar.toString(), step, input.toString(), "--out", folder.toString()));
        arguments.addAll(List.of(options));
        Program.java(arguments);
        return folder;
    }
}
