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
        int index = 0;
        for (; index + 4 <= count; index += 4) {
            long bits = random.nextLong();
            int four = spin(inputs[first + index], bits, random)
                    | spin(inputs[first + index + 1], bits >>> 16, random) << 1
                    | spin(inputs[first + index + 2], bits >>> 32, random) << 2
                    | spin(inputs[first + index + 3], bits >>> 48, random) << 3;
            spins |= (long) four << index;
        }
        for (long bits = index < count ? random.nextLong() : 0; index < count; index++, bits >>>= 16) {
            spins |= (long) spin(inputs[first + index], bits, random) << index;
        }
        return spins;
    }

    private static int spin(float input, long bits, UniformRandomProvider random) {
        int slice = (int) bits & (SLICES - 1);
        // Sign bits, since a branch on a random outcome is mispredicted.
        int lower = Float.floatToRawIntBits(EDGES[slice] - input);
        int upper = Float.floatToRawIntBits(EDGES[slice + 1] - input);
        return (lower ^ upper) >= 0 ? upper >>> 31 : withinSlice(input, slice, random);
    }

    private static int withinSlice(float input, int slice, UniformRandomProvider random) {
        return input > noise((slice + random.nextDouble()) / SLICES) ? 1 : 0;
    }
}
