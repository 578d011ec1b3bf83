package org.kineticising.engine.scan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The simulated recordings behind the constants and the figures in docs/reference/scan.md. */
final class Scenarios {
    private Scenarios() {}

    static Map<String, List<? extends Scenario>> byFamily() {
        Map<String, List<? extends Scenario>> families = new LinkedHashMap<>();
        families.put("Plain", plain());
        families.put("Under 1 Hz", sparse());
        families.put("Mostly inhibitory", inhibitory());
        families.put("Bursts", bursts());
        families.put("Rhythms and stimulus", locked());
        families.put("Shared input", shared());
        families.put("Shared input with latencies", latencies());
        families.put("Spike-sorting dead time", deadTime());
        families.put("Strong, chained or reciprocal", strong());
        families.put("Most units unrecorded", hidden());
        families.put("Unconnected", unconnected());
        families.put("Unconnected, with a 40 Hz rhythm", rhythmic());
        families.put("Unrecorded hubs", hubs());
        families.put("Weights over two decades", spread());
        families.put("Sources with both signs", List.of(poisson().mixedSigns(), leaky().mixedSigns()));
        families.put(
                "Sharp synapses",
                List.of(
                        new RelayPairs(8, 500, 0.03, 0.1, 80),
                        new RelayPairs(8, 500, 0.2, 0.3, 140),
                        new RelayPairs(8, 500, 0.9, 0.15, 0)));
        families.put("Bursting cultures", List.of(new BurstingCulture(2.8, 900), new BurstingCulture(3.8, 900)));
        return families;
    }

    private static List<Circuit> plain() {
        return List.of(
                poisson(),
                poisson().rate(15).wiring(0.08, 0.7),
                poisson().delaysUpTo(20).onGrid(1),
                poisson().timeConstants(5, 10).wiring(0.08, 0.7),
                poisson().refractory(15).rate(15).wiring(0.08, 1.5),
                leaky(),
                leaky().delaysUpTo(20));
    }

    private static List<Circuit> sparse() {
        return List.of(
                poisson().rate(0.8).wiring(0.08, 1.5),
                brief(leaky(), 0.05, 2, 3)
                        .rate(0.7)
                        .shared(1, 15, 2)
                        .assemblies(5, 0.4, 0.5, 1.5, 6)
                        .latenciesUpTo(5));
    }

    private static List<Circuit> inhibitory() {
        return List.of(
                poisson().rate(8).inhibitory(0.6),
                poisson().rate(8).inhibitory(0.6).wiring(0.08, 0.5).shared(2, 30, 2.5),
                leaky().rate(8).inhibitory(0.5).shared(15, 3, 2.5));
    }

    private static List<Circuit> bursts() {
        return List.of(
                poisson().bursting(0.5, 4.5).rate(4),
                poisson().bursting(0.6, 12).rate(6).wiring(0.08, 1.5),
                leaky().bursting(0.4, 4.5).shared(8, 4, 2.5).latenciesUpTo(2));
    }

    private static List<Circuit> locked() {
        return List.of(
                poisson().rhythm(40, 1.2, 1),
                poisson().rhythm(120, 0.8, 0.5),
                poisson()
                        .size(30, 0, 1800)
                        .rate(4)
                        .wiring(0.06, 2.5)
                        .timeConstants(0.5, 1.5)
                        .delaysUpTo(20)
                        .rhythm(10, 1.2, 0.5)
                        .onGrid(1),
                poisson().lockedTrials(100).assemblies(4, 0.3, 5, 2, 4.5).latenciesUpTo(10));
    }

    private static List<Circuit> shared() {
        return List.of(
                poisson().shared(20, 1, 4),
                poisson().shared(8, 4, 3.5),
                poisson().shared(2, 15, 3.5),
                poisson().shared(3, 3, 8).wiring(0.08, 1.3),
                poisson().assemblies(4, 0.3, 5, 2, 4.5),
                poisson().assemblies(12, 0.12, 6, 2, 5),
                poisson().size(5, 0, 3600).wiring(0.3, 1).shared(4, 3, 7),
                leaky().shared(15, 2, 4),
                leaky().rate(1).wiring(0.06, 1.5).shared(10, 2, 3).shared(1, 20, 1.5));
    }

    private static List<Circuit> latencies() {
        return List.of(
                poisson().shared(15, 2, 3.5).latenciesUpTo(2),
                poisson().shared(6, 3, 4.5).latenciesUpTo(6).wiring(0.06, 1.3),
                poisson().assemblies(4, 0.4, 5, 3, 4).latenciesUpTo(4),
                leaky().shared(4, 2, 8).latenciesUpTo(1),
                brief(leaky(), 0.06, 2, 5)
                        .rate(1)
                        .shared(2, 3, 5)
                        .shared(1, 15, 2)
                        .latenciesUpTo(6));
    }

    private static List<Circuit> deadTime() {
        return List.of(
                poisson().shared(8, 4, 3.5).deadTime(1.5),
                poisson().shared(10, 2, 4.5).deadTime(0.4));
    }

    private static List<Circuit> strong() {
        return List.of(
                brief(poisson(), 0.08, 2, 10),
                brief(leaky(), 0.08, 4, 8),
                brief(poisson(), 0.06, 2, 2).reciprocal().rate(1.5).shared(1, 15, 2.5));
    }

    private static List<Circuit> hidden() {
        return List.of(
                leaky().size(20, 60, 1800),
                brief(leaky(), 0.05, 3, 5).size(20, 60, 1800).rate(1.5),
                brief(leaky(), 0.06, 2.5, 3)
                        .size(20, 40, 1800)
                        .rate(0.8)
                        .shared(0.7, 10, 3)
                        .latenciesUpTo(8));
    }

    private static List<Circuit> unconnected() {
        return List.of(
                unwired(40, 900),
                unwired(40, 900).rate(0.3).bursting(0.5, 4.5),
                unwired(40, 900).shared(15, 2, 4).bursting(0.3, 4.5),
                unwired(40, 900).bursting(0.85, 10),
                unwired(30, 600).refractory(20).rate(45),
                unwired(20, 900).rate(8).onGrid(10 / 3.0),
                unwired(20, 300).rate(15).lockedTrials(10_000),
                unwired(2, 1800).rate(8).shared(15, 2, 4));
    }

    private static List<Circuit> rhythmic() {
        return List.of(
                unwired(20, 1800).rate(8).rhythm(40, 1.2, 2 * Math.PI),
                unwired(20, 900).rate(10).rhythm(40, 2.5, 3),
                unwired(20, 1800).integrateAndFire().rate(8).rhythm(40, 2, 2 * Math.PI));
    }

    private static List<Scenario> hubs() {
        return List.of(
                new IzhikevichNetwork(1000, 60, 1800, 40, true, 4),
                new IzhikevichNetwork(600, 60, 1800, 25, true, 6),
                new IzhikevichNetwork(600, 30, 900, 30, true, 5),
                new IzhikevichNetwork(1000, 50, 1200, 40, false, 5),
                brief(poisson(), 0.05, 1.5, 15).size(30, 0, 1800).rate(5).hubs(8, 0.35),
                brief(leaky(), 0.05, 2.5, 5).size(30, 0, 1800).rate(4).hubs(8, 0.35));
    }

    private static List<Circuit> spread() {
        return List.of(
                poisson().size(20, 0, 3600).rate(8).weightsOver(2),
                brief(leaky(), 0.08, 2.5, 5).size(20, 20, 1800).rate(8).weightsOver(2));
    }

    private static Circuit poisson() {
        return new Circuit();
    }

    private static Circuit leaky() {
        return new Circuit().integrateAndFire();
    }

    private static Circuit brief(Circuit circuit, double density, double strength, double longestDelay) {
        return circuit.wiring(density, strength).timeConstants(1, 2).delaysUpTo(longestDelay);
    }

    static Circuit unwired(int units, double seconds) {
        return poisson().wiring(0, 0).size(units, 0, seconds);
    }
}
