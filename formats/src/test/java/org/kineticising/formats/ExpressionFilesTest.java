package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.formats.SortedSpikeFilesTest.publicFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.file.Strand;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.table.Table;

class ExpressionFilesTest extends ReaderTest {
    private static final String STAR_TOTALS =
            "N_unmapped\t9\t9\t9\nN_multimapping\t5\t5\t5\nN_noFeature\t3\t900\t4\nN_ambiguous\t2\t0\t1\n";
    private static final String SALMON = "Name\tLength\tEffectiveLength\tTPM\tNumReads\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "counts_names_last.txt|300 genes, 12 steps|time,GENE000x,GENE001x|successive time steps",
                "counts_numbered_rows.txt|12 units, 300 steps|time,V1|--units-as rows",
                "duplicate_symbols.csv|30 genes, 6 times from 0 to 12 h|,g3 (2)/|\"g3\"",
                "kallisto|30 transcripts, 4 times from 0 to 8 h|/0,0,3,6,|",
                "kallisto/wt_0h/abundance.tsv|30 transcripts, 4 times from 0 to 8 h|/0,0,3,6,|holds one sample",
                "salmon|30 transcripts, 4 times from 0 to 8 h|/0,0,3,6,|",
                "salmon/wt_0h/quant.sf|30 transcripts, 4 times from 0 to 8 h|/0,0,3,6,|holds one sample",
                "star|reverse counts: 30 genes, 4 times from 0 to 8 h|/0,99,100,|",
                "htseq_attr|30 genes, 4 times from 0 to 8 h|/0,0,1,2,|",
                "file_per_replicate|30 genes, 3 replicates, 6 times from 0 to 12|/1,,1,0,0.775,0.66,|--folder-as many"
            })
    void publicFiles(String name, String account, String cells, String warning) {
        Recording recording = series(publicFile(name));
        assertThat(recording.account()).contains(account);
        assertThat(show(recording.data())).contains(cells);
        assertWarned(warning == null ? "" : warning);
    }

    @Test
    void publicFilesWithOptions() {
        seriesOptions.series.unitsAs = PatternOptions.UnitsAs.ROWS;
        assertThat(show(series(publicFile("counts_names_last.txt")).data())).startsWith("time,GENE000x,");
        assertThat(series(publicFile("salmon/wt_0h/quant.sf")).account()).contains("30 transcripts, 4 times");
        seriesOptions.file.part = "wt_log2_expression";
        for (Optional<Boolean> header : List.of(Optional.<Boolean>empty(), Optional.of(true))) {
            seriesOptions.file.text = new CsvOptions(Optional.empty(), Optional.empty(), header);
            SeriesTable series =
                    SeriesTable.read(series(publicFile("grnmap.xlsx")).data(), new PatternOptions(), context);
            assertThat(series.units()).hasSize(21).startsWith("ACE2");
            assertThat(IntStream.range(0, series.rows())
                            .mapToDouble(series::time)
                            .sorted())
                    .containsExactly(15.0, 15.0, 15.0, 15.0, 30.0, 30.0, 30.0, 30.0, 30.0, 60.0, 60.0, 60.0, 60.0);
        }
    }

    @Test
    void publicSampleSheets() {
        seriesOptions.series.samples.sheet =
                Optional.of(ReadTable.samples(publicFile("sample_sheet/samples.csv"), seriesOptions.file, context));
        Recording recording = series(publicFile("sample_sheet/counts.tsv"));
        assertThat(recording.account()).contains("300 genes, 3 replicates, 4 times from 0 to 10");
        // S1 is replicate 3 at time 4.
        assertThat(show(recording.data())).contains("/3,,3,4,88,291,");
    }

    @Test
    void namesThatRepeatAreNumberedUnlessAllDo() {
        assertThat(show(series(lines("gene,0h,1h/a,1,2/a (2),3,4/b,5,6/a,7,8")).data()))
                .isEqualTo("time,a,a (2),b,a (3)/0,1,3,5,7/1,2,4,6,8");
        assertRefused(() -> series(lines("gene,x,y/a,1,2/a,3,4/b,5,6/b,7,8")), "Every name", "one row");
    }

    @Test
    void countsOfSpikesAreNotTakenForGenes() {
        Random random = new Random(1);
        series(lines("a,b,c/"
                + Stream.generate(() -> random.nextInt(9) + "," + random.nextInt(5) + "," + random.nextInt(90))
                        .limit(50)
                        .collect(Collectors.joining("/"))));
        assertThat(warnings).isEmpty();
    }

    @Test
    void starsStrandIsToldOrAskedFor() {
        save("star/0h_ReadsPerGene.out.tab", STAR_TOTALS + "a\t100\t48\t52\n");
        save("star/0h_SJ.out.tab", "chr1\t10\t20\t1\t1\t0\t5\t0\t30\nchr1\t30\t40\t1\t1\t0\t5\t0\t30\n");
        save("star/6h_ReadsPerGene.out.tab", STAR_TOTALS + "a\t200\t98\t102\n");
        assertThat(show(series(folder.resolve("star")).data())).isEqualTo("time,a/0,100/6,200");
        save("star/6h_ReadsPerGene.out.tab", STAR_TOTALS + "a\t200\t195\t5\n");
        assertRefused(() -> series(folder.resolve("star")), "differ in their strand", "--strand");
        save("star/6h_ReadsPerGene.out.tab", STAR_TOTALS + "a\t200\t140\t60\n");
        assertRefused(() -> series(folder.resolve("star")), "70%", "--strand");
        seriesOptions.strand = Strand.FORWARD;
        assertThat(show(series(folder.resolve("star")).data())).isEqualTo("time,a/0,48/6,140");
    }

    @Test
    void estimatesAreByGeneWhereTheyCanBeAndMeetTheirSheet() {
        for (int sample = 1; sample <= 2; sample++) {
            save("all/SRR" + sample + "_quant/quant.sf", SALMON + "t1\t900\t800\t0.5\t" + sample + ".2\n");
            save("all/SRR" + sample + "_quant/quant.genes.sf", SALMON + "g1\t900\t800\t0.25\t" + sample + "0.7\n");
            save(
                    "rsem/SRR" + sample + ".genes.results",
                    "gene_id\ttranscript_id(s)\tlength\teffective_length\texpected_count\tTPM\tFPKM\ng\tt1,t2\t9\t8\t"
                            + sample + ".00\t5\t6\n");
        }
        seriesOptions.series.samples.sheet =
                Optional.of(ReadTable.samples(lines("Run,hours/SRR2,0/SRR1,4"), seriesOptions.file, context));
        assertThat(show(series(folder.resolve("all")).data())).endsWith("time,g1/1,,1,0,21/1,,1,4,11");
        assertThat(show(series(folder.resolve("all/SRR1_quant/quant.sf")).data()))
                .endsWith("time,t1/1,,1,0,2/1,,1,4,1");
        assertThat(show(series(folder.resolve("rsem")).data())).endsWith("time,g/1,,1,0,2/1,,1,4,1");
        seriesOptions.file.part = "TPM";
        assertThat(show(series(folder.resolve("all")).data())).endsWith("0,0.25/1,,1,4,0.25");
        seriesOptions.file.part = "FPKM";
        assertRefused(() -> series(folder.resolve("all")), "--variable", "\"NumReads\"");
    }

    @Test
    void countsMayHaveBeenThroughASpreadsheet() {
        save("k/0h/abundance.tsv", "My run\r\n\r\ntpm;Est Counts;Target ID\r\n0,5;3,2;a\r\n0,5;3,2;Total\r\n");
        save("k/2h/abundance.tsv", "target_id\test_counts\ttpm\na\t7\t1\n");
        assertThat(show(series(folder.resolve("k")).data())).isEqualTo("time,a/0,3/2,7");
        save("k/2h/abundance.tsv", "target_id\test_counts\ttpm\na\t7\t1\nb\t7\t1\n");
        assertRefused(() -> series(folder.resolve("k")), "only one has \"b\"");
        assertThat(series(lines("gene,0h,1h,2h/N_unmapped,1,2,3/a,4,5,6")).account())
                .contains("1 gene, 3 times");
    }

    @Test
    void gencodesTranscriptsAreSummedBeforeTheyAreRounded() {
        String line = "ENST0%d.2|ENSG01.5|OTTHUMG01.2|-|MYC-20%<d|MYC|1657|protein_coding|\t1657\t1400\t1\t%s\n";
        save("s/0h/quant.sf", SALMON + line.formatted(1, "0.4") + line.formatted(2, "0.4") + "GFP\t9\t9\t1\t5\n");
        save("s/2h/quant.sf", SALMON + line.formatted(1, "10") + line.formatted(2, "20") + "GFP\t9\t9\t1\t6\n");
        assertThat(show(series(folder.resolve("s")).data())).isEqualTo("time,MYC,GFP/0,1,5/2,30,6");
    }

    @Test
    void filesOfReplicatesAreJoinedByTheGenesNames() {
        save("set/ko_rep1.csv", "gene,0h,6h\na,1,2\nb,3,4\n");
        save("set/wt_rep1.csv", "gene,0h,9h\nb,7,8\na,5,6\n");
        assertThat(show(series(folder.resolve("set")).data()))
                .isEqualTo("trial,condition,replicate,time,a,b/ko_1,ko,1,0,1,3/ko_1,ko,1,6,2,4"
                        + "/wt_1,wt,1,0,5,7/wt_1,wt,1,9,6,8");
        save("set/wt_rep2.csv", "gene,0h,6h\na,1,2\nc,3,4\n");
        assertRefused(() -> series(folder.resolve("set")), "wt_rep2.csv", "same units", "--folder-as many");
    }

    @Test
    void numberedTracesAreSessionsUnlessTheUserSaysOtherwise() throws IOException {
        save("set/s1.csv", "time,a\n0,1\n1,2\n");
        save("set/s2.csv", "time,a\n0,3\n1,4\n");
        assertThat(show(series(folder.resolve("set")).data())).startsWith("recording,time,a/s1,");
        Path map = save("set/map.csv", "file,line\ns1,wt\n");
        assertRefused(() -> series(folder.resolve("set")), "map.csv", "take it out of the folder");
        Files.delete(map);
        seriesOptions.folderAs = FolderAs.ONE;
        assertThat(show(series(folder.resolve("set")).data())).endsWith("/1,,1,1,2/2,,2,0,3/2,,2,1,4");
    }

    @Test
    void namesOfSamplesTellTheConditionsToo() {
        Table table = series(lines("gene,wt_0h_r1,wt_6h_r1,wt_0h_r2,wt_6h_r2,ko_0h_r1,ko_6h_r1/a,1,2,3,4,5,6"))
                .data();
        SeriesTable series = SeriesTable.read(table, new PatternOptions(), context);
        assertThat(series.conditions()).containsExactly("wt", "ko");
        assertThat(series.replicate(2)).isEqualTo("r1");
    }
}
