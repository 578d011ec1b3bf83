package org.kineticising.steps.read.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProgressionsTest {
    @Property(tries = 200, seed = "1")
    void giveBackEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = new double[200];
        for (int index = 0; index < values.length; index++) {
            values[index] = random.nextInt(8) > 0
                    ? index % 50 / 200.0
                    : random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
        }
        Progressions column = new Progressions();
        Arrays.stream(values).forEach(column::add);
        random.ints(400, 0, values.length)
                .forEach(index -> assertThat(column.get(index)).isEqualTo(values[index]));
    }

    @Test
    void regularTimesTakeNoRoom() {
        Progressions column = new Progressions();
        IntStream.range(0, 1_000_000).forEach(bin -> column.add(bin * 5 / 1000.0));
        assertThat(column.bytes()).isLessThan(100);
    }
}
