package org.kineticising.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.model.Network;
import org.kineticising.engine.scan.DirectedPair;
import org.kineticising.engine.simulation.RandomNetworks;
import org.kineticising.steps.Contrast;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.Scan;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.data.Times;
import org.kineticising.steps.read.network.CouplingsTable;
import org.kineticising.steps.table.Table;

/** Contrast Conditions on two runs of one network, with and without a change of its wiring. */
public final class Contrasts {
    private static final int SEEDS = 20;
    /** The constants of the test were settled on other seeds. */
    private static final long FIRST_SEED = 8001;

    private static final int UNITS = 20;
    private static final int STEPS = 30_000;
    private static final double SECONDS = 1200;
    /** Edges with at least this coupling, of either sign, are strong. */
    private static final double STRONG = 0.3;
    /** So many of them are cut. */
    private static final int CUT = 4;

    /**
     * The edges tables of one network: a first run, then a like one, one a third as long, one at a lower rate and one
     * at a higher, and one without some edges.
     */
    private record Series(Table first, List<Table> unchanged, Table changed, Set<String> cut) {}

    private Contrasts() {}

    public static void print() {
        Markdown.table(
                "Contrast: mean differences found in " + SEEDS + " networks",
                "Edges from",
                "Like run",
                "A third as long",
                "Lower rate",
                "Higher rate",
                "Strong edges cut",
                "Found",
                "Others found beside them");
        report("Infer", Contrasts::ising);
        report("Scan, synapses that multiply", seed -> spiking(seed, false));
        report("Scan, synapses that add", seed -> spiking(seed, true));
    }

    private static void report(String name, LongFunction<Series> simulation) {
        double[] means = new double[4];
        int cut = 0;
        int found = 0;
        double others = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            Series series = simulation.apply(100 * seed);
            for (int run = 0; run < means.length; run++) {
                means[run] +=
                        differences(series.first, series.unchanged.get(run)).size() / (double) SEEDS;
            }
            List<String> differences = differences(series.first, series.changed);
            long right = differences.stream().filter(series.cut::contains).count();
            cut += series.cut.size();
            found += (int) right;
            others += (differences.size() - right) / (double) SEEDS;
        }
        Markdown.row(
                "%s | %.2f | %.2f | %.2f | %.2f | %d | %.0f%% | %.2f",
                name, means[0], means[1], means[2], means[3], cut, 100.0 * found / cut, others);
    }

    private static List<String> differences(Table first, Table second) {
        Table table = Contrast.run(first, second, new Contrast.Options(), Runs.CONTEXT);
        List<String> sources = Runs.texts(table, "source");
        List<String> targets = Runs.texts(table, "target");
        double[] q = Runs.numbers(table, "q");
        return IntStream.range(0, q.length)
                .filter(row -> q[row] <= FalseDiscovery.LEVEL)
                .mapToObj(row -> sources.get(row) + ">" + targets.get(row))
                .toList();
    }

    private static Series spiking(long seed, boolean additive) {
        SpikingNetwork network = SpikingNetwork.random(seed, additive);
        List<SpikingNetwork.Synapse> cut =
                some(network.synapses().stream().filter(synapse -> Math.abs(synapse.height()) >= 4 * STRONG), seed);
        return new Series(
                scan(network.run(SECONDS, 1, seed + 1)),
                List.of(
                        scan(network.run(SECONDS, 1, seed + 2)),
                        scan(network.run(SECONDS / 3, 1, seed + 3)),
                        scan(network.run(SECONDS, 0.5, seed + 4)),
                        scan(network.run(SECONDS, 2, seed + 5))),
                scan(network.without(cut).run(SECONDS, 1, seed + 6)),
                cut.stream()
                        .map(synapse -> "n" + synapse.source() + ">n" + synapse.target())
                        .collect(Collectors.toSet()));
    }

    private static Table scan(Table spikes) {
        return Scan.run(spikes, new Scan.Options(), Runs.CONTEXT).edges();
    }

    private static Series ising(long seed) {
        Network network = RandomNetworks.regular(UNITS, 4, 0.6, seed);
        List<DirectedPair> cut = some(
                Arrays.stream(Graph.positions(UNITS, (source, target) -> true))
                        .mapToObj(position -> new DirectedPair(position % UNITS, position / UNITS))
                        .filter(pair -> Math.abs(network.coupling(pair.target(), pair.source())) >= STRONG),
                seed);
        return new Series(
                infer(network, List.of(), 0, STEPS, seed + 1),
                List.of(
                        infer(network, List.of(), 0, STEPS, seed + 2),
                        infer(network, List.of(), 0, STEPS / 3, seed + 3),
                        infer(network, List.of(), -0.6, STEPS, seed + 4),
                        infer(network, List.of(), 0.6, STEPS, seed + 5)),
                infer(network, cut, 0, STEPS, seed + 6),
                cut.stream()
                        .map(pair -> "n" + pair.source() + ">n" + pair.target())
                        .collect(Collectors.toSet()));
    }

    /** The shift is added to every field. */
    private static Table infer(Network network, List<DirectedPair> cut, double shift, int steps, long seed) {
        List<String> units =
                IntStream.range(0, UNITS).mapToObj(unit -> "n" + unit).toList();
        double[][] kept =
                Arrays.stream(network.couplings()).map(double[]::clone).toArray(double[][]::new);
        cut.forEach(pair -> kept[pair.target()][pair.source()] = 0);
        double[] fields =
                Arrays.stream(network.fields()).map(field -> field + shift).toArray();
        Table couplings = new CouplingsTable(units, Times.NONE, List.of(new Network(kept, fields))).toTable();
        Table patterns = Generate.run(
                        Optional.of(couplings), Optional.empty(), Runs.dense(UNITS, 0, steps, seed), Runs.CONTEXT)
                .patterns();
        return Infer.run(patterns, new Infer.Options(), Runs.CONTEXT).edges();
    }

    private static <T> List<T> some(Stream<T> strong, long seed) {
        List<T> all = new ArrayList<>(strong.toList());
        Collections.shuffle(all, new Random(seed));
        return all.subList(0, Math.min(CUT, all.size()));
    }
}
