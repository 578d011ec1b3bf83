package org.kineticising.engine.scan;

import java.util.LinkedHashMap;
import java.util.Map;

/** The simulated recordings behind the figures in docs/scan.md. */
final class Scenarios {
    private Scenarios() {}

    static Map<String, Circuit> all() {
        Map<String, Circuit> all = new LinkedHashMap<>();
        all.put("plain", new Circuit());
        all.put("low rate", new Circuit().rate(0.8).wiring(0.08, 1.5));
        all.put("high rate", new Circuit().rate(15).wiring(0.08, 0.7));
        all.put("long delays, grid", new Circuit().delaysUpTo(20).onMillisecondGrid());
        all.put("slow synapses", new Circuit().timeConstants(5, 10).wiring(0.08, 0.7));
        all.put("bursting", new Circuit().bursting(0.5).rate(4));
        all.put(
                "strong synapses",
                new Circuit().wiring(0.08, 2).timeConstants(1, 2).delaysUpTo(10));
        all.put("shared 1 ms", new Circuit().shared(20, 1, 4));
        all.put("shared 4 ms", new Circuit().shared(8, 4, 3.5));
        all.put("shared 15 ms", new Circuit().shared(2, 15, 3.5));
        all.put("shared 2 ms, latencies", new Circuit().shared(15, 2, 3.5).latenciesUpTo(2));
        all.put("shared 4 ms, dead time", new Circuit().shared(8, 4, 3.5).deadTime(1.5));
        all.put("rhythm 40 Hz", new Circuit().rhythm(40, 1.2, 1));
        all.put("rhythm 120 Hz", new Circuit().rhythm(120, 0.8, 0.5));
        all.put("IF plain", new Circuit().integrateAndFire());
        all.put("IF long delays", new Circuit().integrateAndFire().delaysUpTo(20));
        all.put("IF shared 2 ms", new Circuit().integrateAndFire().shared(15, 2, 4));
        all.put(
                "IF shared, low rate",
                new Circuit()
                        .integrateAndFire()
                        .rate(1)
                        .wiring(0.06, 1.5)
                        .shared(10, 2, 3)
                        .shared(1, 20, 1.5));
        all.put(
                "IF shared, bursting",
                new Circuit().integrateAndFire().shared(8, 4, 2.5).bursting(0.4).latenciesUpTo(2));
        all.put("IF hidden units", new Circuit().integrateAndFire().size(20, 60, 1800));
        all.put("unconnected", new Circuit().wiring(0, 0).size(40, 0, 900));
        all.put(
                "unconnected, sparse",
                new Circuit().wiring(0, 0).size(40, 0, 900).rate(0.3).bursting(0.5));
        all.put(
                "unconnected, shared",
                new Circuit().wiring(0, 0).size(40, 0, 900).shared(15, 2, 4).bursting(0.3));
        all.put(
                "shared 3 ms, long latencies",
                new Circuit().shared(6, 3, 4.5).latenciesUpTo(6).wiring(0.06, 1.3));
        all.put(
                "IF shared, long latencies",
                new Circuit()
                        .integrateAndFire()
                        .rate(1)
                        .shared(2, 3, 5)
                        .shared(1, 15, 2)
                        .latenciesUpTo(6)
                        .wiring(0.06, 2)
                        .timeConstants(1, 2));
        all.put(
                "IF strong hidden units",
                new Circuit()
                        .integrateAndFire()
                        .size(20, 60, 1800)
                        .rate(1.5)
                        .wiring(0.05, 3)
                        .timeConstants(1, 2));
        all.put(
                "IF strong chains",
                new Circuit()
                        .integrateAndFire()
                        .wiring(0.08, 4)
                        .timeConstants(1, 2)
                        .delaysUpTo(8));
        return all;
    }
}
