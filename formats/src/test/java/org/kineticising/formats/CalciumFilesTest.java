package org.kineticising.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kineticising.formats.SortedSpikeFilesTest.publicFile;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The fixtures were written by make_imaging.py. */
class CalciumFilesTest extends ReaderTest {
    private String cells(String name) {
        return show(series(publicFile(name)).data()).split("/")[0];
    }

    @Test
    void suite2psCurationIsFollowedWhereverItWasSaved() {
        assertThat(cells("suite2p_curated_combined")).isEqualTo("time,plane0_0,plane0_3,plane1_1");
        assertThat(cells("suite2p_curated_combined/plane1")).isEqualTo("time,1");
        assertThat(cells("suite2p_stale_fall/plane0/Fall.mat")).isEqualTo("time,0,3,5");
        assertThat(cells("suite2p_merged_Fall.mat")).isEqualTo("time,2,3,4");
        assertWarned("disagree on whether 5 regions", "Followed iscell.npy");
    }

    @Test
    void aChoiceInAPlaneOutlivesAnUntouchedCombinedView() {
        copy("curated/plane0");
        copy("curated/combined");
        assertThat(show(series(folder.resolve("curated")).data())).startsWith("time,0,3/");
    }

    @Test
    void suite2psMatlabFileGivesItsRateAndPositions() {
        Recording recording = series(publicFile("suite2p_merged_Fall.mat"));
        assertThat(recording.account()).contains("120 times from 0 to 7.677419355 s");
        assertThat(show(recording.unitInfo()))
                .contains("/1,merged into another,5,10,0.8,pixels,no/2,cell,10,20,0.8,pixels,yes/");
        seriesOptions.series.frameRate = OptionalDouble.of(119);
        assertThat(series(publicFile("suite2p_merged_Fall.mat")).account()).contains("from 0 to 1 s");
    }

    @Test
    void caimanAndNwbAreReadAndNamedByTheOtherReader() {
        assertThat(series(publicFile("caiman.hdf5")).account()).contains("3 cells, 100 times from 0 to 4.95 s");
        assertThat(series(publicFile("nwb_ophys.nwb")).account()).contains("8 cells, 120 times from 0 to 7.677");
        assertRefused(() -> spikes(FIXTURES.resolve("caiman.hdf5.gz")), "read-series");
        assertRefused(() -> spikes(FIXTURES.resolve("imaging.nwb.gz")), "read-series");
        assertRefused(() -> series(FIXTURES.resolve("labelled.nwb.gz")), "read-spikes");
    }

    @Test
    void caimanGivesItsTracesWithTheirResidualsAndTheCentresOfItsFootprints() {
        Recording recording = series(FIXTURES.resolve("caiman.hdf5.gz"));
        assertThat(show(recording.data())).isEqualTo("time,0,1/0,1.5,4.5/0.05,2.5,5.5/0.1,3.5,6.5");
        assertThat(show(recording.unitInfo())).endsWith("/0,,4,1.75,pixels,1.5,yes/1,,0,3,pixels,1.5,yes");
        assertWarned("1.5 microns a pixel", "--pixel-size");
        seriesOptions.file.part = "S";
        assertRefused(() -> series(FIXTURES.resolve("caiman.hdf5.gz")), "no matrix \"S\"", "--variable");
    }

    @Test
    void aSuite2pFolderGivesItsRateAndPositionsInEveryProtocol() {
        Recording recording = series(FIXTURES.resolve("strips"));
        assertThat(recording.account()).contains("6 cells, 3 times from 0 to 0.26666");
        for (int strip = 0; strip < 3; strip++) {
            assertThat(show(recording.unitInfo()))
                    .contains(
                            "/plane%d_0,merged into another,%d,11,".formatted(strip, 1000 * strip + 2),
                            "/plane%d_2,cell,%d.5,310,".formatted(strip, 1000 * strip + 6),
                            "/plane%d_3,cell,%d,17,".formatted(strip, 1000 * strip + 70_000));
        }
    }

    @Test
    void aDamagedPickleCostsOnlyWhatItHeld() {
        Path plane = copy("strips/plane1");
        save("strips/plane1/stat.npy", Arrays.copyOf(bytes("strips/plane1/stat.npy"), 400));
        assertThat(series(plane).account()).contains("4 cells, 3 times from 0 to 0.26666");
        assertWarned("stat.npy", "ends early", "no positions");
    }

    @Test
    void nwbPlanesAreOneRecordingInTheOrderOfTheScan() {
        Recording recording = series(FIXTURES.resolve("planes.nwb.gz"));
        assertThat(show(recording.data())).startsWith("time,plane2_0,plane2_1,plane1_0,plane1_1/0,1,7,0.5,3.5/0.25,");
        assertThat(show(recording.unitInfo()))
                .isEqualTo("unit,quality,x,y,position_unit,plane,used/plane2_0,,1.75,4,pixels,0,yes"
                        + "/plane2_1,,3,0,pixels,0,yes"
                        + "/plane1_0,,1.75,4,pixels,1,yes/plane1_1,,3,0,pixels,1,yes");
        seriesOptions.file.part = "RoiResponseSeriesPlane1";
        assertThat(show(series(FIXTURES.resolve("planes.nwb.gz")).data())).startsWith("time,0,1/0.1,0.5,3.5/");
    }

    @Test
    void nwbFromSuite2pLosesTheZerosThatFillUpAPlane() {
        Recording recording = series(FIXTURES.resolve("suite2p.nwb.gz"));
        assertThat(show(recording.data())).isEqualTo("time,plane0_0,plane1_1/0,13,13/0.25,26,26");
        assertThat(show(recording.unitInfo()))
                .endsWith("/plane0_0,cell,20,5,pixels,0,yes/plane1_1,cell,20,6,pixels,1,yes");
    }

    @Test
    void nwbFromCaimanAgreesWithItsOwnFile() {
        assertThat(show(series(FIXTURES.resolve("caiman.nwb.gz")).unitInfo()))
                .endsWith("/0,cell,4,1.75,pixels,yes/1,not cell,0,3,pixels,no");
    }

    @Test
    void nwbGivesTheRegionsThatItsSeriesNames() {
        Recording recording = series(FIXTURES.resolve("imaging.nwb.gz"));
        assertThat(show(recording.data())).isEqualTo("time,12/5,3.5/5.1,4.5/5.3,5.5");
        assertThat(show(recording.unitInfo()))
                .endsWith("/11,not cell,10.5,20,pixels,1.5,no/12,cell,20.5,40,pixels,1.5,yes");
        seriesOptions.file.part = "Fluorescence/raw";
        assertThat(show(series(FIXTURES.resolve("imaging.nwb.gz")).data())).isEqualTo("time,12/2,7/2.25,9/2.5,11");
        seriesOptions.file.part = "other";
        assertRefused(() -> series(FIXTURES.resolve("imaging.nwb.gz")), "--variable", "DfOverF/relative");
    }
}
