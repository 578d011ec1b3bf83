package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;

/** The binary files were written by their formats' own libraries, in fixtures/make.py. */
class SpikeFilesTest extends ReaderTest {
    static final String AXION = """
            Investigator,Core unit,Time (s),Electrode,Amplitude(mV)
            Description,"two
            lines",0.25,A2_11,0.02
            Notes,one, and two,0.5,A10_43,0.03
            ,,0.75,A2_11,0.02
               Threshold,6,,,

            Well Information,,,,
            Well,A1,A2,A10,B1,B2,B3
            Treatment,,drug,control,,,
            """;
    static final String MC_DATA_TOOL = """
            MC_DataTool ASCII conversion

            t   \tSpikes 1 12 \tUnit
            [ms]\t[µV]
            1.100\t-3.1\t0
            1.140\t-9.5\t0

            20.000\t-2.2\t1
            20.040\t-8.0\t1

            t   \tSpikes 1 13 \tUnit
            [ms]\t[µV]
            """;

    private String read(String fixture) {
        return show(spikes(FIXTURES.resolve(fixture)).data());
    }

    @Test
    void kilosortLosesItsNoiseAndKeepsLabelsAndPositions() {
        Path phy = copy("kilosort");
        assertRefused(() -> spikes(phy), "--sampling-rate");
        save("kilosort/params.py", "import os; os.abort()\n# sample_rate = 1\nsample_rate = 30000.  # Hz\r\n");
        save("kilosort/cluster_KSLabel.tsv", "cluster_id\tKSLabel\n0\tmua\n3\tgood\n7\tgood\n");
        save("kilosort/cluster_group.tsv", "cluster_id\tgroup\n3\tnoise\n7\tunsorted\n");
        Recording recording = spikes(phy.resolve("params.py"));
        assertThat(show(recording.data())).isEqualTo("unit,time/0,0.5/0,1.25/0,3/7,0.75/7,2.5/7,3.2");
        assertThat(show(recording.unitInfo()))
                .isEqualTo("unit,quality,x,y,KSLabel,spikes,used/0,mua,16,20,mua,3,yes/3,noise,0,0,good,1,no/7,"
                        + "good,32,40,good,3,yes");
        assertWarned("Left out 1 unit labelled noise");
        spikeOptions.spikes.goodOnly = true;
        assertThat(show(spikes(phy).data())).isEqualTo("unit,time/7,0.75/7,2.5/7,3.2");
    }

    @Test
    void anUncuratedSortingHasOnlyTemplates() throws IOException {
        Path phy = copy("kilosort");
        Files.delete(phy.resolve("spike_clusters.npy"));
        save("kilosort/cluster_group.tsv", "cluster_id\tKSLabel\n0\tmua\n1\tgood\n");
        save("kilosort/params.py", "sample_rate = 60000 / 2\n");
        assertRefused(() -> spikes(phy), "--sampling-rate");
        spikeOptions.spikes.samplingRate = OptionalDouble.of(15_000);
        spikeOptions.spikes.goodOnly = true;
        assertThat(show(spikes(phy).data())).isEqualTo("unit,time/1,1.5");
    }

    @Test
    void nwbUnitsAreReadZippedOrNot() {
        String expected = "unit,time/10,0.5/10,1.25/10,3/11,0.75/11,2.5";
        assertThat(read("labelled.nwb.gz")).isEqualTo(expected);
        Recording recording = spikes(save("any name", bytes("labelled.nwb.gz")));
        assertThat(show(recording.data())).isEqualTo(expected);
        assertThat(show(recording.unitInfo()))
                .startsWith("unit,quality,x,y,")
                .contains("/11,mua,16,20,", "/13,noise,0,0,")
                .endsWith(",1,no");
    }

    @Test
    void nwbTrialsStartAtZero() {
        assertThat(read("trials.nwb.gz")).isEqualTo("unit,time,trial/0,0.1,0/0,1,1/1,0.35,0/1,0.5,1");
        assertWarned("2 trials", "left out 1 spike");
        spikeOptions.intervals = ReadSpikes.Intervals.IGNORE;
        assertThat(read("trials.nwb.gz")).isEqualTo("unit,time/0,0.5/0,1.25/0,3/1,0.75/1,2.5");
    }

    @Test
    void nwbKeepsTheTimeInWhichAllWereObserved() {
        assertThat(read("observed.nwb.gz")).isEqualTo("unit,time/0,0.5/0,3/1,0.75/1,2.5");
        assertWarned("Left out 2 of the 6 spikes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_5.mat", "_7.mat", "_73.mat.gz"})
    void matlabCellsAreReadInEachVersion(String version) {
        assertThat(read("cells" + version)).isEqualTo("unit,time/1,0.5/1,1.25/1,3/2,0.75/2,2.5");
        assertThat(read("struct" + version)).isEqualTo("unit,time/a,0.5/a,1.25/a,3/b,0.75/b,2.5");
        assertRefused(() -> read("trials" + version), "2 by 3", "--units-as");
        spikeOptions.unitsAs = PatternOptions.UnitsAs.ROWS;
        assertThat(read("trials" + version))
                .isEqualTo("unit,time,trial/1,0.5,1/1,0.25,2/1,0.75,2/2,1.5,1/2,2.5,2/2,3.5,3");
        spikeOptions.unitsAs = PatternOptions.UnitsAs.COLUMNS;
        assertThat(read("trials" + version))
                .isEqualTo("unit,time,trial/1,0.5,1/1,1.5,2/2,0.25,1/2,0.75,1/2,2.5,2/3,3.5,2");
    }

    @Test
    void matlabHasOtherShapesToo() {
        assertThat(read("variables.mat"))
                .isEqualTo("unit,time/sig001a,0.5/sig001a,1.25/sig001a,3/sig002a,0.75/sig002a,2.5");
        assertThat(read("columns.mat")).isEqualTo("unit,time/4,0.5/4,1.25/2,0.75");
        assertThat(read("records.mat")).isEqualTo("unit,time/a,0.5/a,1.25/a,3/b,0.75/b,2.5");
        assertRefused(() -> read("samples.mat"), "--sampling-rate");
        spikeOptions.spikes.samplingRate = OptionalDouble.of(1000);
        assertThat(read("samples.mat")).isEqualTo("unit,time/1,0.5/1,1.25/2,0.75");
    }

    @Test
    void aWorkbookGivesItsOneSheetOfNumbers() {
        assertThat(read("spikes.xlsx")).isEqualTo("unit,time/a,0.5/a,1.2505/b,0.75");
    }

    @Test
    void axionHasWellsAndTheirTreatments() {
        Recording recording = spikes(save("list.csv", AXION));
        assertThat(show(recording.data())).isEqualTo("well,unit,time/A2,A2_11,0.25/A2,A2_11,0.75/A10,A10_43,0.5");
        assertThat(show(recording.unitInfo()))
                .isEqualTo("well,unit,quality,x,y,treatment,spikes,used/A2,A2_11,,1,1,drug,2,yes/A10,A10_43,,4,3,"
                        + "control,1,yes");
        assertThat(show(spikes(save("list.csv", AXION.replace(',', ';').replace('.', ',')))
                        .data()))
                .isEqualTo(show(recording.data()));
        assertRefused(
                () -> spikes(save("cut.csv", AXION.substring(0, AXION.indexOf("1,0.02\n   ")))), "line 5", "whole");
        assertRefused(
                () -> spikes(lines("Investigator,,Time (s),Electrode,Size (spikes),Duration (s)/,,1.5,A1_11,7,0.2")),
                "bursts");
    }

    @Test
    void aWaveformOfMcDataToolIsOneSpike() {
        Recording recording = spikes(save("export.txt", MC_DATA_TOOL.getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(show(recording.data())).isEqualTo("unit,time/12,0.0011/12_1,0.02");
        assertThat(recording.account()).contains("3 units");
        assertRefused(
                () -> spikes(lines("MC_DataTool ASCII conversion//t\tEl 12\tEl 13/[ms]\t[µV]\t[µV]/0\t1\t2")),
                "voltages");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Channel ID,Channel Label,Well ID,Well Label,Timestamp"
                        + " [µs]/0,21,0,A1,1500/0,21,6,B1,2500|well,unit,time/A1,21,0.0015/B1,21,0.0025",
                "Channel,Unit,Timestamp/1,1,0.5/2,1,0.75/2,2,1.5|unit,time/1_1,0.5/2_1,0.75/2_2,1.5",
                "unit,channel,time/5,1,0.5/6,1,0.75/7,2,1.5|unit,time/5,0.5/6,0.75/7,1.5",
                "cluster_id,time_ms,group/1,500,good/2,750,noise/-1,900,mua|unit,time/1,0.5",
                "unit,time/a,0.5/b,0.75/Total,1.25|unit,time/a,0.5/b,0.75",
                "unit,time/1.0,0.5/-1.0,0.75|unit,time/1,0.5",
                "neuron,spike_time,sweep/a,0.5,2/a,0.75,1|unit,time,trial/a,0.75,1/a,0.5,2",
                "unit,time/A1_11,0.5/B2_11,0.75|well,unit,time/A1,A1_11,0.5/B2,B2_11,0.75",
                "Time (s), Cell Name, Value/0.5, C00, 3.5|unit,time/C00,0.5",
                "sig001a\tsig001b\tAllFile\t/0.1\t0.2\t0\t/0.3\t0.4\t9\t/ \t0.6\t \t/ \t0.8\t"
                        + " \t|unit,time/sig001a,0.1/sig001a,0.3/sig001b,0.2/sig001b,0.4/sig001b,0.6/sig001b,0.8"
            })
    void headingsMeanSomething(String lines, String expected) {
        assertThat(show(spikes(lines(lines)).data())).isEqualTo(expected);
    }

    @Test
    void aPointThatMayPartThousandsIsNamed() {
        spikes(lines("unit;time_us/a;950/a;1.250/b;51.100"));
        assertWarned("\"1.250\"", "thousands");
    }

    @Test
    void aRateIsNeverGuessedAndAnOptionOverrulesAHeadingAloud() {
        assertRefused(() -> spikes(lines("unit,time (samples)/a,300")), "--sampling-rate");
        assertRefused(() -> spikes(lines("sample_index,unit_index/300,0")), "--sampling-rate");
        spikeOptions.spikes.timeUnit = SpikeOptions.TimeUnit.S;
        assertThat(show(spikes(lines("unit,time_ms/a,2.5")).data())).isEqualTo("unit,time/a,2.5");
        assertWarned("are in ms", "--time-unit");
    }
}
