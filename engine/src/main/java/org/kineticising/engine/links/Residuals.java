package org.kineticising.engine.links;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kineticising.engine.kernels.Cholesky;
import org.kineticising.engine.series.CalciumJumps;
import org.kineticising.engine.series.Smoothing;
import org.kineticising.engine.work.Work;

/** What is left of the cells' jumps, on one clock, without slow changes and the responses to measured signals. */
final class Residuals {
    /** Between the sizes themselves, where a few large jumps decide, and on and off, which loses the small ones. */
    private static final double POWER = 0.8;
    /** In deviations of the noise, which makes most jumps of this size. These constants were settled by simulation. */
    private static final double NOISE = 0.3;

    private static final double SLOW_SECONDS = 2;
    private static final double RESPONSE_SECONDS = 0.4;
    private static final double RIDGE = 1e-3;

    private final Film film;
    private final BitSet skipped;
    private final double[] coverage;

    /**
     * @param skipped frames that count for nothing, and come out as 0
     */
    Residuals(Film film, BitSet skipped) {
        this.film = film;
        this.skipped = skipped;
        coverage = coverage(skipped);
    }

    /** The jumps that a cell would show if it were scanned this share of a frame earlier. They replace its own. */
    static float[] onClock(CalciumJumps jumps, double phase) {
        float[] sizes = jumps.sizes();
        for (int frame = 0; frame < sizes.length; frame++) {
            sizes[frame] = sizes[frame] <= NOISE ? 0 : (float) Math.pow(sizes[frame] - NOISE, POWER);
        }
        float[] own = sizes.clone();
        int neighbour = phase > 0 ? -1 : 1;
        for (int frame = 1; phase != 0 && frame + 1 < sizes.length; frame++) {
            sizes[frame] += (float) Math.abs(phase) * (own[frame + neighbour] - own[frame]);
        }
        return sizes;
    }

    /** The signals at each lag, as so many regressors. */
    static int regressors(Film film) {
        return film.signals().size() * (film.framesIn(RESPONSE_SECONDS) + 2);
    }

    float[][] of(List<float[]> jumps, Work work) {
        float[][] residuals = work.part(0, 0.4)
                .map(jumps.size(), cell -> fast(jumps.get(cell)))
                .toArray(float[][]::new);
        if (film.signals().isEmpty()) {
            return residuals;
        }
        int lags = regressors(film) / film.signals().size();
        float[][] design = work.quiet()
                .map(regressors(film), index -> fast(delayed(film.signals().get(index / lags), index % lags - 1)))
                .toArray(float[][]::new);
        double[][] normal = Sums.products(design, design, work.quiet());
        for (int index = 0; index < normal.length; index++) {
            normal[index][index] += RIDGE;
        }
        double[][] weights = Sums.products(residuals, design, work.part(0.4, 0.7));
        Cholesky.inPlace(normal, work.quiet()).solveRows(weights, work.quiet());
        work.part(0.7, 1).forEach(residuals.length, cell -> {
            float[] residual = residuals[cell];
            for (int index = 0; index < design.length; index++) {
                subtract(residual, (float) weights[cell][index], design[index]);
            }
            float[] own = jumps.get(cell);
            for (int frame = 0; frame < own.length; frame++) {
                residual[frame] = Float.isNaN(own[frame]) ? 0 : residual[frame];
            }
            Sums.normalize(residual);
        });
        return residuals;
    }

    private static void subtract(float[] series, float weight, float[] other) {
        for (int frame = 0; frame < series.length; frame++) {
            series[frame] -= weight * other[frame];
        }
    }

    private static float[] delayed(double[] signal, int lag) {
        float[] delayed = new float[signal.length];
        for (int frame = 0; frame < signal.length; frame++) {
            delayed[frame] = (float) signal[Math.max(0, Math.min(signal.length - 1, frame - lag))];
        }
        return delayed;
    }

    /** Less its running mean over the frames that count, so that a skipped burst leaves no trough around it. */
    float[] fast(float[] series) {
        BitSet unknown = (BitSet) skipped.clone();
        double[] known = new double[series.length];
        for (int frame = 0; frame < series.length; frame++) {
            if (Float.isNaN(series[frame])) {
                unknown.set(frame);
            } else if (!skipped.get(frame)) {
                known[frame] = series[frame];
            }
        }
        double[] slow = Smoothing.wide(known, film.framesIn(SLOW_SECONDS));
        double[] share = unknown.equals(skipped) ? coverage : coverage(unknown);
        float[] fast = new float[series.length];
        for (int frame = 0; frame < series.length; frame++) {
            double change = unknown.get(frame) ? 0 : known[frame] - slow[frame] / share[frame];
            // Rounding error must not be scaled up into a series of its own.
            fast[frame] = Math.abs(change) > 1e-7 * Math.abs(known[frame]) ? (float) change : 0;
        }
        return Sums.normalize(fast);
    }

    private double[] coverage(BitSet unknown) {
        double[] counts = new double[film.frames()];
        Arrays.setAll(counts, frame -> unknown.get(frame) ? 0 : 1);
        return Smoothing.wide(counts, film.framesIn(SLOW_SECONDS));
    }
}
