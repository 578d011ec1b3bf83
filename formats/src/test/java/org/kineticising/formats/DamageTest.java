package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.steps.run.BadInputException;

/** Whatever is done to a file, reading it ends in tables or in a message for the user. */
class DamageTest extends ReaderTest {
    private static final int ROUNDS = Integer.getInteger("kineticising.fuzz", 60);

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(5)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 ->
                Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) (random.nextBoolean() ? 0x7F : '9'));
            case 2 -> System.arraycopy(whole, at, bytes, at / 2, bytes.length - at);
            case 3 -> bytes[at] = (byte) "\n\t,\"-.0e ".charAt(random.nextInt(9));
            default -> {
                for (int change = 0; change <= bytes.length / 500; change++) {
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                }
            }
        }
        return bytes;
    }

    private void fuzz(String name, byte[] whole, Function<Path, Recording> reader) {
        assertThat(show(reader.apply(save(name, whole)).data())).contains("/");
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Path file = save(name, damaged(whole, random));
            try {
                Recording recording = reader.apply(file);
                assertThat(show(recording.data()) + show(recording.unitInfo())).doesNotContain("Infinity");
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception").endsWith(".");
            }
        }
    }

    private void fuzz(String text, Function<Path, Recording> reader) {
        fuzz("text", text.getBytes(StandardCharsets.UTF_8), reader);
    }

    @Test
    void textFormats() {
        fuzz(SpikeFilesTest.AXION, this::spikes);
        fuzz(SpikeFilesTest.MC_DATA_TOOL, this::spikes);
        fuzz("Channel,Unit,Well,time_ms\n1,1,A1,0.5\n2,1,A1,7\n2,-1,B1,9\n", this::spikes);
        fuzz(SeriesFilesTest.INSCOPIX, this::series);
        fuzz(SeriesFilesTest.MATRIX, this::series);
        fuzz(SeriesFilesTest.FAMILY, this::series);
        fuzz("gene,wt_0h_rep1,wt_30min_rep1,ko_0h_rep1,ko_1h30min_rep1\na,1,2,3,4\nb,5,6,7,8\n", this::series);
        fuzz("sample,a,b\nCT2.1,1,2\nCT2.2,3,4\nCT4.1,5,6\nCT4.2,7,8\n", this::series);
        fuzz(",Area,Mean,Slice\n1,9,1,1\n2,8,2,1\n3,9,3,2\n4,8,4,2\n", this::series);
        seriesOptions.series.frameRate = OptionalDouble.of(0.01);
        fuzz("Time (s), Cell Name, Value\n100, C0, 2\n400, C1, 3\n", this::series);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spike_times", "spike_clusters", "spike_templates", "templates", "channel_positions"})
    void aPhyFolder(String array) {
        copy("kilosort");
        save("kilosort/params.py", "sample_rate = 30000");
        fuzz("kilosort/" + array + ".npy", bytes("kilosort/" + array + ".npy"), this::spikes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane0/stat", "plane2/settings"})
    void suite2psPickles(String array) {
        copy("strips/" + array.split("/")[0]);
        fuzz("strips/" + array + ".npy", bytes("strips/" + array + ".npy"), this::series);
    }

    @ParameterizedTest
    @ValueSource(strings = {"F", "iscell"})
    void aSuite2pFolder(String array) {
        copy("suite2p/plane0");
        fuzz("suite2p/plane0/" + array + ".npy", bytes("suite2p/plane0/" + array + ".npy"), this::series);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "labelled.nwb.gz",
                "trials.nwb.gz",
                "struct_5.mat",
                "cells_7.mat",
                "cells_73.mat.gz",
                "spikes.xlsx"
            })
    void binaryFormats(String fixture) {
        byte[] whole = bytes(fixture);
        fuzz("binary", whole, this::spikes);
        for (int length : new int[] {whole.length / 3 + 1, whole.length / 2 + 1, whole.length - 9}) {
            assertRefused(() -> spikes(save("cut", Arrays.copyOf(whole, length))), "damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"caiman.hdf5.gz", "imaging.nwb.gz"})
    void imagingFormats(String fixture) {
        fuzz("binary", bytes(fixture), this::series);
    }

    @Test
    void theFilesOfSorters() {
        fuzz("a.nex", SortedSpikeFilesTest.nex(), this::spikes);
        fuzz(SortedSpikeFilesTest.LINES, this::spikes);
        Map<String, String> session = Map.of(
                "s/a.res.1",
                "10000\n20000\n30000\n",
                "s/a.clu.1",
                "2\n2\n3\n2\n",
                "s/a.xml",
                SortedSpikeFilesTest.NEUROSUITE_XML);
        session.forEach((name, text) -> {
            session.forEach(this::save);
            fuzz(name, text.getBytes(StandardCharsets.UTF_8), this::spikes);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CS056P07R-MEME1.nex",
                "mcs.h5",
                "Blankenship2011_WT_03.h5",
                "times_ch1.mat",
                "asdf.mat",
                "nested_cells_spikes.mat"
            })
    void publicBinaryFiles(String name) throws IOException {
        byte[] whole = Files.readAllBytes(SortedSpikeFilesTest.publicFile(name));
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Path file = save(name, damaged(whole, random));
            try {
                assertThat(spikes(file).account()).doesNotContain("Infinity", "NaN");
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).doesNotContain("Exception").endsWith(".");
            }
        }
        assertRefused(() -> spikes(save("cut", Arrays.copyOf(whole, whole.length - 9))), "damaged");
    }

    @Test
    void anAbsurdSizeIsRefusedBeforeItIsAllocated() {
        assertRefused(() -> spikes(FIXTURES.resolve("absurd.nwb")), "needs about", "damaged");
        String array = new String(bytes("npy/f4.npy"), StandardCharsets.ISO_8859_1)
                .replace("(2, 3), }        ", "(2, 999999999), }");
        assertRefused(() -> series(save("absurd.npy", array.getBytes(StandardCharsets.ISO_8859_1))), "too short");
    }
}
