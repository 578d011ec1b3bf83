package org.kineticising.knime.tests.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** RNA-seq counts of a treated and a control arm in three donors. Each regulator has 25 of the first 300 genes. */
final class SimulatedCounts {
    private static final int REGULATORS = 12;
    private static final int REGULATED = 300;
    private static final int GENES = 600;
    private static final int[] HOURS = {0, 2, 6, 12, 24, 48};
    /** What the treatment does to the first regulators, in doublings of their targets. */
    private static final double[][] RESPONSES = {
        {0, 2.5, 1, 0.3, 0, 0}, {0, 0, 0.8, 2.5, 1, 0.3}, {0, 0, 0, 0.3, 1, 2.5}, {0, 0, -0.3, -1, -2.5, -1}
    };

    private record Sample(String condition, int donor, int time) {
        String name() {
            return condition + "_" + HOURS[time] + "h_D" + donor;
        }
    }

    private SimulatedCounts() {}

    private static List<Sample> samples() {
        return IntStream.range(0, 3 * (2 * HOURS.length - 1))
                .mapToObj(index -> {
                    int place = index / 3;
                    return new Sample(
                            place == 0 ? "start" : place % 2 == 0 ? "treated" : "control",
                            1 + index % 3,
                            (place + 1) / 2);
                })
                .toList();
    }

    static String sheet() {
        return samples().stream()
                .map(sample ->
                        sample.name() + "," + sample.condition + ",D" + sample.donor + "," + HOURS[sample.time] + "\n")
                .collect(Collectors.joining("", "sample,condition,donor,time (h)\n", ""));
    }

    private static int sign(int gene) {
        return gene % 7 == 0 ? -1 : 1;
    }

    /**
     * @param all false leaves out a fifth of the targets, as a prior does
     */
    static String targets(boolean all) {
        return IntStream.range(0, REGULATED)
                .filter(gene -> all || gene % 5 > 0)
                .mapToObj(gene -> "TF" + (gene % REGULATORS + 1) + ",gene" + (gene + 1) + "," + sign(gene) + "\n")
                .collect(Collectors.joining("", "source,target,weight\n", ""));
    }

    static String counts() {
        Random random = new Random(1);
        List<Sample> samples = samples();
        double[] libraries = random.doubles(samples.size(), 0.6, 1.6).toArray();
        double[][] activities = new double[REGULATORS][];
        Arrays.setAll(
                activities,
                regulator -> samples.stream()
                        .mapToDouble(sample -> 0.3 * random.nextGaussian()
                                + (regulator < RESPONSES.length && sample.condition.equals("treated")
                                        ? RESPONSES[regulator][sample.time]
                                        : 0))
                        .toArray());
        StringBuilder text =
                new StringBuilder(samples.stream().map(Sample::name).collect(Collectors.joining(",", "gene,", "")));
        for (int gene = 0; gene < GENES + REGULATORS; gene++) {
            double base = 7 + 1.5 * random.nextGaussian();
            double effect = gene < REGULATED ? sign(gene) * random.nextDouble(0.5, 1.2) : gene < GENES ? 0 : 0.5;
            text.append(gene < GENES ? "\ngene" + (gene + 1) : "\nTF" + (gene - GENES + 1));
            for (int sample = 0; sample < libraries.length; sample++) {
                double mean = libraries[sample]
                        * Math.pow(
                                2,
                                base + effect * activities[gene % REGULATORS][sample] + 0.15 * random.nextGaussian());
                text.append(',').append(Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())));
            }
        }
        return text + "\n";
    }
}
