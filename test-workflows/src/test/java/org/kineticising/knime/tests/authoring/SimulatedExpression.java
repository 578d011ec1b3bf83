package org.kineticising.knime.tests.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Genes that switch one another on and off, measured with noise. */
final class SimulatedExpression {
    private static final int GENES = 7;
    private static final int CULTURES = 40;
    private static final int TIMES = 25;
    private static final double PERSISTENCE = 0.5;
    private static final List<Link> LINKS = List.of(
            new Link(0, 1, 0.7),
            new Link(0, 2, 0.6),
            new Link(1, 3, 0.7),
            new Link(2, 3, -0.5),
            new Link(3, 4, 0.6),
            new Link(4, 0, -0.7),
            new Link(5, 6, -0.6));

    private SimulatedExpression() {}

    static String truth() {
        return Link.csv(LINKS, "gene");
    }

    static String csv() {
        var random = new Random(1);
        var text = new StringBuilder("trial,time");
        IntStream.rangeClosed(1, GENES + 1).forEach(gene -> text.append(",gene").append(gene));
        for (int culture = 1; culture <= CULTURES; culture++) {
            int[] states = new int[GENES];
            for (int time = 0; time < TIMES; time++) {
                states = next(states, random);
                text.append('\n').append(culture).append(',').append(time);
                for (int gene = 0; gene <= GENES; gene++) {
                    double level = gene == GENES ? 0.1 : (states[gene] > 0 ? 10 : 2) * (1 + gene);
                    text.append(String.format(Locale.ROOT, ",%.2f", level * Math.exp(0.25 * random.nextGaussian())));
                }
            }
        }
        return text.append('\n').toString();
    }

    private static int[] next(int[] states, Random random) {
        double[] input =
                Arrays.stream(states).mapToDouble(state -> PERSISTENCE * state).toArray();
        LINKS.forEach(link -> input[link.target()] += link.coupling() * states[link.source()]);
        return Arrays.stream(input)
                .mapToInt(field -> random.nextDouble() < (1 + Math.tanh(field)) / 2 ? 1 : -1)
                .toArray();
    }
}
