package org.kineticising.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.spikes.SpikeTrains;

/** The accuracy that the scan must keep on other people's data. */
class PublicRecordingsTest {
    @Test
    void findsTheWiringOfThreeBenchmarks() throws IOException {
        Tally tspe = Tally.of(read("tspe_random"));
        double[] scores = Stream.of(tspe, Tally.of(read("spycon_long")), Tally.of(read("spycon_tiny")))
                .mapToDouble(Tally::matthewsCorrelation)
                .sorted()
                .toArray();
        assertThat(scores[0]).isGreaterThanOrEqualTo(0.65);
        assertThat((scores[0] + scores[1] + scores[2]) / 3).isGreaterThanOrEqualTo(0.8);
        assertThat(tspe.wrongSign()).isLessThanOrEqualTo(tspe.found() / 20);
    }

    @Test
    void burstsWithoutFineTimingAreNotConnections() throws IOException {
        SpikeTrains spikes = read("mea_hippocampus").spikes();
        assertThat(Trains.calls(PublicRecordings.jittered(spikes, 1))).hasSizeLessThanOrEqualTo(3);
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
