package org.kineticising.engine.scan;

import java.util.Arrays;

/**
 * The unitary discrete Fourier transform of a correlogram about lag 0, without its constant term. Sizes are small and
 * odd, which rules out the library's radix-2 transform.
 */
final class Fourier {
    private final int reach;

    /** By lag and frequency, both from 1, so that the inner loop is one the compiler vectorises. */
    private final double[][] cosines;

    private final double[][] sines;

    /** Real and imaginary parts at 1 to reach cycles a correlogram. */
    record Spectrum(double[] real, double[] imaginary) {
        double power(int frequency) {
            return real[frequency] * real[frequency] + imaginary[frequency] * imaginary[frequency];
        }
    }

    Fourier(Lags lags) {
        reach = lags.reach();
        cosines = new double[reach][reach];
        sines = new double[reach][reach];
        for (int lag = 0; lag < reach; lag++) {
            for (int frequency = 0; frequency < reach; frequency++) {
                double angle = 2 * Math.PI * (frequency + 1) * (lag + 1) / lags.bins();
                cosines[lag][frequency] = Math.cos(angle) / Math.sqrt(lags.bins());
                sines[lag][frequency] = Math.sin(angle) / Math.sqrt(lags.bins());
            }
        }
    }

    Spectrum of(double[] values) {
        double[] real = new double[reach];
        double[] imaginary = new double[reach];
        Arrays.fill(real, values[reach] / Math.sqrt(values.length));
        for (int lag = 1; lag <= reach; lag++) {
            add(real, values[reach + lag] + values[reach - lag], cosines[lag - 1]);
            add(imaginary, values[reach - lag] - values[reach + lag], sines[lag - 1]);
        }
        return new Spectrum(real, imaginary);
    }

    private static void add(double[] sum, double factor, double[] wave) {
        for (int frequency = 0; frequency < sum.length; frequency++) {
            sum[frequency] += factor * wave[frequency];
        }
    }
}
