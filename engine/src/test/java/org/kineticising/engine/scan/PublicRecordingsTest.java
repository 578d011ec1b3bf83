package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.spikes.SpikeTrains;

/** The accuracy that the scan must keep on other people's data. */
class PublicRecordingsTest {
    @Test
    void findsTheWiringOfFourBenchmarks() throws IOException {
        Map<String, Double> least =
                Map.of("hidden_hubs", 0.90, "spycon_long", 0.95, "tspe_random", 0.95, "spycon_tiny", 0.70);
        Tally all = Tally.NONE;
        for (String set : least.keySet()) {
            Tally tally = Tally.of(read(set));
            assertThat(tally.matthewsCorrelation()).as(set).isGreaterThanOrEqualTo(least.get(set));
            all = all.plus(tally);
        }
        assertThat(all.falseShare()).isLessThanOrEqualTo(0.05);
        assertThat(all.wrongSign()).isLessThanOrEqualTo(all.found() / 20);
    }

    @Test
    void burstsWithoutFineTimingAreNotConnections() throws IOException {
        SpikeTrains spikes = read("mea_hippocampus").spikes();
        assertThat(Trains.calls(PublicRecordings.jittered(spikes, 1))).isEmpty();
    }

    @Test
    void aSharedOdourIsNotAConnection() throws IOException {
        SpikeTrains spikes = read("locust_citral").spikes();
        for (int seed = 1; seed <= 5; seed++) {
            assertThat(Trains.calls(PublicRecordings.withTrialsShuffled(spikes, seed)))
                    .hasSizeLessThanOrEqualTo(1);
        }
    }

    private static Recording read(String name) throws IOException {
        Path folder = Path.of(System.getProperty("kineticising.data", ""), name);
        assumeTrue(
                Files.isDirectory(folder), folder + " is absent. Set kineticising.data to the public data's folder.");
        return PublicRecordings.read(folder);
    }
}
