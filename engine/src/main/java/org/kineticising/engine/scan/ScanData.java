package org.kineticising.engine.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.engine.work.Work;

/**
 * What the scans of all pairs of a recording draw on.
 *
 * @param spikes without the artefacts
 * @param events those that the correlograms count, with a unit's burst as one
 * @param eventCounts by unit
 * @param rates of the units, scaled so that the product of two is their coincidences in a bin by chance
 * @param tick as in {@link SamplingGrid#tick}
 * @param sharedEvents as in {@link SharedEvents#onsets}
 */
record ScanData(
        SpikeTrains spikes,
        SpikeTrains events,
        long[] eventCounts,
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
        return of(sorting.cleaned(), lags, tick, shared.onsets(), sorting, work.part(0.15, 1));
    }

    /** For a part of the spikes, whose artefacts are known from the whole. */
    ScanData of(SpikeTrains part, Work work) {
        return of(part, lags, tick, sharedEvents, sorting, work);
    }

    private static ScanData of(
            SpikeTrains spikes, Lags lags, double tick, long[][] sharedEvents, Sorting sorting, Work work) {
        SpikeTrains events = UnitBursts.firstSpikes(spikes);
        Correlograms correlograms = new Correlograms(events, lags, work.part(0, 0.55, "Counting coincidences"));
        double bins = Math.max(lags.bins(), events.spanNanoseconds() / Lags.BIN_NANOSECONDS);
        return new ScanData(
                spikes,
                events,
                IntStream.range(0, events.units()).mapToLong(events::spikes).toArray(),
                IntStream.range(0, events.units())
                        .mapToDouble(unit -> events.spikes(unit) / Math.sqrt(bins))
                        .toArray(),
                lags,
                tick,
                sharedEvents,
                sorting,
                correlograms,
                SamplingGrid.exposure(tick, lags),
                new ThirdUnits(events, correlograms, lags, work.part(0.55, 1, "Tracing third units")),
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
