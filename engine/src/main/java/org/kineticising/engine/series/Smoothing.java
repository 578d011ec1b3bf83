package org.kineticising.engine.series;

/** Running means of a series. */
public final class Smoothing {
    private Smoothing() {}

    /** The mean of the values within a radius, of which there are fewer at the ends. */
    public static double[] box(double[] values, int radius) {
        double[] sums = new double[values.length + 1];
        for (int index = 0; index < values.length; index++) {
            sums[index + 1] = sums[index] + values[index];
        }
        double[] means = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            int from = Math.max(0, index - radius);
            int to = Math.min(values.length, index + radius + 1);
            means[index] = (sums[to] - sums[from]) / (to - from);
        }
        return means;
    }

    /** Nearly a Gaussian blur of this deviation, at a cost that does not grow with it. */
    public static double[] wide(double[] values, int deviation) {
        return box(box(box(values, deviation), deviation), deviation);
    }

    /** A Gaussian blur, with zeros beyond the ends. */
    public static float[] gaussian(float[] values, double deviation) {
        int radius = (int) Math.max(1, Math.round(3 * deviation));
        float[] padded = new float[values.length + 2 * radius];
        System.arraycopy(values, 0, padded, radius, values.length);
        float[] blurred = new float[values.length];
        for (int shift = -radius; shift <= radius; shift++) {
            float weight = (float) Math.exp(-0.5 * shift * shift / (deviation * deviation));
            for (int index = 0; index < values.length; index++) {
                blurred[index] += weight * padded[index + radius + shift];
            }
        }
        return blurred;
    }
}
