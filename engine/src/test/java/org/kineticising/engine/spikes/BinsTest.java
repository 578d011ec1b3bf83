package org.kineticising.engine.spikes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BinsTest {
    @Property(tries = 2000, seed = "1")
    void matchExactDecimalArithmetic(
            @ForAll @IntRange(min = -5000, max = 5000) int start,
            @ForAll @IntRange(min = 1, max = 300) int width,
            @ForAll @IntRange(min = -10, max = 5_000_000) int bin,
            @ForAll @IntRange(min = -1, max = 1) int beside) {
        // Everything in units of 10 µs, on an edge or one such unit beside it.
        long time = start + (long) width * bin + beside;
        long expected = Math.floorDiv(time - start, width);
        DoubleUnaryOperator seconds = units -> Double.parseDouble((long) units + "e-5");
        Bins inSeconds = new Bins(seconds.applyAsDouble(start), seconds.applyAsDouble(width), 1);
        assertThat(inSeconds.indexOf(seconds.applyAsDouble(time))).isEqualTo(expected);
        assertThat(inSeconds.wholeBinsUntil(seconds.applyAsDouble(time))).isEqualTo(expected);
        assertThat(inSeconds.startOf(bin)).isEqualTo(seconds.applyAsDouble(time - beside));
        assertThat(new Bins(seconds.applyAsDouble(start), seconds.applyAsDouble(width), 1000)
                        .indexOf(Double.parseDouble(time + "e-2")))
                .isEqualTo(expected);
        assertThat(new Bins(seconds.applyAsDouble(start), seconds.applyAsDouble(width), 100_000).indexOf(time))
                .isEqualTo(expected);
    }
}
