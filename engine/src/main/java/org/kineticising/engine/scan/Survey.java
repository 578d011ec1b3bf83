package org.kineticising.engine.scan;

import java.util.List;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/** What the scans of all pairs of a recording draw on. */
record Survey(
        Correlograms correlograms,
        double[] exposure,
        ThirdUnits thirdUnits,
        Trials trials,
        List<Response> forward,
        List<Response> backward) {
    static Survey of(SpikeTrains spikes, Lags lags, Work work) {
        SpikeTrains events = Bursts.firstSpikes(spikes);
        Correlograms correlograms = new Correlograms(events, lags, work.part(0, 0.5));
        return new Survey(
                correlograms,
                Clock.exposure(spikes, lags),
                new ThirdUnits(events, correlograms, lags, work.part(0.5, 1)),
                new Trials(events, lags),
                Response.all(1, lags),
                Response.all(-1, lags));
    }

    /**
     * Whether over half of one unit's spikes, beyond chance, are also the other's. The correlogram then shows that
     * cell's own refractoriness, which looks like mutual inhibition.
     */
    boolean sameCell(UnitPair units) {
        int centre = exposure.length / 2;
        int[] counts = correlograms.between(units.first(), units.second());
        int spikes = Math.min(
                correlograms.between(units.first(), units.first())[centre],
                correlograms.between(units.second(), units.second())[centre]);
        return counts[centre] - exposure[centre] * correlograms.mean(units) > spikes / 2.0;
    }

    List<Response> responses(int side) {
        return side > 0 ? forward : backward;
    }
}
