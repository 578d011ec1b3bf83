package org.kineticising.engine.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalciumEventsTest {
    private static final int FRAMES = 6000;
    private static final int[] ONE_RUN = {0, FRAMES};
    private static final double DECAY = 12;

    private final BitSet spikes = new BitSet();

    /** Spikes of 20 on a baseline that falls from 200 to 120, with a noise of 2. */
    private double[] trace() {
        Random random = new Random(1);
        double[] trace = new double[FRAMES];
        double level = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            spikes.set(frame, frame > 0 && random.nextDouble() < 0.02);
            level = level * Math.exp(-1 / DECAY) + (spikes.get(frame) ? 20 : 0);
            trace[frame] = 110 + 90 * Math.exp(-frame / 2700.0) + level + 2 * random.nextGaussian();
        }
        return trace;
    }

    @Test
    void findsTheSpikesTheDecayAndTheNoiseUnderBleaching() {
        CalciumEvents events = CalciumEvents.find(trace(), ONE_RUN);
        assertThat(events.decay()).isCloseTo(DECAY, withinPercentage(20));
        assertThat(events.noise()).isCloseTo(2, withinPercentage(15));
        assertThat(spikes.stream()).allMatch(events.frames()::get);
        events.frames().andNot(spikes);
        int early = events.frames().get(0, FRAMES / 2).cardinality();
        int late = events.frames().cardinality() - early;
        assertThat(early + late).isLessThan(FRAMES / 25);
        assertThat(early).isCloseTo(late, within(40));
    }

    @Test
    void anOutlierAGapOrANewRunIsNoEvent() {
        double[] trace = trace();
        CalciumEvents clean = CalciumEvents.find(trace, ONE_RUN);
        trace[1000] = 1e6;
        trace[2000] = Double.NaN;
        IntStream.range(3000, FRAMES).forEach(frame -> trace[frame] += 150);
        CalciumEvents events = CalciumEvents.find(trace, new int[] {0, 3000, FRAMES});
        assertThat(events.frames().stream()).doesNotContain(1000, 1001, 2000, 2001, 3000);
        assertThat(events.decay()).isCloseTo(clean.decay(), withinPercentage(5));
        assertThat(events.frames().cardinality()).isCloseTo(clean.frames().cardinality(), withinPercentage(10));
    }

    /** The conditions of Karush, Kuhn and Tucker: no jump could be added, or one changed, to fit better. */
    @Test
    void theDeconvolutionIsTheLeastSquaresFit() {
        double kept = 0.8;
        double[] trace = new Random(2).doubles(300, -1, 2).toArray();
        double[] jumps = Deconvolution.jumps(trace, kept);
        double[] residuals = new double[trace.length];
        double level = 0;
        for (int frame = 0; frame < trace.length; frame++) {
            level = kept * level + jumps[frame];
            residuals[frame] = trace[frame] - level;
        }
        double gradient = 0;
        for (int frame = trace.length - 1; frame >= 0; frame--) {
            gradient = kept * gradient + residuals[frame];
            assertThat(jumps[frame]).isGreaterThan(-1e-9);
            assertThat(gradient).isLessThan(1e-9);
            assertThat(gradient * jumps[frame]).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void onlyJumpsThatDecayResembleCalcium() {
        double[] trace = trace();
        Random random = new Random(3);
        double[] walk = random.doubles(FRAMES, -1, 1).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        assertThat(CalciumEvents.resembles(trace)).isTrue();
        assertThat(CalciumEvents.resembles(walk)).isFalse();
        assertThat(CalciumEvents.resembles(IntStream.range(0, FRAMES)
                        .mapToDouble(frame -> trace[FRAMES - 1 - frame])
                        .toArray()))
                .isFalse();
    }
}
