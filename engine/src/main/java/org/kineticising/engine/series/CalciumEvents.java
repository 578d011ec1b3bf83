package org.kineticising.engine.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The frames in which a cell's fluorescence jumps, once its slow baseline and its decay are taken out.
 *
 * @param decay the decay's time constant, in frames
 * @param noise the noise's deviation, in the trace's units
 * @param threshold the least jump that counts, in the trace's units, for a cell at rest
 */
public record CalciumEvents(BitSet frames, double decay, double noise, double threshold) {
    /** The fewest frames from which a baseline, a noise and a decay can be told. */
    public static final int FEWEST_FRAMES = 50;

    /** In deviations of the noise. */
    private static final double LEAST_JUMP = 0.5;
    /** And this share of the level on top, or a decay that is a little off would make events of every tail. */
    private static final double DECAY_ERROR = 0.05;

    private static final int FIRST_WINDOW = 600;
    private static final int SHORTEST_WINDOW = 200;
    private static final double DECAYS_A_WINDOW = 40;
    /** The baseline lies about one deviation of the noise above this quantile, whether a cell is idle or half busy. */
    private static final double LOW_QUANTILE = 0.1;
    /** The median size of the difference of two standard normal values. */
    private static final double MEDIAN_DIFFERENCE = 0.9539;
    /** A trace without noise is given this share of its range. */
    private static final double LEAST_NOISE = 0.005;

    private static final int LAGS = 3;
    private static final double CLEAR_RISE = 5;
    private static final double LEAST_KEPT = 0.1;
    private static final double MOST_KEPT = 0.998;
    private static final int FEWEST_TO_RECOGNIZE = 300;

    /**
     * No event is marked in a run's first frame, in a missing frame or the one after it, or in an outlier.
     *
     * @param trace in the order of time, with NaN for missing frames
     * @param starts the first frame of each unbroken run, and then the number of frames
     */
    public static CalciumEvents find(double[] trace, int[] starts) {
        double[] sound = Outliers.bridged(trace);
        double[] noise = new double[sound.length];
        double firstDecay = -1 / Math.log(kept(inNoiseUnits(sound, starts, FIRST_WINDOW, noise)));
        double[] scaled =
                inNoiseUnits(sound, starts, (int) Math.max(SHORTEST_WINDOW, DECAYS_A_WINDOW * firstDecay), noise);
        double kept = kept(scaled);
        BitSet frames = new BitSet();
        for (int run = 0; run + 1 < starts.length; run++) {
            double[] jumps = Deconvolution.jumps(Arrays.copyOfRange(scaled, starts[run], starts[run + 1]), kept);
            for (int frame = starts[run] + 1; frame < starts[run + 1]; frame++) {
                boolean seen = sound[frame] == trace[frame] && sound[frame - 1] == trace[frame - 1];
                double least = LEAST_JUMP + DECAY_ERROR * Math.max(0, scaled[frame - 1]);
                frames.set(frame, seen && jumps[frame - starts[run]] > least);
            }
        }
        double typical = quantile(noise, 0.5);
        return new CalciumEvents(frames, -1 / Math.log(kept), typical, LEAST_JUMP * typical);
    }

    /** Whether a trace rises in jumps and falls slowly. */
    public static boolean resembles(double[] trace) {
        if (trace.length < FEWEST_TO_RECOGNIZE) {
            return false;
        }
        double[] scaled = inNoiseUnits(
                Outliers.bridged(trace), new int[] {0, trace.length}, FIRST_WINDOW, new double[trace.length]);
        double squares = 0;
        double cubes = 0;
        // Changes over three frames, since a rise may take as long.
        for (int frame = 3; frame < scaled.length; frame++) {
            double change = scaled[frame] - scaled[frame - 3];
            squares += change * change / scaled.length;
            cubes += change * change * change / scaled.length;
        }
        return cubes > (0.2 + 5 / Math.sqrt(scaled.length)) * Math.pow(squares, 1.5) && kept(scaled) > 0.6;
    }

    /** Both the baseline and the noise are local, or bleaching would change all cells' false events together. */
    private static double[] inNoiseUnits(double[] trace, int[] starts, int window, double[] noise) {
        double range = Arrays.stream(trace).max().orElse(0)
                - Arrays.stream(trace).min().orElse(0);
        double least = Math.max(Double.MIN_NORMAL, LEAST_NOISE * range);
        double[] scaled = new double[trace.length];
        int from = 0;
        for (int to : starts) {
            // Short runs share a baseline with their neighbours.
            if (to == trace.length || Math.min(to - from, trace.length - to) >= FEWEST_FRAMES) {
                double[] stretch = Arrays.copyOfRange(trace, from, to);
                double[] low = floor(stretch, window);
                double[] local = running(stretch, 4 * window, CalciumEvents::noiseOf, false);
                for (int frame = from; frame < to; frame++) {
                    noise[frame] = Math.max(least, local[frame - from]);
                    scaled[frame] = (trace[frame] - low[frame - from] - local[frame - from]) / noise[frame];
                }
                from = to;
            }
        }
        return scaled;
    }

    /** A running low quantile, taken twice, since a slope within a window pulls the first one down. */
    private static double[] floor(double[] values, int window) {
        double[] first = running(values, window, part -> quantile(part, LOW_QUANTILE), true);
        double[] level = IntStream.range(0, values.length)
                .mapToDouble(index -> values[index] - first[index])
                .toArray();
        double[] second = running(level, window, part -> quantile(part, LOW_QUANTILE), false);
        Arrays.setAll(second, index -> first[index] + second[index]);
        return second;
    }

    /** A statistic of windows that overlap by half, joined by straight lines that may run on to the ends. */
    private static double[] running(double[] values, int window, ToDoubleFunction<double[]> statistic, boolean runOn) {
        int count = Math.max(1, 2 * values.length / window - 1);
        double hop = values.length / (count + 1.0);
        double[] knots = IntStream.range(0, count)
                .mapToDouble(knot -> statistic.applyAsDouble(
                        Arrays.copyOfRange(values, (int) (knot * hop), (int) Math.round((knot + 2) * hop))))
                .toArray();
        double[] line = new double[values.length];
        for (int index = 0; index < line.length; index++) {
            double place = runOn ? index / hop - 1 : Math.max(0, Math.min(count - 1, index / hop - 1));
            int knot = Math.max(0, Math.min(count - 2, (int) place));
            line[index] = count == 1 ? knots[0] : knots[knot] + (place - knot) * (knots[knot + 1] - knots[knot]);
        }
        return line;
    }

    private static double noiseOf(double[] values) {
        double[] changes = IntStream.range(1, values.length)
                .mapToDouble(frame -> Math.abs(values[frame] - values[frame - 1]))
                .toArray();
        return changes.length == 0 ? 0 : quantile(changes, 0.5) / MEDIAN_DIFFERENCE;
    }

    private static double quantile(double[] values, double share) {
        return new Percentile().evaluate(values, 100 * share);
    }

    /**
     * How much of its level a frame hands on, from the stretches without a clear rise, which bursts and rhythms do not
     * touch. Noise in a frame would lower the slope on it, so the frame before serves as its instrument.
     */
    private static double kept(double[] trace) {
        SimpleRegression first = new SimpleRegression();
        SimpleRegression last = new SimpleRegression();
        int calm = 0;
        for (int frame = 2; frame < trace.length; frame++) {
            calm = trace[frame] - trace[frame - 2] > CLEAR_RISE ? 0 : calm + 1;
            if (calm > LAGS) {
                first.addData(trace[frame - LAGS - 1], trace[frame - LAGS]);
                last.addData(trace[frame - LAGS - 1], trace[frame]);
            }
        }
        double kept = Math.pow(last.getSumOfCrossProducts() / first.getSumOfCrossProducts(), 1.0 / LAGS);
        return kept > LEAST_KEPT ? Math.min(MOST_KEPT, kept) : LEAST_KEPT;
    }
}
