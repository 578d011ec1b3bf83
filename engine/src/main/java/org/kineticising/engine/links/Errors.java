package org.kineticising.engine.links;

import java.util.Arrays;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.work.Work;

/** How far the correlation of two unlinked cells strays from 0, given their memory, their busy times and their skew. */
final class Errors {
    private final int frames;
    private final double[][] autocorrelations;
    private final double[] skews;
    private final double[][] busy;

    /**
     * @param activity each with a mean square of 1
     */
    Errors(float[][] activity, Film film, Work work) {
        frames = film.frames();
        int second = Math.max(3, film.framesIn(1));
        int seconds = frames / second;
        autocorrelations = new double[activity.length][second - 1];
        skews = new double[activity.length];
        float[][] power = new float[activity.length][seconds];
        float[][] later = new float[activity.length][seconds];
        work.part(0, 0.8).forEach(activity.length, cell -> {
            float[] own = activity[cell];
            Arrays.setAll(autocorrelations[cell], lag -> Sums.lagged(own, own, lag + 1));
            double cubes = 0;
            for (int frame = 0; frame < seconds * second; frame++) {
                cubes += own[frame] * own[frame] * own[frame];
                power[cell][frame / second] += own[frame] * own[frame] / second;
            }
            skews[cell] = cubes / frames;
            System.arraycopy(power[cell], 1, later[cell], 0, seconds - 1);
        });
        // A second apart, so that a link's own coincidences do not widen its error.
        busy = Sums.products(power, later, work.part(0.8, 1));
    }

    /** Bartlett's factor: how many frames count as one. */
    double memory(int first, int second) {
        return Math.max(0.5, 1 + 2 * Products.dot(autocorrelations[first], autocorrelations[second]));
    }

    /**
     * @param used the share of the frames that count
     */
    double of(int first, int second, double used) {
        return Math.sqrt(
                memory(first, second) * Math.max(1 / used, (busy[first][second] + busy[second][first]) / 2) / frames);
    }

    /** Few coincidences have a long upper tail, which Wilson and Hilferty's cube root makes normal. */
    double normal(double z, int first, int second) {
        double skew = Math.max(1e-3, skews[first] * skews[second] * memory(first, second) / Math.sqrt(frames));
        return 6 / skew * (Math.cbrt(1 + skew * z / 2) - 1) + skew / 6;
    }
}
