package org.kineticising.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.knime.tests.harness.OurNode.READ_SERIES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kineticising.knime.tests.harness.Folders;
import org.kineticising.knime.tests.harness.NodeTests;
import org.kineticising.knime.tests.harness.OurNode;
import org.kineticising.knime.tests.harness.Sheet;
import org.kineticising.knime.tests.harness.WorkflowNode;

/** The files of expression and calcium that users have had trouble with, and sample sheets, through the nodes. */
class MoreFilesTest extends NodeTests {
    private static final Sheet COUNTS = Sheet.withColumns("gene:string", "S1:int", "S2:int", "S3:int", "S4:int")
            .row("a", 1, 20, 3, 40)
            .row("b", 50, 6, 70, 8);

    private static Sheet samples(String time) {
        return Sheet.withColumns("sample:string", time + ":int", "donor:string")
                .row("S4", 6, "y")
                .row("S3", 0, "y")
                .row("S2", 6, "x")
                .row("S1", 0, "x");
    }

    private WorkflowNode reader(String name) throws Exception {
        return workflow.add(READ_SERIES).choose(Folders.publicData("more_files/" + name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "counts_names_last.txt|300|12|GENE000x|",
                "counts_numbered_rows.txt|12|300|V1|'Genes or cells are in: Rows'",
                "duplicate_symbols.csv|30|6|g3 (2)|numbered",
                "kallisto|30|4|GENE000x|",
                "kallisto/wt_0h/abundance.tsv|30|4|GENE000x|one sample",
                "salmon|30|4|g0|",
                "salmon/wt_0h/quant.sf|30|4|g0|one sample",
                "star|30|4|g0|",
                "htseq_attr|30|4|g0|",
                "file_per_replicate|30|18|GENE000x|Many recordings",
                "suite2p_curated_combined|3|120|plane1_1|",
                "suite2p_stale_fall/plane0/Fall.mat|3|120|5|iscell.npy",
                "suite2p_merged_Fall.mat|3|120|4|",
                "caiman.hdf5|3|100|0|",
                "nwb_ophys.nwb|8|120|7|"
            })
    void aFileIsRead(String name, int units, int rows, String unit, String warning) throws Exception {
        WorkflowNode reader = reader(name);
        Sheet sheet = reader.sheet(0);
        assertThat(sheet.names())
                .filteredOn(column -> !column.matches("time|trial|condition|replicate"))
                .hasSize(units)
                .contains(unit);
        assertThat(sheet.size()).isEqualTo(rows);
        assertThat(reader.message()).contains(warning == null ? "" : warning).doesNotContain("--");
    }

    @Test
    void optionsReachTheReaders() throws Exception {
        Sheet workbook = reader("grnmap.xlsx")
                .set("format/sheet", "wt_log2_expression", "unitsAs", "rows")
                .sheet(0);
        assertThat(workbook.names()).hasSize(23).contains("ACE2");
        assertThat(workbook.numbers("time")).hasSize(13).containsOnly(15, 30, 60);
        assertThat(reader("star").sheet(0).numbers("g0")[0]).isEqualTo(99);
        assertThat(reader("star").set("strand", "unstranded").sheet(0).numbers("g0")[0])
                .isEqualTo(100);
        assertThat(reader("file_per_replicate/time_series_1.txt")
                        .set("wholeFolder", true)
                        .sheet(0)
                        .texts("replicate"))
                .containsOnly("1", "2", "3");
    }

    @Test
    void aSampleSheetMayBeAFile() throws Exception {
        String sheet = Folders.publicData("more_files/sample_sheet/samples.csv").toString();
        WorkflowNode reader = reader("sample_sheet/counts.tsv").set("sampleSheet/samples/path/path", sheet);
        assertThat(reader.sheet(0).where("replicate", "3").where("time", "4.0").number("GENE000x"))
                .isEqualTo(88);
        assertThat(reader.sheet(2).texts("understood").get(0))
                .contains("300 genes, 3 replicates, 4 times from 0 to 10");
        assertThat(reader.input(0, workflow.add(samples("time")), 0).failure())
                .contains("both at the port and as a file");
    }

    @Test
    void aSampleSheetMayComeFromAPort() throws Exception {
        WorkflowNode reader =
                workflow.add(READ_SERIES).choose(COUNTS.write()).input(0, workflow.add(samples("when")), 0);
        assertThat(reader.failure()).contains("'Sample sheet: column of times'");
        reader.set("sampleSheet/sampleTimeColumn", "when");
        assertThat(reader.sheet(0).texts("replicate")).containsExactly("x", "x", "y", "y");
        assertThat(reader.then(OurNode.BINARIZE).sheet(0).names()).containsExactly("trial", "time", "a", "b");
    }

    @Test
    void theStepsThatTakeASeriesTakeItsSheet() throws Exception {
        WorkflowNode sheet = workflow.add(samples("time"));
        Sheet patterns = feed(COUNTS, OurNode.BINARIZE)
                .input(1, sheet, 0)
                .set("rule", "mean")
                .sheet(0);
        assertThat(patterns.texts("trial")).containsExactly("x", "x", "y", "y");
        assertThat(patterns.numbers("a")).containsExactly(-1, 1, -1, 1);
        Sheet late = Sheet.withColumns("start:int", "stop:int", "epoch:string").row(5, 7, "late");
        WorkflowNode epochs =
                feed(COUNTS, OurNode.EPOCHS).input(1, workflow.add(late), 0).input(2, sheet, 0);
        assertThat(epochs.sheet(0).numbers("a")).containsExactly(20, 40);
        WorkflowNode levels = feed(COUNTS, OurNode.LEVELS).input(3, workflow.add(samples("when")), 0);
        assertThat(levels.failure()).contains("The sample sheet has no column that is headed like times");
    }
}
