package org.kineticising.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws +1 with probability (1 + tanh h)/2, without an exponential: a spin is up if h exceeds logistic noise, and ten
 * random bits nearly always place the noise on one side of h. More bits are drawn only when they do not.
 */
final class SpinDraw {
    private static final int BITS = 10;
    private static final int SLICES = 1 << BITS;
    private static final float[] EDGES = new float[SLICES + 1];

    static {
        for (int edge = 0; edge <= SLICES; edge++) {
            EDGES[edge] = (float) noise((double) edge / SLICES);
        }
    }

    private SpinDraw() {}

    private static double noise(double quantile) {
        return StrictMath.log(quantile / (1 - quantile)) / 2;
    }

    /** The spins of up to 64 units, starting at {@code first}, as a packed word. */
    static long word(float[] inputs, int first, UniformRandomProvider random) {
        int count = Math.min(64, inputs.length - first);
        long spins = 0;
        long bits = 0;
        for (int index = 0; index < count; index++) {
            if ((index & 3) == 0) {
                bits = random.nextLong();
            }
            int slice = (int) bits & (SLICES - 1);
            bits >>>= 16;
            float input = inputs[first + index];
            // Sign bits, since a branch on a random outcome is mispredicted.
            int aboveLower = Float.floatToRawIntBits(EDGES[slice] - input) >>> 31;
            int up = Float.floatToRawIntBits(EDGES[slice + 1] - input) >>> 31;
            if (aboveLower != up) {
                up = input > noise((slice + random.nextDouble()) / SLICES) ? 1 : 0;
            }
            spins |= (long) up << index;
        }
        return spins;
    }
}
