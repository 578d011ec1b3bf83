package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;

/** The files of spike sorters and curators. Public ones are held to what NumPy, SciPy and h5py read from them. */
class SortedSpikeFilesTest extends ReaderTest {
    static final String NEUROSUITE_XML = "<parameters><acquisitionSystem><nBits>16</nBits>"
            + "<samplingRate>20000</samplingRate></acquisitionSystem><samplingRate>1250</samplingRate></parameters>";
    static final String LINES = "# two units\n" + "0.5 1 2 3 4 5 6 7 8 9 10\n" + "1.5 2.5\n";

    static Path publicFile(String name) {
        Path path = Path.of(System.getProperty("kineticising.data"), "more_files", name);
        assumeTrue(Files.exists(path), "The public data are not at " + path);
        return path;
    }

    /** An event, a neuron with two spikes, and a channel's unsorted spikes, at 40 kHz. */
    static byte[] nex() {
        ByteBuffer file = ByteBuffer.allocate(544 + 3 * 208 + 16).order(ByteOrder.LITTLE_ENDIAN);
        file.put("NEX1".getBytes(StandardCharsets.US_ASCII))
                .putInt(104)
                .putDouble(264, 40_000)
                .putInt(280, 3);
        List<String> names = List.of("Start", "sig001a", "sig001U");
        int data = 544 + 3 * 208;
        int[] offsets = {data, data + 8, data + 4};
        for (int variable = 0; variable < 3; variable++) {
            int at = 544 + 208 * variable;
            file.putInt(at, variable == 0 ? 1 : 0)
                    .put(at + 8, names.get(variable).getBytes(StandardCharsets.US_ASCII));
            file.putInt(at + 72, offsets[variable]).putInt(at + 76, variable == 1 ? 2 : 1);
        }
        return file.putInt(data + 4, 100)
                .putInt(data + 8, 20_000)
                .putInt(data + 12, 60_000)
                .array();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plexon_export.txt|6 units (3 more left out), 360 spikes|of unsorted spikes",
                "nex_unsorted.txt|3 units (2 more left out), 150 spikes|SPK01U",
                "asdf.mat|4 units, 800 spikes|",
                "phy_bombcell|3 units (1 more left out)|labelled noise",
                "alf|3 units (1 more left out)|labelled noise",
                "alf_uuid|4 units, 800 spikes|",
                "nwb_samples.nwb|4 units|all whole numbers",
                "nwb_ms.nwb|4 units|If they are milliseconds",
                "nwb_two_probes.nwb|4 units|side by side",
                "times_ch1.mat|3 units (1 more left out), 448 spikes|of unsorted spikes",
                "YMV18_180208.cell_metrics.cellinfo.mat|1 unit, 150,907 spikes from 0.58275 to 28598.55005 s|",
                "nested_cells_spikes.mat|37 units, 28,829 spikes from 4397.0023 to 6365.147267 s|each struct",
                "CS056P07R-MEME1.nex|71 units, 63,393 spikes from 0.11052 to 780.62252 s|",
                "neurosuite|8 units (2 more left out), 19,445 spikes from 0.12315 to 1199.9437 s|of unsorted spikes",
                "PySpike_testdata.txt|40 units, 634 spikes from 59.955 to 3999.7 s|If they are milliseconds",
                "Blankenship2011_WT_03.h5|53 units, 37,386 spikes from 0.00945 to 3509.5 s|",
                "mcs.h5|3 units, 150 spikes|",
                "mcs_real.h5|8 units, 224 spikes from 0.942 to 17.7 s|"
            })
    void aPublicFileNeedsNoOption(String file, String account, String warning) {
        assertThat(spikes(publicFile(file)).account()).contains(": " + account);
        assertWarned(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @CsvSource({"phy_bombcell, 0", "alf, 0 3", "nwb_q2.nwb, 0 1"})
    void theBestLabelSaysWhichUnitsAreGood(String file, String good) {
        spikeOptions.spikes.goodOnly = true;
        assertThat(Arrays.stream(show(spikes(publicFile(file)).unitInfo()).split("/"))
                        .filter(row -> row.endsWith(",yes"))
                        .map(row -> row.split(",")[0]))
                .containsExactly(good.split(" "));
    }

    @Test
    void aTableOfLabelsMayHaveBeenThroughASpreadsheet() {
        copy("kilosort");
        save("kilosort/params.py", "sample_rate = 30000");
        String first = show(spikes(folder.resolve("kilosort")).unitInfo())
                .split("/")[1]
                .split(",")[0];
        save("kilosort/cluster_bc_unitType.tsv", "My labels\n\nCluster ID;BC unit type;amp\n" + first + ";NOISE;1,5\n");
        assertThat(show(spikes(folder.resolve("kilosort")).unitInfo()).split("/")[1])
                .contains(",NOISE,1.5,")
                .endsWith(",no");
    }

    @Test
    void aLabsOwnNumbersAndAreasReachTheUnits() {
        assertThat(show(spikes(publicFile("s1.spikes.cellinfo.mat")).unitInfo()))
                .contains("cluID,shankID", ",102,2,");
        assertThat(show(spikes(publicFile("YMV18_180208.cell_metrics.cellinfo.mat"))
                        .unitInfo()))
                .contains("/10,", ",VISp,", ",201,");
        assertThat(show(spikes(publicFile("alf")).unitInfo())).contains("/3,good,,900,");
        assertThat(show(spikes(publicFile("nwb_two_probes.nwb")).unitInfo()))
                .contains("/0,,0,0,", "/2,,500,0,", "probeB");
    }

    @Test
    void anUnclearMatlabFileIsRefused() {
        assertRefused(() -> spikes(publicFile("pooled_with_indices.mat")), "whose each spike is");
        assertRefused(() -> spikes(publicFile("meanap_spikes.mat")), "bior1p5", "thr4");
        spikeOptions.file.part = "thr4";
        assertThat(spikes(publicFile("meanap_spikes.mat")).account()).contains("4 units, 400 spikes");
    }

    @Test
    void neuroExplorer() {
        assertThat(show(spikes(save("a.nex", nex())).data())).isEqualTo("unit,time/sig001a,0.5/sig001a,1.5");
        for (int length = 8; length < nex().length; length += 13) {
            Path cut = save("cut.nex", Arrays.copyOf(nex(), length));
            assertRefused(() -> spikes(cut), "ends early");
        }
    }

    @Test
    void neurosuite() {
        save("s/a.res.1", "10000\n20000\n30000\n50000\n");
        save("s/a.clu.1", "3\n2\n0\n1\n2\n");
        assertRefused(() -> spikes(folder.resolve("s")), "samples");
        Path xml = save("s/a.xml", NEUROSUITE_XML);
        assertThat(show(spikes(xml).data())).isEqualTo("unit,time/1_2,0.5/1_2,2.5");
        save("s/a.clu.1", "3\n2\n0\n1\n");
        assertRefused(() -> spikes(folder.resolve("s")), "differ in their numbers");
    }

    @Test
    void aLinePerUnit() {
        assertThat(show(spikes(save("a.txt", LINES)).data())).endsWith("/1,10/2,1.5/2,2.5");
        assertThat(show(spikes(save("b.txt", LINES.replace("\n0.5", "\na 0.5").replace("\n1.5", "\nb,1.5")))
                        .data()))
                .endsWith("/a,10/b,1.5/b,2.5");
    }

    @Test
    void unsortedSpikesStayWhereNothingWasSorted() {
        assertThat(spikes(lines("Channel,Unit,Timestamp/1,0,0.5/2,0,0.7")).account())
                .contains("2 units, 2 spikes");
    }

    @Test
    void aFolderOfWaveClusIsOneRecording() throws IOException {
        mat("w/times_a.mat", Map.of("cluster_class", numbers(2, 1, 0, 500, 700)));
        mat("w/times_b.mat", Map.of("cluster_class", numbers(1, 1, 900)));
        assertThat(show(spikes(folder.resolve("w")).data())).isEqualTo("unit,time/a_1,0.5/b_1,0.9");
    }

    @Test
    void meaNapsFramesAndAsdfsBinsBecomeSeconds() throws IOException {
        Path frames = mat(
                "m.mat",
                Map.of(
                        "spikeTimes",
                                cells(
                                        Mat5.newStruct().set("thr4", numbers(1, 500, 1500)),
                                        numbers(0),
                                        Mat5.newStruct().set("thr4", numbers(1, 250, 750))),
                        "channels", numbers(1, 14, 15, 16),
                        "spikeDetectionResult",
                                Mat5.newStruct()
                                        .set(
                                                "params",
                                                Mat5.newStruct()
                                                        .set("fs", numbers(1, 1000))
                                                        .set("unit", Mat5.newString("frames")))));
        assertThat(show(spikes(frames).data())).isEqualTo("unit,time/14,0.5/14,1.5/16,0.25/16,0.75");
        Path bins = mat("a.mat", Map.of("asdf", cells(numbers(1, 100, 300), numbers(1, 5), numbers(1, 1, 400))));
        assertThat(show(spikes(bins).data())).isEqualTo("unit,time/1,0.5/1,1.5");
    }

    @Test
    void cellExplorersBadCellsAreLeftOut() throws IOException {
        Path file = mat(
                "c.mat",
                Map.of(
                        "cell_metrics",
                        Mat5.newStruct()
                                .set("UID", numbers(1, 7, 8))
                                .set("tags", Mat5.newStruct().set("Bad", numbers(1, 1)))
                                .set(
                                        "spikes",
                                        Mat5.newStruct()
                                                .set("times", cells(numbers(1, 0.1, 0.2), numbers(1, 0.3, 0.4))))));
        assertThat(show(spikes(file).data())).isEqualTo("unit,time/8,0.3/8,0.4");
    }

    private Path mat(String name, Map<String, Array> variables) throws IOException {
        var file = Mat5.newMatFile();
        new TreeMap<>(variables).forEach(file::addArray);
        Path path = save(name, "");
        Mat5.writeToFile(file, path.toFile());
        return path;
    }

    private static Array numbers(int rows, double... values) {
        var matrix = Mat5.newMatrix(rows, rows == 0 ? 0 : values.length / rows);
        IntStream.range(0, values.length).forEach(index -> matrix.setDouble(index, values[index]));
        return matrix;
    }

    private static Array cells(Array... elements) {
        Cell cells = Mat5.newCell(1, elements.length);
        IntStream.range(0, elements.length).forEach(index -> cells.set(index, elements[index]));
        return cells;
    }
}
