package org.kineticising.engine.scan;

import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** Makes any {@link Pair} of a recording. */
final class Pairs {
    private final SpikeTrains spikes;
    private final Correlograms correlograms;
    private final Fourier fourier;
    private final double[] exposure;
    private final double[][] spectra;

    Pairs(SpikeTrains spikes, Correlograms correlograms, Lags lags, Work work) {
        this.spikes = spikes;
        this.correlograms = correlograms;
        fourier = new Fourier(lags);
        exposure = Exposure.of(spikes, lags);
        spectra = new double[spikes.units()][];
        work.forEach(
                spikes.units(),
                unit -> spectra[unit] =
                        Dispersion.spectrum(fourier, correlograms.between(unit, unit), spikes.spikes(unit)));
    }

    Pair of(int first, int second, int[] counts) {
        return Pair.of(counts, exposure, new Dispersion(fourier, spectra[first], spectra[second]));
    }

    Pair of(UnitPair units) {
        return of(units.first(), units.second(), correlograms.between(units.first(), units.second()));
    }

    int units() {
        return spectra.length;
    }

    long spikes(int unit) {
        return spikes.spikes(unit);
    }

    double[] spectrum(int unit) {
        return spectra[unit];
    }

    Fourier fourier() {
        return fourier;
    }
}
