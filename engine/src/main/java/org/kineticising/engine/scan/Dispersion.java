package org.kineticising.engine.scan;

import org.kineticising.engine.scan.Fourier.Spectrum;

/**
 * The noise in a pair's correlogram relative to that of Poisson counts, by frequency. Bursts give it the product of the
 * two units' power spectra. A rhythm that they share shows as a line in the residuals.
 */
record Dispersion(Fourier fourier, double[] firstSpectrum, double[] secondSpectrum) {
    /** A residual power this many times the expected one is a line. Chance gives as much at one frequency in 55. */
    private static final double LINE = 4;

    /** A unit's power spectrum from its correlogram with itself, 1 throughout for a Poisson process. */
    static double[] spectrum(Fourier fourier, int[] counts, long spikes) {
        int reach = counts.length / 2;
        int tail = reach / 4;
        double level = 0;
        for (int bin = 0; bin < tail; bin++) {
            level += (double) counts[bin] / tail;
        }
        double[] covariance = new double[counts.length];
        for (int bin = 0; bin < counts.length; bin++) {
            double taper = (1 + Math.cos(Math.PI * (bin - reach) / reach)) / 2;
            covariance[bin] = taper * (counts[bin] - level) / Math.max(1, spikes) * Math.sqrt(counts.length);
        }
        double[] spectrum = fourier.of(covariance).real();
        for (int frequency = 0; frequency < reach; frequency++) {
            spectrum[frequency] = Math.max(0, spectrum[frequency]);
        }
        return spectrum;
    }

    /** The variance of a weighted sum of the pair's Pearson residuals. */
    double variance(double[] weights, double[] residuals) {
        Spectrum filter = fourier.of(weights);
        Spectrum seen = fourier.of(residuals);
        double variance = 0;
        for (int frequency = 0; frequency < firstSpectrum.length; frequency++) {
            double bursts = firstSpectrum[frequency] * secondSpectrum[frequency];
            double power = seen.power(frequency);
            variance += 2 * filter.power(frequency) * (power > LINE * bursts ? power : bursts);
        }
        return variance;
    }
}
