package org.kineticising.formats.spikes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Npy;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The output of Kilosort, or of any sorter that exports to Phy: a time and a cluster for each spike. */
public final class PhyFolder {
    private static final Pattern MEMBER = Pattern.compile(
            "(spikes?|clusters?|channels?|templates?|pc_features?|whitening|similar|kept)[._].*(npy|tsv|csv)"
                    + "|(amplitudes|templates|ops)\\.npy|params\\.py|phy\\.log|rez\\.mat");
    private static final Pattern RATE =
            Pattern.compile("\\s*sample_rate\\s*=\\s*(?:(?:np\\.|numpy\\.)?(?:float|int)\\d*\\()?"
                    + "['\"]?([\\d._eE+]+)['\"]?\\)?\\s*;?\\s*(#.*)?");
    /** Where Kilosort 4 and SpikeInterface put their output, below the folder that the user chose. */
    private static final List<String> INNER = List.of("", "kilosort4", "sorter_output", "phy");

    private static final String TIMES = "spike_times.npy";
    /** The International Brain Laboratory's names for the same arrays, with times in seconds. */
    private static final String SECONDS = "spikes.times.npy";
    /** The IBL may put an identifier before a file's ending. */
    private static final Pattern IDENTIFIER = Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4,12}){4}(?=\\.)");

    private static final int LARGEST_ID = 1 << 22;

    private PhyFolder() {}

    /** Whether a file of this name means nothing without those beside it. A table such as spikes.tsv does. */
    public static boolean needsItsFolder(String name) {
        return MEMBER.matcher(name.replaceFirst("\\.gz$", "")).matches() && !name.matches("spike.*\\.[ct]sv(\\.gz)?");
    }

    /** The folder that a path stands for, if it is one of Phy's or a file in it. */
    public static Optional<Path> find(Path path) {
        Stream<Path> folders = Files.isDirectory(path)
                ? INNER.stream().map(path::resolve)
                : Stream.of(path)
                        .filter(Files::isRegularFile)
                        .filter(file ->
                                MEMBER.matcher(file.getFileName().toString()).matches()
                                                && !file.toString().endsWith(".csv")
                                        || file.endsWith("cluster_groups.csv")
                                        || file.endsWith("clusters.metrics.csv"))
                        .map(file -> file.resolveSibling(".").normalize())
                        .map(folder -> folder.toString().isEmpty() ? Path.of(".") : folder);
        return folders.filter(folder -> file(folder, TIMES, SECONDS).isPresent())
                .findFirst();
    }

    /** The first of these files that exists, zipped or not. */
    static Optional<Path> file(Path folder, String... names) {
        List<String> present = Files.isDirectory(folder) ? TextFile.list(folder) : List.of();
        return Arrays.stream(names)
                .flatMap(name -> Stream.of(name, name + ".gz"))
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        present.stream()
                                .filter(other -> IDENTIFIER
                                        .matcher(other)
                                        .replaceFirst("")
                                        .equals(name))))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    public static SpikesTable read(Path folder, SpikeOptions options, Context context) {
        boolean samples = file(folder, TIMES).isPresent();
        Path times = file(folder, TIMES, SECONDS).orElseThrow();
        Path clusters = (samples
                        ? file(folder, "spike_clusters.npy", "spike_templates.npy")
                        : file(folder, "spikes.clusters.npy"))
                .orElseThrow(() -> new BadInputException(
                        "%s has no spike_clusters.npy or spike_templates.npy to tell whose each spike is.", folder));
        SpikeClock clock = samples
                ? clock(folder, options, context)
                : SpikeClock.settle(Optional.empty(), options, times.toString(), context);
        int[] counts = count(clusters, context.part(0, 0.3, "Reading spikes"));
        int[] ids =
                IntStream.range(0, counts.length).filter(id -> counts[id] > 0).toArray();
        Limits.units(ids.length, "Check " + clusters + ".");
        double[][] trains = new double[counts.length][];
        Arrays.stream(ids).forEach(id -> trains[id] = new double[counts[id]]);
        boolean whole = fill(trains, times, clusters, context.part(0.3, 0.9, "Reading spikes"));
        if (samples && !whole && options.timeUnit == SpikeOptions.TimeUnit.AUTO) {
            throw new BadInputException(
                    "%s holds fractions, where Phy has sample numbers. Say what they are with %s.",
                    times, SpikeOptions.TIME_UNIT);
        }
        SpikeCollector spikes = new SpikeCollector(folder.toString());
        Map<Integer, Integer> units = new HashMap<>();
        for (int id : ids) {
            units.put(id - 1, spikes.units().unit(Integer.toString(id - 1)));
            spikes.put(0, units.get(id - 1), trains[id]);
        }
        PhyClusters.describe(folder, clusters, units, spikes.units(), context);
        return spikes.finish(clock, options, context);
    }

    private static SpikeClock clock(Path folder, SpikeOptions options, Context context) {
        OptionalDouble stated = file(folder, "params.py").stream()
                .flatMapToDouble(path -> rate(path).stream())
                .findFirst();
        if (stated.isPresent()) {
            return FileClock.settle(
                    SpikeClock.ofSamples(stated.getAsDouble()), options, "The params.py of " + folder, context);
        }
        if (options.samplingRate.isEmpty() && FileClock.leftToFile(options)) {
            throw new BadInputException(
                    "%s has no params.py with a plain number for sample_rate, and its times count samples."
                            + " Give %s, in Hz.",
                    folder, SpikeOptions.SAMPLING_RATE);
        }
        return SpikeClock.settle(Optional.of(TimeScale.STEPS), options, folder.toString(), context);
    }

    /** The file is Python, and is only ever searched. */
    private static OptionalDouble rate(Path params) {
        double rate = Double.NaN;
        try (Records records = new Records(new TextFile(params, CsvOptions.DETECT), '\n', Context.silent())) {
            while (records.next()) {
                if (records.text(0).matches("sample_rate\\b.*")) {
                    Matcher matcher = RATE.matcher(records.text(0));
                    rate = matcher.matches() ? Numbers.parse(matcher.group(1).replace("_", "")) : Double.NaN;
                }
            }
        }
        return rate > 0 && Double.isFinite(rate) ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    static Npy list(Path path) {
        Npy array = Npy.open(path);
        if (Arrays.stream(array.shape()).filter(side -> side > 1).count() > 1) {
            array.close();
            throw new BadInputException(
                    "%s has the shape %s, and must have one number for each spike.",
                    path, Arrays.toString(array.shape()));
        }
        return array;
    }

    /** The spikes of each cluster, at its number plus one, since −1 marks those without. */
    private static int[] count(Path clusters, Context context) {
        int[] counts = new int[1024];
        double[] chunk = new double[Npy.CHUNK];
        try (Npy array = list(clusters)) {
            Limits.memory(8.0 * array.size(), "Reading " + Words.count(array.size(), "spike"), "Split the recording");
            for (int done = 0; done < array.size(); ) {
                int count = array.read(chunk);
                for (int at = 0; at < count; at++) {
                    int slot = slot(chunk[at]);
                    if (slot < 0) {
                        throw new BadInputException(
                                "%s holds %s, which is no cluster's number. Check that the file is whole.",
                                clusters, Numbers.format(chunk[at]));
                    }
                    if (slot >= counts.length) {
                        counts = Arrays.copyOf(counts, 2 * slot);
                    }
                    counts[slot]++;
                }
                done += count;
                context.work().progress((double) done / array.size());
            }
        }
        return counts;
    }

    /** In an unsigned array, −1 is the largest number. */
    private static int slot(double id) {
        int whole = (int) id;
        if (whole == id && whole >= -1 && whole < LARGEST_ID) {
            return whole + 1;
        }
        return id == 0xFFFFFFFFL || id == 0x1p64 ? 0 : -1;
    }

    /** Tells whether all times are whole numbers. */
    private static boolean fill(double[][] trains, Path times, Path clusters, Context context) {
        int[] filled = new int[trains.length];
        double[] ticks = new double[Npy.CHUNK];
        double[] ids = new double[Npy.CHUNK];
        boolean whole = true;
        try (Npy when = list(times);
                Npy whose = list(clusters)) {
            if (when.size() != whose.size()) {
                throw new BadInputException(
                        "%s has %,d spikes, but %s has %,d. They are not from the same sorting.",
                        times, when.size(), clusters, whose.size());
            }
            for (int done = 0; done < when.size(); ) {
                int count = Math.min(when.read(ticks), whose.read(ids));
                for (int at = 0; at < count; at++) {
                    if (!(Math.abs(ticks[at]) < 0x1p53)) {
                        throw new BadInputException(
                                "Spike %,d of %s is at %s, which is no time.", done + at + 1, times, ticks[at]);
                    }
                    int slot = slot(ids[at]);
                    trains[slot][filled[slot]++] = ticks[at];
                    whole &= ticks[at] == (long) ticks[at];
                }
                done += count;
                context.work().progress((double) done / when.size());
            }
        }
        return whole;
    }
}
