package org.kineticising.engine.series;

/**
 * The closest trace that only jumps up and decays, by pooling adjacent violators (OASIS: Friedrich, Zhou and Paninski
 * 2017, PLoS Computational Biology 13(3)).
 */
final class Deconvolution {
    private Deconvolution() {}

    /**
     * The jump in each frame. The first frame's is the level at which the trace starts.
     *
     * @param kept the share of the level that lasts from one frame to the next
     */
    static double[] jumps(double[] trace, double kept) {
        // A pool is a jump and the decay after it. Its height is sum / weight, and it ends at a share `left` of that.
        int[] start = new int[trace.length];
        double[] sum = new double[trace.length];
        double[] weight = new double[trace.length];
        double[] left = new double[trace.length];
        int top = -1;
        for (int frame = 0; frame < trace.length; frame++) {
            start[++top] = frame;
            sum[top] = trace[frame];
            weight[top] = 1;
            left[top] = kept;
            while (top > 0 && sum[top] / weight[top] < left[top - 1] * sum[top - 1] / weight[top - 1]) {
                top--;
                sum[top] += left[top] * sum[top + 1];
                weight[top] += left[top] * left[top] * weight[top + 1];
                left[top] *= left[top + 1];
            }
        }
        double[] jumps = new double[trace.length];
        double remainder = 0;
        for (int pool = 0; pool <= top; pool++) {
            double height = Math.max(0, sum[pool] / weight[pool]);
            jumps[start[pool]] = height - remainder;
            remainder = height * left[pool];
        }
        return jumps;
    }
}
