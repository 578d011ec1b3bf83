package org.kineticising.engine.series;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How far a cell's fluorescence jumps in each frame, in deviations of its noise. Unlike {@link CalciumEvents}, it keeps
 * the sizes, and its windows are set in seconds.
 *
 * @param sizes NaN where a frame is missing, or follows a missing one or a break
 * @param decay the decay's time constant, in seconds
 * @param noise the noise's deviation, in the trace's units. It is 0 for a flat trace.
 */
public record CalciumJumps(float[] sizes, double decay, double noise) {
    /** The baseline is a low percentile of half-second means over a minute, taken anew every five seconds. */
    private static final double BLOCK_SECONDS = 0.5;

    private static final int BLOCKS_EACH_SIDE = 60;
    private static final int BLOCKS_A_KNOT = 10;
    private static final double LOW_PERCENTILE = 15;
    /** From the fastest indicator in use to the slowest, in seconds. */
    private static final double SHORTEST_DECAY = 0.15;

    private static final double LONGEST_DECAY = 2;
    /** The median size of the difference of two standard normal values. */
    private static final double MEDIAN_DIFFERENCE = 0.9539;

    /**
     * @param trace in the order of time, with NaN for missing frames
     * @param starts the first frame of each unbroken run, and then the number of frames
     * @param rate frames a second
     */
    public static CalciumJumps find(double[] trace, int[] starts, double rate) {
        double[] sound = Outliers.bridged(trace);
        double noise = noise(sound, trace);
        float[] sizes = new float[trace.length];
        if (noise == 0) {
            return new CalciumJumps(sizes, Double.NaN, 0);
        }
        double[] level = new double[trace.length];
        for (int run = 1; run < starts.length; run++) {
            double[] baseline = baseline(Arrays.copyOfRange(sound, starts[run - 1], starts[run]), rate);
            for (int frame = starts[run - 1]; frame < starts[run]; frame++) {
                level[frame] = (sound[frame] - baseline[frame - starts[run - 1]]) / noise;
            }
        }
        double decay = decay(level, rate);
        for (int run = 1; run < starts.length; run++) {
            int from = starts[run - 1];
            double[] jumps =
                    Deconvolution.jumps(Arrays.copyOfRange(level, from, starts[run]), Math.exp(-1 / (rate * decay)));
            for (int frame = from; frame < starts[run]; frame++) {
                boolean seen = frame > from && sound[frame] == trace[frame] && sound[frame - 1] == trace[frame - 1];
                sizes[frame] = seen ? (float) Math.max(0, jumps[frame - from]) : Float.NaN;
            }
        }
        return new CalciumJumps(sizes, decay, noise);
    }

    /** A trace that was denoised lies still in most frames, and then the mean change stands in for the median. */
    private static double noise(double[] sound, double[] trace) {
        double[] changes = new double[trace.length];
        int count = 0;
        double sum = 0;
        for (int frame = 1; frame < trace.length; frame++) {
            if (!Double.isNaN(trace[frame] + trace[frame - 1])) {
                changes[count] = Math.abs(sound[frame] - sound[frame - 1]);
                sum += changes[count++];
            }
        }
        return sum == 0
                ? 0
                : Math.max(new Percentile().evaluate(changes, 0, count, 50), 0.1 * sum / count) / MEDIAN_DIFFERENCE;
    }

    private static double[] baseline(double[] run, double rate) {
        int block = Math.max(1, (int) (BLOCK_SECONDS * rate));
        double[] means = new double[(run.length + block - 1) / block];
        for (int frame = 0; frame < run.length; frame++) {
            means[frame / block] += run[frame] / Math.min(block, run.length - frame / block * block);
        }
        double[] knots = new double[means.length / BLOCKS_A_KNOT + 2];
        for (int knot = 0; knot < knots.length; knot++) {
            int from = Math.max(0, knot * BLOCKS_A_KNOT - BLOCKS_EACH_SIDE);
            int to = Math.min(means.length, knot * BLOCKS_A_KNOT + BLOCKS_EACH_SIDE);
            knots[knot] = new Percentile().evaluate(means, from, to - from, LOW_PERCENTILE);
        }
        double[] line = new double[run.length];
        for (int frame = 0; frame < line.length; frame++) {
            double place = (double) frame / (block * BLOCKS_A_KNOT);
            int knot = (int) place;
            line[frame] = knots[knot] + (place - knot) * (knots[knot + 1] - knots[knot]);
        }
        return line;
    }

    /** From the autocovariance at 0.1 and 0.3 s, which hold neither the noise nor the rise. */
    private static double decay(double[] level, double rate) {
        double[] fast = Smoothing.box(level, (int) (5 * rate));
        Arrays.setAll(fast, frame -> level[frame] - fast[frame]);
        int early = (int) Math.max(1, Math.round(0.1 * rate));
        int late = early + (int) Math.max(1, Math.round(0.2 * rate));
        double first = 0;
        double second = 0;
        for (int frame = late; frame < fast.length; frame++) {
            first += fast[frame] * fast[frame - early];
            second += fast[frame] * fast[frame - late];
        }
        if (first <= 0 || second <= 0) {
            return SHORTEST_DECAY;
        }
        double perSecond = Math.log(first / second) * rate / (late - early);
        return Math.max(SHORTEST_DECAY, 1 / Math.max(1 / LONGEST_DECAY, perSecond));
    }
}
