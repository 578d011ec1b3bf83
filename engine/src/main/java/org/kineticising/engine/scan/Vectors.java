package org.kineticising.engine.scan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kineticising.engine.kernels.Products;

/** Arithmetic on plain arrays of one length. */
final class Vectors {
    private Vectors() {}

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double[] times(double factor, double[] values) {
        return add(new double[values.length], factor, values);
    }

    static double[] shares(double[] values) {
        return times(1 / sum(values), values);
    }

    /** The index of the first largest value. */
    static int largestAt(double[] values) {
        int best = 0;
        for (int index = 1; index < values.length; index++) {
            best = values[index] > values[best] ? index : best;
        }
        return best;
    }

    /** The exponentials, scaled so that the largest is 1. */
    static double[] fromLogs(double[] logs) {
        double largest = logs[largestAt(logs)];
        return Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
    }

    static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, index -> values[values.length - 1 - index]);
        return reversed;
    }

    /** Under a Gaussian of this many steps' deviation, mirrored at the ends so that the sum is kept. */
    static double[] blurred(double[] values, double deviation) {
        int reach = (int) Math.ceil(4 * deviation);
        double[] kernel = shares(IntStream.rangeClosed(-reach, reach)
                .mapToDouble(step -> step == 0 ? 1 : Math.exp(-step * step / (2 * deviation * deviation)))
                .toArray());
        double[] padded = new double[values.length + 2 * reach];
        for (int index = 0; index < padded.length; index++) {
            int place = Math.floorMod(index - reach, 2 * values.length);
            padded[index] = values[Math.min(place, 2 * values.length - 1 - place)];
        }
        double[] blurred = new double[values.length];
        for (int index = 0; index < values.length; index++) {
            for (int step = 0; step < kernel.length; step++) {
                blurred[index] += kernel[step] * padded[index + step];
            }
        }
        return blurred;
    }

    /** Adds a multiple of the values to the sum, in place, and returns it. */
    static double[] add(double[] sum, double factor, double[] values) {
        Products.subtractOne(sum, -factor, values, 0, sum.length);
        return sum;
    }
}
