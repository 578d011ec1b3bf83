package org.kineticising.benchmarks.accuracy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.kineticising.benchmarks.Runs;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.steps.Scan;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Other people's recordings, read from a folder outside the project. */
public final class PublicData {
    public static final Path FOLDER = Path.of(System.getProperty("kineticising.data", "../shared/data"));
    public static final String ABSENT = "Skipped, since the public data are not in " + FOLDER;
    static final List<String> WITH_TRUTH = List.of("hidden_hubs", "spycon_long", "spycon_tiny", "tspe_random");

    private static final double JITTER = 0.01;

    private PublicData() {}

    public static boolean isPresent() {
        return Files.isDirectory(FOLDER.resolve("tspe_random"));
    }

    public static Table read(String set, String file) {
        return CsvTable.open(FOLDER.resolve(set).resolve(file), CsvOptions.DETECT, Runs.CONTEXT);
    }

    static Table spikes(String set) {
        return read(set, "spikes.csv.gz");
    }

    static Table connections(Table spikes) {
        return Scan.run(spikes, new Scan.Options(), Runs.CONTEXT).connections();
    }

    static int calls(Table spikes) {
        return Runs.texts(connections(spikes), "source").size();
    }

    /** Compare's scores over all pairs of the recorded units, which the list of calls alone does not name. */
    static Table scanScores(String set) {
        Scan.Result scan = Scan.run(spikes(set), new Scan.Options(), Runs.CONTEXT);
        Set<List<String>> called = Set.copyOf(Runs.pairs(scan.connections()));
        List<List<String>> all = Runs.pairs(scan.edges());
        double[] couplings = Runs.numbers(scan.edges(), "coupling");
        Table inferred = new ComputedTable(
                List.of(Column.text("source"), Column.text("target"), Column.number(Graph.COUPLING)),
                all.size(),
                (row, cells) -> cells.text(all.get(row).get(0))
                        .text(all.get(row).get(1))
                        .number(called.contains(all.get(row)) ? couplings[row] : 0));
        return Runs.compare(inferred, read(set, "truth.csv"));
    }

    /** The bursting culture with every spike moved by up to 10 ms, which keeps the bursts and erases connections. */
    static Table jitteredCulture(long seed) {
        Table spikes = spikes("mea_hippocampus");
        List<String> units = Runs.texts(spikes, "unit");
        Random random = new Random(seed);
        double[] times = Arrays.stream(Runs.numbers(spikes, "time"))
                .map(time -> time + JITTER * (2 * random.nextDouble() - 1))
                .toArray();
        return new ComputedTable(
                List.of(Column.text("unit"), Column.number("time")),
                times.length,
                (row, cells) -> cells.text(units.get(row)).number(times[row]));
    }

    /** The locust with each unit's trials in an order of its own, which keeps the odour response alone. */
    static Table shuffledLocust(long seed) {
        Table spikes = spikes("locust_citral");
        List<String> units = Runs.texts(spikes, "unit");
        List<String> trials = Runs.texts(spikes, "trial");
        double[] times = Runs.numbers(spikes, "time");
        List<String> labels = trials.stream().distinct().toList();
        Random random = new Random(seed);
        Map<String, List<String>> orders = new HashMap<>();
        units.stream().distinct().forEach(unit -> {
            orders.put(unit, new ArrayList<>(labels));
            Collections.shuffle(orders.get(unit), random);
        });
        return new ComputedTable(
                List.of(Column.text("unit"), Column.number("time"), Column.text("trial")),
                times.length,
                (row, cells) -> cells.text(units.get(row))
                        .number(times[row])
                        .text(orders.get(units.get(row)).get(labels.indexOf(trials.get(row)))));
    }
}
