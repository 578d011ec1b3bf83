package org.kineticising.engine.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * What the scans of all pairs of a recording draw on.
 *
 * @param events the spikes that count
 * @param rates of the units, scaled so that the product of two is their coincidences in a bin by chance
 * @param tick as in {@link SamplingGrid#tick}
 * @param sharedEvents as in {@link SharedEvents#onsets}
 */
record ScanData(
        SpikeTrains events,
        double[] rates,
        Lags lags,
        double tick,
        long[][] sharedEvents,
        Sorting sorting,
        Correlograms correlograms,
        double[] exposure,
        ThirdUnits thirdUnits,
        Trials trials,
        List<Response> forward,
        List<Response> backward) {

    /** The units must be in {@link CanonicalOrder}. */
    static ScanData of(SpikeTrains spikes, Lags lags, Work work) {
        double tick = SamplingGrid.tick(spikes);
        SharedEvents shared = SharedEvents.of(spikes, work.part(0, 0.05, "Looking for artefacts"));
        Sorting sorting = new Sorting(
                shared.others(),
                SortingMarks.find(shared.others(), tick, work.part(0.05, 0.15, "Looking for artefacts")));
        SpikeTrains events = UnitBursts.firstSpikes(sorting.cleaned());
        Correlograms correlograms = new Correlograms(events, lags, work.part(0.15, 0.6, "Counting coincidences"));
        double bins = Math.max(lags.bins(), events.spanNanoseconds() / Lags.BIN_NANOSECONDS);
        return new ScanData(
                events,
                IntStream.range(0, events.units())
                        .mapToDouble(unit -> events.spikes(unit) / Math.sqrt(bins))
                        .toArray(),
                lags,
                tick,
                shared.onsets(),
                sorting,
                correlograms,
                SamplingGrid.exposure(tick, lags),
                new ThirdUnits(events, correlograms, lags, work.part(0.6, 1, "Tracing third units")),
                new Trials(events, lags),
                Response.all(1, lags),
                Response.all(-1, lags));
    }

    /** The largest lag that the pair's test leaves out, or −1. */
    int deadTime(UnitPair units) {
        return Math.max(sorting.deadTime(units), DeadTime.of(correlograms.between(units), exposure));
    }

    /** The coincidences in a bin if the two were independent. */
    double chanceCount(UnitPair units) {
        return rates[units.first()] * rates[units.second()];
    }

    Artefact artefact(UnitPair units) {
        return sorting.artefact(units);
    }

    List<Response> responses(int side) {
        return side > 0 ? forward : backward;
    }
}
