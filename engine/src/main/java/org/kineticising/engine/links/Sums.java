package org.kineticising.engine.links;

import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.work.Work;

/** Means of products over the frames. Series are floats, which halves their memory, and sums are doubles. */
final class Sums {
    private static final int FRAMES_A_BLOCK = 256;
    private static final int ROWS_A_TASK = 64;

    private Sums() {}

    /** The mean of {@code first[t] × second[t + lag]}. */
    static double lagged(float[] first, float[] second, int lag) {
        double sum = 0;
        int end = first.length - Math.max(0, lag);
        for (int frame = Math.max(0, -lag); frame < end; frame++) {
            sum += first[frame] * second[frame + lag];
        }
        return sum / first.length;
    }

    /** Scales a series to a mean square of 1, unless it is all zero. */
    static float[] normalize(float[] series) {
        double squares = lagged(series, series, 0);
        float scale = squares > 1e-24 ? (float) (1 / Math.sqrt(squares)) : 0;
        for (int frame = 0; frame < series.length; frame++) {
            series[frame] *= scale;
        }
        return series;
    }

    /** The mean product of each series on the left with each on the right. */
    static double[][] products(float[][] left, float[][] right, Work work) {
        boolean symmetric = left == right;
        int frames = left[0].length;
        double[][] means = new double[left.length][right.length];
        double[][] rows = new double[left.length][FRAMES_A_BLOCK];
        double[][] columns = new double[FRAMES_A_BLOCK][right.length];
        for (int from = 0; from < frames; from += FRAMES_A_BLOCK) {
            int count = Math.min(FRAMES_A_BLOCK, frames - from);
            for (int row = 0; row < left.length; row++) {
                for (int frame = 0; frame < count; frame++) {
                    rows[row][frame] = left[row][from + frame] * (-1.0 / frames);
                }
            }
            for (int column = 0; column < right.length; column++) {
                for (int frame = 0; frame < count; frame++) {
                    columns[frame][column] = right[column][from + frame];
                }
            }
            work.quiet().forEach((left.length + ROWS_A_TASK - 1) / ROWS_A_TASK, task -> {
                Range band = new Range(task * ROWS_A_TASK, Math.min(left.length, (task + 1) * ROWS_A_TASK));
                Range wanted = new Range(symmetric ? band.from() : 0, right.length);
                Products.subtract(means, rows, columns, band, new Range(0, count), wanted);
            });
            work.progress((double) (from + count) / frames);
        }
        for (int row = 0; symmetric && row < means.length; row++) {
            for (int column = 0; column < row; column++) {
                means[row][column] = means[column][row];
            }
        }
        return means;
    }
}
