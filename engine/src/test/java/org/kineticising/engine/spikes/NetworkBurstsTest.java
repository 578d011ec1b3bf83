package org.kineticising.engine.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkBurstsTest {
    private static final long SECOND = SpikeTrains.NANOSECONDS_PER_SECOND;

    private final SplittableRandom random = new SplittableRandom(1);

    /** A far spike makes the steps too many to list. */
    @ParameterizedTest
    @ValueSource(longs = {100, 1_000_000_000})
    void findsPlantedBurstsAndLeavesThemOut(long lastSecond) {
        long[][] trains = new long[40][];
        Arrays.setAll(
                trains,
                unit -> LongStream.concat(
                                LongStream.of(lastSecond * SECOND + unit * SECOND / 4),
                                LongStream.range(0, 900)
                                        .map(spike -> (spike % 9 + 1) * 10 * SECOND + random.nextLong(SECOND / 5)))
                        .toArray());
        NetworkBursts found = NetworkBursts.of(SpikeTrains.ofNanoseconds(new long[][][] {trains}));
        List<NetworkBursts.Burst> bursts = found.bursts();
        assertThat(bursts).hasSize(9);
        for (int burst = 0; burst < 9; burst++) {
            long start = (burst + 1) * 10 * SECOND;
            assertThat(bursts.get(burst).start()).isBetween(start - 30_000_000, start);
            assertThat(bursts.get(burst).end() - start - SECOND / 5).isBetween(0L, 30_000_000L);
        }
        assertThat(found.shareInBursts()).isCloseTo(900 / 901.0, within(1e-12));
        assertThat(found.between(0, 0).times(0, 0)).containsExactly(lastSecond * SECOND);
    }

    @Test
    void manyBusyIndependentUnitsHaveNone() {
        long[][] trains = new long[200][];
        Arrays.setAll(trains, unit -> random.longs(1000, 0, 100 * SECOND).toArray());
        NetworkBursts found = NetworkBursts.of(SpikeTrains.ofNanoseconds(new long[][][] {trains, new long[200][0]}));
        assertThat(found.bursts()).isEmpty();
        assertThat(found.shareInBursts()).isZero();
    }
}
