package org.kineticising.steps.method.scan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kineticising.engine.scan.Artefact;
import org.kineticising.engine.scan.DelayedCoupling;
import org.kineticising.engine.scan.ScanResult;
import org.kineticising.engine.spikes.SpikeTrains;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Units;

/** What the scan says of each unit. */
public final class ScanUnits {
    /** No cell fires twice within this many nanoseconds. */
    private static final long REFRACTORY = 1_500_000;
    /** A unit with a larger share of such intervals is flagged. */
    private static final double MOST_VIOLATIONS = 0.01;
    /** Spikes that follow one another within this many nanoseconds are of one burst. */
    private static final long IN_BURST = 10_000_000;

    static final String BURSTING = "bursting";

    /** A unit's row, as it is gathered. */
    static final class Unit {
        private final double rate;
        private final long spikes;
        private final double violations;
        private final double bursting;
        private final Set<String> flags = new TreeSet<>();
        private int excited;
        private int inhibited;
        private int inputs;

        Unit(ScanInput input, int index) {
            spikes = input.trains().spikes(index);
            rate = input.seconds() > 0 ? spikes / input.seconds() : Double.NaN;
            violations = input.trains().shareOfIntervalsUnder(index, REFRACTORY);
            bursting = input.trains().shareOfIntervalsUnder(index, IN_BURST)
                    + Math.expm1(-rate * IN_BURST / SpikeTrains.NANOSECONDS_PER_SECOND);
            if (violations > MOST_VIOLATIONS) {
                flags.add("refractory violations");
            }
            if (spikes == 0) {
                flags.add("silent");
            }
        }

        String type() {
            if (excited > 0) {
                return inhibited > 0 ? "mixed" : "excitatory";
            }
            return inhibited > 0 ? "inhibitory" : "unknown";
        }
    }

    private ScanUnits() {}

    static Units of(List<String> names, List<Unit> units) {
        return new Units(names)
                .with(
                        Attribute.integer("spikes", unit -> units.get(unit).spikes),
                        Attribute.number("rate", unit -> units.get(unit).rate),
                        Attribute.number("refractory_violations", unit -> units.get(unit).violations),
                        Attribute.text("type", unit -> units.get(unit).type()),
                        Attribute.integer("outputs", unit -> units.get(unit).excited + units.get(unit).inhibited),
                        Attribute.integer("inputs", unit -> units.get(unit).inputs),
                        Attribute.text("flags", unit -> String.join("; ", units.get(unit).flags)),
                        Attribute.number(BURSTING, unit -> units.get(unit).bursting));
    }

    static Units of(ScanInput input, ScanResult result) {
        List<String> names = input.units();
        List<Unit> units = IntStream.range(0, names.size())
                .mapToObj(unit -> new Unit(input, unit))
                .toList();
        for (DelayedCoupling pair : result.couplings()) {
            Unit source = units.get(pair.source());
            if (pair.called()) {
                source.excited += pair.coupling() > 0 ? 1 : 0;
                source.inhibited += pair.coupling() > 0 ? 0 : 1;
                units.get(pair.target()).inputs++;
            }
            if (pair.artefact() != Artefact.NONE && pair.artefact() != Artefact.COPY) {
                boolean named = pair.artefact() == Artefact.SAME_CELL || pair.artefact() == Artefact.COUNTED_TWICE;
                String word = Scanned.word(pair.artefact());
                source.flags.add(named ? word + " (" + names.get(pair.target()) + ")" : word);
            }
        }
        result.copies().forEach(copy -> units.get(copy.unit()).flags.add("left out"));
        result.bursting().forEach(unit -> units.get(unit).flags.add("bursts"));
        return of(names, units);
    }
}
