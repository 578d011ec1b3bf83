package org.kineticising.benchmarks.regulators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * A simulated expression course with a treated and a control arm, which share their start. Every regulator varies
 * between donors and samples, and some drift in both arms. Only the acting ones answer the treatment.
 *
 * @param counts a row for each sample, with its condition, replicate and time
 * @param peaks the time at which each acting regulator peaks
 * @param edges each true source and target
 */
record RegulatedGenes(Table counts, Table prior, Map<String, Double> peaks, Set<List<String>> edges) {
    private static final double[] TIMES = {0, 2, 4, 8, 16, 24};
    private static final int GENES_A_REGULATOR = 60;

    /**
     * @param acting the share of the regulators that answer the treatment
     * @param listed the share of the regulators that the prior has
     */
    record Design(int regulators, int replicates, double acting, double listed) {}

    private record Edge(int regulator, int gene, double effect) {}

    private record Sample(boolean treated, int replicate, int time) {}

    static RegulatedGenes simulate(Design design, long seed) {
        Random random = new Random(seed);
        int genes = GENES_A_REGULATOR * design.regulators;
        List<Edge> edges = wiring(design.regulators, genes, random);
        List<Sample> samples = new ArrayList<>();
        for (int replicate = 0; replicate < design.replicates; replicate++) {
            for (int time = 0; time < 2 * TIMES.length - 1; time++) {
                samples.add(new Sample(
                        time >= TIMES.length, replicate, time < TIMES.length ? time : time - TIMES.length + 1));
            }
        }
        Map<String, Double> peaks = new TreeMap<>();
        double[][] activities = new double[design.regulators][];
        for (int regulator = 0; regulator < design.regulators; regulator++) {
            int peak = 1 + random.nextInt(TIMES.length - 1);
            double height = random.nextDouble() < design.acting
                    ? random.nextDouble(1, 2) * (random.nextInt(4) == 0 ? -1 : 1)
                    : 0;
            double width = random.nextDouble(0.7, 1.5);
            double drift = random.nextInt(3) == 0 ? 0.2 * random.nextGaussian() : 0;
            double[] donors = random.doubles(design.replicates, -0.5, 0.5).toArray();
            activities[regulator] = samples.stream()
                    .mapToDouble(sample -> donors[sample.replicate]
                            + drift * sample.time
                            + 0.2 * random.nextGaussian()
                            + (sample.treated ? height * Math.exp(-Math.pow((sample.time - peak) / width, 2) / 2) : 0))
                    .toArray();
            if (height != 0) {
                peaks.put(regulator(regulator), TIMES[peak]);
            }
        }
        return new RegulatedGenes(
                counts(samples, edges, activities, genes, random),
                prior(edges, design, genes, random),
                peaks,
                edges.stream()
                        .map(edge -> List.of(regulator(edge.regulator), gene(edge.gene)))
                        .collect(Collectors.toSet()));
    }

    /** A fifth of the regulators take 30 to 90% of their targets from the one before. */
    private static List<Edge> wiring(int regulators, int genes, Random random) {
        List<Edge> edges = new ArrayList<>();
        List<Integer> before = List.of();
        for (int regulator = 0; regulator < regulators; regulator++) {
            int size = (int) Math.min(genes / 5.0, 8 + 25 * Math.exp(0.7 * random.nextGaussian()));
            Set<Integer> targets = new LinkedHashSet<>(before.stream()
                    .limit(random.nextInt(5) == 0 ? (int) (size * random.nextDouble(0.3, 0.9)) : 0)
                    .toList());
            while (targets.size() < size) {
                targets.add(random.nextInt(genes));
            }
            for (int gene : targets) {
                edges.add(new Edge(
                        regulator, gene, Math.exp(0.4 * random.nextGaussian()) * (random.nextInt(4) == 0 ? -1 : 1)));
            }
            before = List.copyOf(targets);
        }
        return edges;
    }

    /** Unequal libraries, noise with heavy tails, and genes down to a few counts. */
    private static Table counts(
            List<Sample> samples, List<Edge> edges, double[][] activities, int genes, Random random) {
        double[][] logs = new double[genes][samples.size()];
        edges.forEach(edge -> Arrays.setAll(
                logs[edge.gene], sample -> logs[edge.gene][sample] + edge.effect * activities[edge.regulator][sample]));
        double[] libraries = random.doubles(samples.size(), 0.5, 2).toArray();
        for (double[] gene : logs) {
            double base = 7 + 2 * random.nextGaussian();
            Arrays.setAll(gene, sample -> {
                double noise = (random.nextInt(50) == 0 ? 1.2 : 0.2) * random.nextGaussian();
                double mean = libraries[sample] * Math.pow(2, base + gene[sample] + noise);
                return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
            });
        }
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("condition"), Column.text("replicate"), Column.number("time")));
        IntStream.range(0, genes).forEach(gene -> columns.add(Column.number(gene(gene))));
        return new ComputedTable(columns, samples.size(), (row, cells) -> {
            Sample sample = samples.get(row);
            cells.text(sample.time == 0 ? "start" : sample.treated ? "treated" : "control")
                    .text("donor" + (sample.replicate + 1))
                    .number(TIMES[sample.time])
                    .numbers(genes, gene -> logs[gene][row]);
        });
    }

    /** It knows two genes in three, and a tenth of its rows name a wrong gene. */
    private static Table prior(List<Edge> edges, Design design, int genes, Random random) {
        List<Edge> listed = edges.stream()
                .filter(edge -> edge.gene % 3 > 0 && edge.regulator < design.listed * design.regulators)
                .map(edge ->
                        random.nextInt(10) == 0 ? new Edge(edge.regulator, 3 * random.nextInt(genes / 3) + 1, 1) : edge)
                .toList();
        return Attributes.of(
                        Attribute.text("source", row -> regulator(listed.get(row).regulator)),
                        Attribute.text("target", row -> gene(listed.get(row).gene)),
                        Attribute.number("weight", row -> Math.signum(listed.get(row).effect)))
                .table(listed.size());
    }

    private static String regulator(int number) {
        return "TF" + (number + 1);
    }

    private static String gene(int number) {
        return "gene" + (number + 1);
    }
}
