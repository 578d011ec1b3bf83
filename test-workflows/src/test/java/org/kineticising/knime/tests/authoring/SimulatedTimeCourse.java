package org.kineticising.knime.tests.authoring;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Genes whose levels relax towards what their regulators set, in cultures that start from different states. */
final class SimulatedTimeCourse {
    private static final int GENES = 10;
    private static final int REPLICATES = 6;
    private static final int HOURS = 24;
    private static final int TICKS_PER_HOUR = 10;
    private static final double LIFETIME_HOURS = 3;
    private static final List<Link> LINKS = List.of(
            new Link(0, 1, 1),
            new Link(0, 2, 1),
            new Link(1, 3, 1),
            new Link(2, 4, -1),
            new Link(3, 5, 1),
            new Link(5, 0, -1),
            new Link(6, 7, -1),
            new Link(7, 8, 1));

    private SimulatedTimeCourse() {}

    static String truth() {
        return Link.csv(LINKS, "gene");
    }

    /** A row per gene and a column per sample. */
    static String csv() {
        var random = new Random(1);
        var header = new StringBuilder("gene");
        List<StringBuilder> rows = IntStream.rangeClosed(1, GENES)
                .mapToObj(gene -> new StringBuilder("\ngene" + gene))
                .toList();
        for (int replicate = 1; replicate <= REPLICATES; replicate++) {
            double[] levels = random.doubles(GENES).toArray();
            for (int hour = 0; hour <= HOURS; hour++) {
                header.append(',').append(hour).append("h_rep").append(replicate);
                for (int gene = 0; gene < GENES; gene++) {
                    double measured = (5 + 100 * levels[gene]) * Math.exp(0.05 * random.nextGaussian());
                    rows.get(gene).append(String.format(Locale.ROOT, ",%.2f", measured));
                }
                for (int tick = 0; tick < TICKS_PER_HOUR; tick++) {
                    relax(levels, random);
                }
            }
        }
        return header + String.join("", rows) + "\n";
    }

    private static void relax(double[] levels, Random random) {
        double[] input = new double[GENES];
        LINKS.forEach(link -> input[link.target()] += 4 * link.coupling() * (levels[link.source()] - 0.5));
        for (int gene = 0; gene < GENES; gene++) {
            double pull = ((1 + Math.tanh(input[gene])) / 2 - levels[gene]) / LIFETIME_HOURS / TICKS_PER_HOUR;
            levels[gene] = Math.max(0, levels[gene] + pull + 0.03 * random.nextGaussian());
        }
    }
}
