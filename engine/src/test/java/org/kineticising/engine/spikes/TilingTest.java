package org.kineticising.engine.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kineticising.engine.work.Work;

class TilingTest {
    private static final long END = 200;

    /** Cutts and Eglen's definition, with the time in half steps. */
    private static double defined(long[] a, long[] b, long window) {
        ToDoubleFunction<long[]> tiled = train -> LongStream.range(0, END)
                        .filter(step -> Arrays.stream(train).anyMatch(time -> Math.abs(step + 0.5 - time) < window))
                        .count()
                / (double) END;
        double sum = 0;
        for (long[][] pair : new long[][][] {{a, b}, {b, a}}) {
            double near = Arrays.stream(pair[0])
                            .filter(time -> Arrays.stream(pair[1]).anyMatch(other -> Math.abs(other - time) <= window))
                            .count()
                    / (double) pair[0].length;
            sum += (near - tiled.applyAsDouble(pair[1])) / (1 - near * tiled.applyAsDouble(pair[1]));
        }
        return sum / 2;
    }

    @Test
    void agreesWithItsDefinition() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            long[][] trains = Stream.generate(() ->
                            random.longs(random.nextInt(1, 9), 0, END).sorted().toArray())
                    .limit(3)
                    .toArray(long[][]::new);
            long window = random.nextInt(1, 10);
            double expected = (defined(trains[0], trains[1], window)
                            + defined(trains[0], trains[2], window)
                            + defined(trains[1], trains[2], window))
                    / 3;
            assertThat(Tiling.mean(
                            SpikeTrains.ofNanoseconds(new long[][][] {trains}),
                            new int[] {0, 1, 2},
                            window,
                            new long[][] {{0, END}},
                            END,
                            Work.onThreads(1)))
                    .isCloseTo(expected, within(1e-12));
        }
    }
}
