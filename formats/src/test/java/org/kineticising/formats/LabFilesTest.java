package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's files, against what NumPy, h5py, SciPy and pandas read from them. */
class LabFilesTest extends ReaderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spikes|lab_files/axion_spike_list.csv.gz|269 units in 20 wells, 100,957 spikes from"
                        + " 0.01048 to 57.67824 s",
                "spikes|lab_files/units.nwb|3 units, 21,354 spikes from 0.028133 to 1087.352833 s",
                "spikes|lab_files/phy|2 units, 10 spikes from 1 to 10 s",
                "spikes|lab_files/spike_cells.mat|16 units, 35,112 spikes from 0.70148 to 998.176 s",
                "spikes|lab_files/mc_datatool.txt|4 units, 6 spikes from 66.108 to 537.12856 s",
                "series|lab_files/suite2p|21 cells, 864 steps",
                "series|lab_files/inscopix_traces.csv.gz|7 cells, 18,424 times from 0 to 1841.599926 s",
                "series|lab_files/fiji_results.xls|10 units, 298 steps",
                "series|lab_files/GDS5652.soft.gz|4,100 probes, 6 times from 0 to 50 min",
                "series|lab_files/replicates.csv|12 genes, 3 replicates, 24 times from 2 to 48 h",
                "spikes|awkward/spikes_channel_and_unit.csv.gz|8 units, 25,080 spikes",
                "spikes|awkward/spikes_labels_repeat_in_wells.csv.gz|8 units in 2 wells",
                "spikes|awkward/spikes_two_wells.csv.gz|8 units in 2 wells",
                "spikes|awkward/spikes_unsorted_label.csv.gz|8 units (1 more left out)",
                "series|awkward/calcium_fiji_measures.csv.gz|4 units",
                "series|awkward/genes_replicate_columns.csv.gz|6 genes, 3 replicates, 48 times from 0 to 47 h",
                "series|awkward/genes_repeated_times_renamed.csv.gz|6 genes, 3 replicates, 48 times",
                "series|awkward/genes_featurecounts.txt.gz|6 genes, 48 times",
                "series|awkward/genes_summary_rows.csv.gz|6 genes, 120 times",
                "series|awkward/genes_numeric_ids.csv.gz|6 genes, 120 times",
                "series|awkward/genes_two_conditions.csv.gz|6 genes, 2 trials"
            })
    void needNoOption(String kind, String file, String account) {
        Path path = Path.of(System.getProperty("kineticising.data"), file);
        assumeTrue(Files.exists(path), "The public data are not at " + path);
        assertThat((kind.equals("spikes") ? spikes(path) : series(path)).account())
                .contains(": " + account);
    }
}
