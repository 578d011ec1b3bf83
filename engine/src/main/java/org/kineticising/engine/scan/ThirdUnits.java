package org.kineticising.engine.scan;

import java.util.Arrays;
import org.kineticising.engine.kernels.Products;
import org.kineticising.engine.kernels.Products.Range;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * Predicts a pair's correlogram from the correlograms of both with every third unit.
 *
 * <p>At each frequency, a chain through unit k or input from it adds c(i, k)·c(k, j) to the normalised cross-spectrum
 * c(i, j). That is the first correction that C⁻¹ makes in the mean-field relation. Unrecorded input to many units
 * leaves the same product at another scale, whatever their latencies. So the sum over k gets a gain, by least squares
 * over all pairs.
 *
 * <p>Cross-spectra are Hermitian, so one real matrix holds them: the real part plus the imaginary part. That is the
 * Hartley transform of the correlograms, and its transpose is the same at the negative frequency.
 */
final class ThirdUnits {
    /** Each frequency under way holds four matrices, so their number must not grow with the threads. */
    private static final int FREQUENCIES_AT_ONCE = 8;

    private final int units;
    private final Correlograms correlograms;

    /** By frequency and bin: cosine plus sine, and cosine minus sine. The odd length rules out a radix-2 transform. */
    private final double[][] waves;

    private final double[][] mirroredWaves;
    private final double[] amplitudes;

    /** By frequency, the matrix of predicted cross-spectra. */
    private final float[][] predictions;

    ThirdUnits(SpikeTrains spikes, Correlograms correlograms, Lags lags, Work work) {
        units = spikes.units();
        this.correlograms = correlograms;
        int frequencies = lags.reach();
        waves = new double[frequencies][lags.bins()];
        mirroredWaves = new double[frequencies][lags.bins()];
        for (int frequency = 0; frequency < frequencies; frequency++) {
            for (int bin = 0; bin < lags.bins(); bin++) {
                double angle = 2 * Math.PI * (frequency + 1) * (bin - lags.reach()) / lags.bins();
                waves[frequency][bin] = Math.cos(angle) + Math.sin(angle);
                mirroredWaves[frequency][bin] = Math.cos(angle) - Math.sin(angle);
            }
        }
        amplitudes = new double[units];
        Arrays.setAll(amplitudes, unit -> Math.sqrt(Math.max(1, spikes.spikes(unit))));
        predictions = new float[frequencies][];
        for (int done = 0; done < frequencies; done += FREQUENCIES_AT_ONCE) {
            int from = done;
            int to = Math.min(frequencies, from + FREQUENCIES_AT_ONCE);
            work.part((double) from / frequencies, (double) to / frequencies)
                    .forEach(to - from, index -> predictions[from + index] = crossSpectra(from + index));
        }
    }

    /** Counts by bin, which may be negative. Their mean is the pair's own. */
    double[] predict(UnitPair pair) {
        double[] predicted = new double[waves[0].length];
        Arrays.fill(predicted, correlograms.mean(pair));
        for (int frequency = 0; frequency < waves.length; frequency++) {
            double above = predictions[frequency][pair.first() * units + pair.second()];
            double below = predictions[frequency][pair.second() * units + pair.first()];
            Vectors.add(predicted, above / predicted.length, waves[frequency]);
            Vectors.add(predicted, below / predicted.length, mirroredWaves[frequency]);
        }
        return predicted;
    }

    private float[] crossSpectra(int frequency) {
        double[][] seen = new double[units][units];
        double[][] transpose = new double[units][units];
        for (int first = 0; first < units; first++) {
            transformRow(first, frequency, seen, transpose);
        }
        // With M = R + I, the real plus the imaginary part of (R + iI)² is R·M + I·Mᵀ.
        double[][] paths = new double[units][units];
        Range all = new Range(0, units);
        Products.subtract(paths, mix(-0.5, seen, -0.5, transpose), seen, all, all, all);
        Products.subtract(paths, mix(-0.5, seen, 0.5, transpose), transpose, all, all, all);
        double agreement = 0;
        double power = 0;
        for (int unit = 0; unit < units; unit++) {
            paths[unit][unit] = 0;
            agreement += Products.dot(paths[unit], seen[unit]);
            power += Products.dot(paths[unit], paths[unit]);
        }
        double gain = agreement > 0 ? agreement / power : 0;
        float[] crossSpectra = new float[units * units];
        for (int row = 0; row < units; row++) {
            for (int column = 0; column < units; column++) {
                double scale = gain * amplitudes[row] * amplitudes[column];
                crossSpectra[row * units + column] = (float) (scale * paths[row][column]);
            }
        }
        return crossSpectra;
    }

    /** The diagonal stays 0, so that no path runs through the pair itself. */
    private void transformRow(int first, int frequency, double[][] seen, double[][] transpose) {
        double[] wave = waves[frequency];
        double[] mirrored = mirroredWaves[frequency];
        for (int second = first + 1; second < units; second++) {
            int[] counts = correlograms.between(first, second);
            double above = 0;
            double below = 0;
            for (int bin = 0; bin < counts.length; bin++) {
                above += wave[bin] * counts[bin];
                below += mirrored[bin] * counts[bin];
            }
            seen[first][second] = above / (amplitudes[first] * amplitudes[second]);
            seen[second][first] = below / (amplitudes[first] * amplitudes[second]);
            transpose[first][second] = seen[second][first];
            transpose[second][first] = seen[first][second];
        }
    }

    private double[][] mix(double oneShare, double[][] one, double otherShare, double[][] other) {
        double[][] mix = new double[units][];
        Arrays.setAll(mix, row -> Vectors.add(Vectors.times(oneShare, one[row]), otherShare, other[row]));
        return mix;
    }
}
