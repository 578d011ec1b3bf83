package org.kineticising.engine.scan;

import java.util.List;
import org.kineticising.engine.scan.Fourier.Spectrum;
import org.kineticising.engine.work.Work;

/**
 * Predicts a pair's correlogram from the correlograms of both with every third unit.
 *
 * <p>At each frequency, a chain through unit k or input from it adds c(i, k)·c(k, j) to the coherency c(i, j). That is
 * the first correction that C⁻¹ makes in the mean-field relation. Unrecorded input to many units leaves the same
 * product, only smaller, whatever their latencies. So the sum over k is scaled by a gain fitted over many pairs.
 */
final class ThirdUnits {
    /** Keeps a dip in a regular unit's estimated spectrum from blowing up its coherencies. */
    private static final double LEAST_POWER = 0.5;

    private final Fourier fourier;
    private final int frequencies;
    private final double[][] amplitudes;

    /** By first unit: for each later unit, the real parts and then the imaginary parts. */
    private final float[][] coherencies;

    ThirdUnits(Pairs pairs, Lags lags) {
        fourier = pairs.fourier();
        frequencies = lags.reach();
        amplitudes = new double[pairs.units()][frequencies];
        coherencies = new float[pairs.units()][];
        for (int unit = 0; unit < amplitudes.length; unit++) {
            coherencies[unit] = new float[(amplitudes.length - unit - 1) * 2 * frequencies];
            for (int frequency = 0; frequency < frequencies; frequency++) {
                double power = Math.max(LEAST_POWER, pairs.spectrum(unit)[frequency]);
                amplitudes[unit][frequency] =
                        Math.sqrt(Math.max(1, pairs.spikes(unit)) * power / Math.sqrt(lags.bins()));
            }
        }
    }

    /** Takes in a pair whose first unit is the earlier. Different pairs may come from different threads. */
    void add(int first, int second, Pair pair) {
        Spectrum spectrum = fourier.of(pair.model().excessOverFlat());
        int start = start(first, second);
        for (int frequency = 0; frequency < frequencies; frequency++) {
            double scale = amplitudes[first][frequency] * amplitudes[second][frequency];
            coherencies[first][start + frequency] = (float) (spectrum.real()[frequency] / scale);
            coherencies[first][start + frequencies + frequency] = (float) (spectrum.imaginary()[frequency] / scale);
        }
    }

    /** The least-squares gain at each frequency. Chains alone give about 1, and it is never less. */
    double[] gains(List<UnitPair> sample, Work work) {
        List<Spectrum> paths = work.map(sample.size(), index -> paths(sample.get(index)));
        double[] gains = new double[frequencies];
        for (int frequency = 0; frequency < frequencies; frequency++) {
            double agreement = 0;
            double power = Double.MIN_NORMAL;
            for (int index = 0; index < sample.size(); index++) {
                agreement += agreement(sample.get(index), paths.get(index), frequency);
                power += paths.get(index).power(frequency);
            }
            gains[frequency] = Math.max(1, agreement / power);
        }
        return gains;
    }

    /** The share of the pair's contrast that third units predict. */
    double explainedShare(UnitPair units, double[] contrast, double[] gains) {
        Spectrum filter = fourier.of(contrast);
        Spectrum paths = paths(units);
        double seen = 0;
        double predicted = 0;
        for (int frequency = 0; frequency < frequencies; frequency++) {
            double scale = amplitudes[units.first()][frequency] * amplitudes[units.second()][frequency];
            seen += scale * agreement(units, filter, frequency);
            predicted += scale
                    * gains[frequency]
                    * (filter.real()[frequency] * paths.real()[frequency]
                            + filter.imaginary()[frequency] * paths.imaginary()[frequency]);
        }
        return seen == 0 ? 0 : predicted / seen;
    }

    private double agreement(UnitPair units, Spectrum other, int frequency) {
        float[] row = coherencies[units.first()];
        int index = start(units.first(), units.second()) + frequency;
        return row[index] * other.real()[frequency] + row[index + frequencies] * other.imaginary()[frequency];
    }

    private Spectrum paths(UnitPair units) {
        Spectrum sum = new Spectrum(new double[frequencies], new double[frequencies]);
        for (int third = 0; third < coherencies.length; third++) {
            if (third != units.first() && third != units.second()) {
                addPath(units.first(), third, units.second(), sum);
            }
        }
        return sum;
    }

    private void addPath(int first, int third, int second, Spectrum sum) {
        float[] into = coherencies[Math.min(first, third)];
        float[] onward = coherencies[Math.min(third, second)];
        int intoStart = start(first, third);
        int onwardStart = start(third, second);
        // Swapping two units mirrors their correlogram, which conjugates its transform.
        double intoSign = first < third ? 1 : -1;
        double onwardSign = third < second ? 1 : -1;
        for (int frequency = 0; frequency < frequencies; frequency++) {
            double intoReal = into[intoStart + frequency];
            double intoImaginary = intoSign * into[intoStart + frequencies + frequency];
            double onwardReal = onward[onwardStart + frequency];
            double onwardImaginary = onwardSign * onward[onwardStart + frequencies + frequency];
            sum.real()[frequency] += intoReal * onwardReal - intoImaginary * onwardImaginary;
            sum.imaginary()[frequency] += intoReal * onwardImaginary + intoImaginary * onwardReal;
        }
    }

    private int start(int one, int other) {
        return (Math.abs(one - other) - 1) * 2 * frequencies;
    }
}
