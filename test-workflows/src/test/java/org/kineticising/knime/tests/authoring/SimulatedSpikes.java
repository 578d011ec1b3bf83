package org.kineticising.knime.tests.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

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

    /** The first connection is lost after the first half. */
    static String beforeAndAfter() {
        return culture(3)
                + rows("", WELL_NEURONS, LINKS.subList(1, 3), 40)
                        .lines()
                        .map(row -> row.split(","))
                        .map(cells -> String.format(
                                Locale.ROOT,
                                "%s,%.4f\n",
                                cells[0],
                                Double.parseDouble(cells[1]) + MILLISECONDS / 1000.0))
                        .collect(Collectors.joining());
    }

    /**
     * A minute of four wells. Plates differ in their rates. Row A has three or four connections along a chain. Row B
     * has one or two, and a third of the bursts, at the same rate.
     */
    static String burstingPlate(long seed) {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder("well,unit,time\n");
        double hertz = random.nextDouble(2, 3);
        int bursts = random.nextInt(6, 11);
        for (String well : List.of("A1", "A2", "B1", "B2")) {
            boolean drug = well.startsWith("B");
            double[] starts = random.doubles((bursts + random.nextInt(3)) / (drug ? 3 : 1), 0, 59.9)
                    .toArray();
            int connections = (drug ? 1 : 3) + random.nextInt(2);
            double[] before = {};
            for (int unit = 1; unit <= 6; unit++) {
                double[] passedOn = unit > connections + 1
                        ? new double[0]
                        : Arrays.stream(before)
                                .filter(time -> random.nextDouble() < 0.25)
                                .map(time -> time + random.nextDouble(0.003, 0.006))
                                .toArray();
                double[] inBursts = Arrays.stream(starts)
                        .flatMap(start -> random.doubles(random.nextInt(1, 3), start, start + 0.04))
                        .toArray();
                long spikes = Math.round(60 * hertz * random.nextDouble(0.8, 1.2));
                DoubleStream own = random.doubles(spikes - passedOn.length - inBursts.length, 0, 60);
                before = DoubleStream.concat(own, DoubleStream.concat(Arrays.stream(passedOn), Arrays.stream(inBursts)))
                        .sorted()
                        .toArray();
                for (double time : before) {
                    text.append(String.format(Locale.ROOT, "%s,e%d,%.4f\n", well, unit, time));
                }
            }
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
