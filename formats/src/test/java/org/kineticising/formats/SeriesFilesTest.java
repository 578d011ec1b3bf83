package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;

/** The binary files were written by their formats' own libraries, in fixtures/make.py. */
class SeriesFilesTest extends ReaderTest {
    static final String INSCOPIX =
            " , C0, C1, C2\nTime(s)/Cell Status, accepted, rejected, undecided\n0, 1, 2, 3\n0.05, nan, 5, 6\n";
    static final String MATRIX = """
            !Series_title\t"A time course"
            !Sample_title\t"first"\t"second"\t"third"\t"fourth"
            !Sample_characteristics_ch1\t"genotype: wt"\t"genotype: wt"\t"genotype: ko"\t"genotype: ko"
            !Sample_characteristics_ch1\t"time (hours): 6"\t"time (hours): 0"\t"time (hours): 0"\t"time (hours): 6"
            !series_matrix_table_begin
            "ID_REF"\t"GSM1"\t"GSM2"\t"GSM3"\t"GSM4"
            "1007_s_at"\t1\t2\t3\t4
            "1053_at"\t5\tnull\t7\t
            !series_matrix_table_end
            """;
    static final String FAMILY = """
            ^SERIES = GSE1
            ^PLATFORM = GPL1
            !platform_table_begin
            ID\tGene Symbol
            1\tSox2
            2\tNanog
            !platform_table_end
            ^SAMPLE = GSM1
            !Sample_title = LPS, 30 min, biological rep1
            !sample_table_begin
            ID_REF\tVALUE\tABS_CALL
            1\t1.5\tP
            2\t2.5\tP
            !sample_table_end
            ^SAMPLE = GSM2
            !Sample_title = LPS, 2 hr, biological rep1
            !sample_table_begin
            ID_REF\tVALUE\tABS_CALL
            2\t4.5\tP
            1\t3.5\tA
            !sample_table_end
            """;

    private String read(Path path) {
        return show(series(path).data());
    }

    @Test
    void everyKindOfNumpyArrayGivesTheSameNumbers() {
        seriesOptions.series.unitsAs = PatternOptions.UnitsAs.ROWS;
        assertThat(TextFile.list(FIXTURES.resolve("npy")))
                .hasSize(15)
                .allSatisfy(name -> assertThat(read(FIXTURES.resolve("npy").resolve(name)))
                        .isEqualTo("time,1,2/0,1,4/1,2,5/2,3,100"));
        assertRefused(() -> read(FIXTURES.resolve("pickled.npy")), "pickled");
        seriesOptions.series.unitsAs = PatternOptions.UnitsAs.AUTO;
        assertRefused(() -> read(FIXTURES.resolve("npy/f4.npy")), "--units-as");
    }

    @Test
    void suite2pGivesTheCellsOfAllPlanesWithoutTheirNeuropil() {
        seriesOptions.series.frameRate = OptionalDouble.of(4);
        String expected = "time,plane0_0,plane0_1,plane1_1/0,-7,3,103/0.25,-6,4,104/0.5,-5,5,105";
        assertThat(read(FIXTURES.resolve("suite2p"))).isEqualTo(expected);
        assertThat(read(FIXTURES.resolve("suite2p/plane1/iscell.npy"))).isEqualTo(expected);
        assertWarned("Left out 1 region", "from 3 to 4 frames");
        seriesOptions.neuropil = 0.5;
        assertThat(read(FIXTURES.resolve("Fall.mat"))).isEqualTo("time,1/0,3/0.25,4/0.5,5");
        seriesOptions.allRegions = true;
        assertThat(read(FIXTURES.resolve("suite2p/plane1"))).startsWith("time,0,1/0,95,105/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_5.mat", "_7.mat", "_73.mat.gz"})
    void aMatlabMatrixLiesAlongItsTimes(String version) {
        assertThat(read(FIXTURES.resolve("traces" + version))).isEqualTo("time,1,2/0,0.5,3.5/0.1,1.5,4.5/0.2,2.5,5.5");
    }

    @Test
    void theOtherReadersFolderIsNamedAsSuch() {
        assertRefused(() -> series(FIXTURES.resolve("kilosort")), "read-spikes");
        assertRefused(() -> spikes(FIXTURES.resolve("suite2p")), "read-series");
    }

    @Test
    void fijisChannelsAreNotTimeSteps() {
        assertRefused(() -> read(lines(",Mean1,Ch1,Frame1/1,5,1,1/2,90,2,1/3,6,1,2/4,91,2,2")), "several channels");
        assertThat(read(lines(",Mean1,Ch1,Frame1/1,5,2,1/2,6,2,2"))).isEqualTo("time,Mean1/0,5/1,6");
    }

    @Test
    void aSparseMatlabMatrixHasItsZeros() {
        seriesOptions.series.unitsAs = PatternOptions.UnitsAs.ROWS;
        assertThat(read(FIXTURES.resolve("sparse.mat"))).isEqualTo("time,1,2/0,1,0/1,0,1/2,0,0");
    }

    @Test
    void aWorkbookHasSheetsFormulasAndClockTimes() {
        Path book = FIXTURES.resolve("series.xlsx");
        assertRefused(() -> read(book), "--sheet", "\"Plate reader\"");
        seriesOptions.file.part = "genes";
        assertThat(read(book)).isEqualTo("time,Sox2,Nanog/0,1.5,4/0.5,,5/2,3,6");
        seriesOptions.file.part = "Plate reader";
        assertThat(read(book)).isEqualTo("time,A1/0,7/600,8/1200,9");
    }

    @Test
    void inscopixGivesItsAcceptedCells() {
        save("traces-props.csv", "Name,Status,CentroidX,CentroidY\nC0,accepted,12,34\n");
        Recording recording = series(save("traces.csv", INSCOPIX));
        assertThat(show(recording.data())).isEqualTo("time,C0/0,1/0.05,");
        assertThat(show(recording.unitInfo()))
                .isEqualTo("unit,quality,x,y,position_unit,used/C0,accepted,12,34,pixels,yes/C1,rejected,,,,no"
                        + "/C2,undecided,,,,no");
        assertThat(read(save("other.csv", INSCOPIX.replace("accepted", "undecided"))))
                .startsWith("time,C0,C2/0,1,3");
    }

    @Test
    void inscopixEventsFallIntoTheirFrames() {
        int[] frames = {2, 3, 7, 11, 20, 21, 400, 900, 5000, 18_000};
        String events = Arrays.stream(frames)
                .mapToObj(frame -> Math.rint(frame * 99_962.3) / 1e6 + ", C" + frame % 2 + ", 1.5")
                .collect(Collectors.joining("/", "Time (s), Cell Name, Value/", ""));
        SeriesTable series = SeriesTable.read(series(lines(events)).data(), new PatternOptions(), context);
        assertThat(IntStream.range(0, series.rows())
                        .filter(row -> series.values(0)[row] + series.values(1)[row] == 1.5)
                        .toArray())
                .isEqualTo(frames);
        Path few = lines("Time (s), Cell Name, Value/0.1, C0, 2/0.4, C1, 3");
        assertRefused(() -> read(few), "--frame-rate");
        seriesOptions.series.frameRate = OptionalDouble.of(10);
        assertThat(read(few)).isEqualTo("time,C0,C1/0,0,0/0.1,2,0/0.2,0,0/0.3,0,0/0.4,0,3");
    }

    @Test
    void geoTakesItsDesignFromTitlesOrCharacteristics() {
        assertThat(read(save("matrix.txt", MATRIX)))
                .isEqualTo("trial,time,1007_s_at,1053_at/wt,0,2,/wt,6,1,5/ko,0,3,7/ko,6,4,");
        Recording family = series(save("family.soft", FAMILY));
        assertThat(show(family.data())).isEqualTo("time,1,2/0.5,1.5,2.5/2,3.5,4.5");
        assertThat(show(family.unitInfo())).contains("/2,,,,Nanog,yes");
        assertRefused(() -> read(save("cut.txt", MATRIX.substring(0, MATRIX.indexOf("\t7")))), "ends in the middle");
        assertRefused(() -> read(save("empty.txt", MATRIX.replaceAll("\"10.*\n", ""))), "supplementary");
        assertRefused(() -> read(save("untimed.txt", MATRIX.replace("time (hours)", "dose"))), "--sample-names");
    }

    @Test
    void htseqIsReadFromATableOrAFileForEachSample() {
        assertThat(read(lines("a\t1\t2/b\t3\t4/__no_feature\t90\t80"))).isEqualTo("time,a,b/0,1,3/1,2,4");
        save("counts/wt_12h.counts", "a\t5\nb\t6\n__no_feature\t90\n");
        Path first = save("counts/wt_2h.counts", "a\t1\nb\t2\n__no_feature\t80\n");
        assertThat(read(first.getParent())).isEqualTo("time,a,b/2,1,2/12,5,6").isEqualTo(read(first));
        save("counts/wt_24h.counts", "a\t5\n");
        assertRefused(() -> read(first), "wt_24h", "same genes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",Area1,Mean1,Area2,Mean2/1,9,1.5,8,2.5/2,9,3.5,8,4.5|time,Mean1,Mean2/0,1.5,2.5/1,3.5,4.5",
                ",Label,Mean(a),Max(a),Mean(b),Max(b)/1,x:1,1,9,2,9/2,x:2,3,9,4,9|time,Mean(a),Mean(b)/0,1,2/1,3,4",
                ",Mean1,Mean2,Average,Err/1,1,3,2,1/2,5,7,6,1|time,Mean1,Mean2/0,1,3/1,5,7",
                ",Area,Mean,Slice/1,9,1,1/2,8,2,1/3,9,3,2/4,8,4,2|time,Mean1,Mean2/0,1,2/1,3,4",
                ",Label,Area,Mean/1,x:a:1,9,1/2,x:b:1,8,2/3,x:a:2,9,3/4,x:b:2,8,4|time,a,b/0,1,2/1,3,4",
                "Frame,time_ms,a/1,0,5/2,1.1,6|time,a/0,5/0.0011,6",
                "Time (sec),a/0,1/5,3|time,a/0,1/5,3",
                "time_seconds,a/0,1/5,3|time,a/0,1/5,3",
                "Timestamps,a/0,1/5,3|time,a/0,1/5,3",
                "timeInSeconds,a/0,1/5,3|time,a/0,1/5,3",
                "Time (a.u.),a/0,1/5,3|time,a/0,1/5,3",
                "a\tA\t1\t2/b\tB\t3\t4/__no_feature\t\t9\t9/__ambiguous\t\t0\t0|time,a,b/0,1,3/1,2,4",
                ",area1,mean1,area2,mean2/1,9,1,8,2/2,9,3,8,4|time,mean1,mean2/0,1,2/1,3,4",
                ",Label,Mean1/1,x,1/2,x,3/3,Mean,2/4,SD,1.4|time,Mean1/0,1/1,3",
                "gene,0h,1h/Max,1,2/Myc,3,4/Total,4,6|time,Max,Myc/0,1,3/1,2,4",
                "time,ch1,ch2,mean/0,1,3,2/1,5,7,6|time,ch1,ch2,mean/0,1,3,2/1,5,7,6",
                "Time (min),T,a/0,1,2/5,3,4|time,T,a/0,1,2/5,3,4",
                "genotype,replicate,hours,a/wt,1,0,5/ko,1,0,6/wt,1,2,7"
                        + "|trial,condition,replicate,time,a/wt_1,wt,1,0,5/ko_1,ko,1,0,6/wt_1,wt,1,2,7",
                "time,a/30min,1/2h,2|time,a/0.5,1/2,2",
                "sample,a,b/0h_r1,1,2/0h_r2,3,4/6h_r1,5,6/6h_r2,7,8|trial,time,a,b/1,0,1,2/2,0,3,4/1,6,5,6/2,6,7,8",
                "stimulus,a/100ms,1/200ms,2/100ms,3|time,a/0,1/1,2/2,3",
                "ENTREZID,0,1/7157,1.5,2.5/672,3.5,4.5|time,7157,672/0,1.5,3.5/1,2.5,4.5",
                "Geneid,Chr,Start,End,Strand,Length,t1.bam,t0.bam/a,1,5,9,+,5,1,2|time,a/0,2/1,1"
            })
    void headingsMeanSomething(String lines, String expected) {
        assertThat(read(lines(lines))).isEqualTo(expected);
    }

    @Test
    void ambiguousNamesAreSettledByAnOption() {
        Path file = lines("gene,control,2h,4h/a,1,2,3");
        assertRefused(() -> read(file), "\"control\"", "--sample-names");
        seriesOptions.series.sampleNames = List.of("0h", "2h", "4h");
        assertThat(series(file).account()).isEqualTo("Table: 1 gene, 3 times from 0 to 4 h");
    }
}
