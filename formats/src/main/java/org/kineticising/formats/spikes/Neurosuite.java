package org.kineticising.formats.spikes;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * A session of Neurosuite or KlustaKwik. For each shank, {@code .res} lists the spikes' samples and {@code .clu} their
 * clusters, after a line with the number of those. The rate is in the session's XML.
 *
 * @param base the files' path without their endings
 */
public record Neurosuite(Path base) {
    private static final Pattern MEMBER = Pattern.compile("(.+)\\.(res|clu)\\.(\\d{1,4})(\\.gz)?");
    /** The XML is only ever searched. Other sections have rates of their own. */
    private static final Pattern RATE = Pattern.compile(
            "<acquisitionSystem>(?:[^<]|<(?!/acquisitionSystem)){0,1000}?<samplingRate>([^<]{1,30})</samplingRate>");

    private static final int LONGEST_HEAD = 1 << 16;

    /** The session in a folder, or that to which a file belongs. */
    public static Optional<Neurosuite> find(Path path) {
        if (Files.isRegularFile(path)) {
            String name = path.getFileName().toString();
            Matcher member = MEMBER.matcher(name);
            return member.matches() || name.endsWith(".xml")
                    ? Optional.of(new Neurosuite(path.resolveSibling(
                                    member.matches() ? member.group(1) : name.replaceFirst("\\.xml$", ""))))
                            .filter(session -> !session.shanks().isEmpty())
                    : Optional.empty();
        }
        List<String> bases =
                members(path).map(member -> member.group(1)).distinct().toList();
        if (bases.size() > 1) {
            throw new BadInputException(
                    "%s holds several Neurosuite sessions: %s. Give the .xml file of each that you want.",
                    path, Words.list(bases));
        }
        return bases.stream().findFirst().map(base -> new Neurosuite(path.resolve(base)));
    }

    private static Stream<Matcher> members(Path folder) {
        return Files.isDirectory(folder)
                ? TextFile.list(folder).stream().map(MEMBER::matcher).filter(Matcher::matches)
                : Stream.empty();
    }

    private List<String> shanks() {
        return members(base.toAbsolutePath().getParent())
                .filter(member -> member.group(1).equals(base.getFileName().toString()))
                .map(member -> member.group(3))
                .distinct()
                .toList();
    }

    private Optional<Path> file(String ending) {
        return PhyFolder.file(base.toAbsolutePath().getParent(), base.getFileName() + "." + ending);
    }

    public SpikesTable read(SpikeOptions options, Context context) {
        String name = base.toString();
        SpikeClock clock = file("xml")
                .flatMap(Neurosuite::clock)
                .map(stated -> FileClock.settle(stated, options, name + ".xml", context))
                .orElseGet(() -> SpikeClock.settle(Optional.of(TimeScale.STEPS), options, name, context));
        SpikeCollector spikes = new SpikeCollector(name);
        List<String> shanks = shanks();
        for (int done = 0; done < shanks.size(); done++) {
            double share = 1.0 / shanks.size();
            shank(shanks.get(done), spikes, context.part(done * share, (done + 1) * share));
        }
        return spikes.finish(clock, options, context);
    }

    private static Optional<SpikeClock> clock(Path xml) {
        Input input = Input.of(xml);
        Matcher rate = RATE.matcher(input.guard(() -> {
            try (InputStream stream = input.open()) {
                return new String(stream.readNBytes(LONGEST_HEAD), StandardCharsets.ISO_8859_1);
            }
        }));
        double hertz = rate.find() ? Numbers.parse(rate.group(1).strip()) : Double.NaN;
        return hertz >= 1 && Double.isFinite(hertz) ? Optional.of(SpikeClock.ofSamples(hertz)) : Optional.empty();
    }

    private Records lines(String ending, Context context) {
        Path path = file(ending)
                .orElseThrow(() -> new BadInputException(
                        "%s.%s is missing. Each shank needs a .res and a .clu file.", base, ending));
        return new Records(new TextFile(path, CsvOptions.DETECT), '\n', context);
    }

    private void shank(String shank, SpikeCollector spikes, Context context) {
        try (Records times = lines("res." + shank, context);
                Records clusters = lines("clu." + shank, context.quiet())) {
            Map<Long, Integer> units = new HashMap<>();
            long count = 0;
            clusters.next();
            for (boolean more = times.next(); more | clusters.next(); more = times.next()) {
                if (!more || clusters.line() != times.line() + 1) {
                    throw new BadInputException(
                            "The .res and .clu files of shank %s of %s differ in their numbers of spikes. One is cut"
                                    + " short, or they are not from the same sorting.",
                            shank, base);
                }
                int unit = units.computeIfAbsent(whole(clusters), cluster -> describe(spikes.units(), shank, cluster));
                spikes.add(0, unit, whole(times));
                if (++count % (1 << 16) == 0) {
                    Limits.memory(spikes.bytes(), "Reading " + base, "Split the recording");
                }
            }
        }
    }

    private static long whole(Records line) {
        double number = line.number(0);
        if (!(number >= 0 && number < 0x1p53 && number == Math.rint(number))) {
            throw line.fault("Each line must hold one whole number.");
        }
        return (long) number;
    }

    /** Cluster 0 holds artefacts, and 1 the spikes that could not be sorted. */
    private static int describe(UnitInfo info, String shank, long cluster) {
        Limits.units(info.size() + 1L, "Check that no .res file was saved as .clu.");
        int unit = info.unit(shank + "_" + cluster);
        info.set(unit, UnitInfo.QUALITY, cluster == 0 ? "noise" : cluster == 1 ? SpikeCollector.UNASSIGNED : "");
        info.set(unit, "shank", shank);
        info.set(unit, "cluster", cluster);
        return unit;
    }
}
