package org.kineticising.knime.tests.authoring;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Neurons that fire at random, with shared bursts and a few connections. */
final class SimulatedSpikes {
    private static final int NEURONS = 8;
    private static final int WELL_NEURONS = 5;
    private static final int MILLISECONDS = 240_000;
    private static final double HERTZ = 5;
    private static final double BURST_GAIN = 5;
    private static final int FIRST_DELAY = 2;
    private static final int LAST_DELAY = 5;
    /** A coupling is the logarithm of the factor on its target's rate. */
    private static final List<Link> LINKS = List.of(
            new Link(0, 1, 1.6), new Link(1, 2, 1.4), new Link(0, 3, 1.2), new Link(4, 5, -3), new Link(5, 6, 1.5));

    private SimulatedSpikes() {}

    static String truth() {
        return Link.csv(LINKS, "n");
    }

    static String csv() {
        return "unit,time\n" + rows("", NEURONS, LINKS, 1);
    }

    /** Three wells, each with the chain n1, n2, n3 and the pair n4, n5. The drug cuts n1 to n2, in B1 and B2 only. */
    static String plate(boolean drug) {
        var text = new StringBuilder("well,unit,time\n");
        List<Link> whole = List.of(new Link(0, 1, 1.6), new Link(1, 2, 1.4), new Link(3, 4, 1.5));
        int seed = drug ? 20 : 10;
        for (String well : List.of("A1", "B1", "B2")) {
            boolean cut = drug && well.startsWith("B");
            text.append(rows(well + ",", WELL_NEURONS, cut ? whole.subList(1, whole.size()) : whole, seed++));
        }
        return text.toString();
    }

    /** A culture with the first few of the connections. */
    static String culture(int connections) {
        return "unit,time\n" + rows("", WELL_NEURONS, LINKS.subList(0, connections), 30 + connections);
    }

    private static String rows(String prefix, int neurons, List<Link> links, long seed) {
        var random = new Random(seed);
        var text = new StringBuilder();
        double[][] drive = new double[neurons][MILLISECONDS + LAST_DELAY];
        boolean bursting = false;
        for (int now = 0; now < MILLISECONDS; now++) {
            bursting ^= random.nextDouble() < (bursting ? 1 / 200.0 : 1 / 1500.0);
            for (int neuron = 0; neuron < neurons; neuron++) {
                if (random.nextDouble() < HERTZ / 1000 * (bursting ? BURST_GAIN : 1) * Math.exp(drive[neuron][now])) {
                    text.append(prefix)
                            .append(String.format(
                                    Locale.ROOT, "n%d,%.4f\n", neuron + 1, (now + random.nextDouble()) / 1000));
                    spread(links, neuron, now, drive);
                }
            }
        }
        return text.toString();
    }

    private static void spread(List<Link> links, int neuron, int now, double[][] drive) {
        for (Link link : links) {
            for (int delay = FIRST_DELAY; link.source() == neuron && delay <= LAST_DELAY; delay++) {
                drive[link.target()][now + delay] = link.coupling();
            }
        }
    }
}
