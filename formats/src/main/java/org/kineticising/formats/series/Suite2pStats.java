package org.kineticising.formats.series;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.file.PickleParser;
import org.kineticising.formats.file.Pickled;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** What Suite2p notes of its regions and of its run, in a folder or in its MATLAB file. */
public final class Suite2pStats {
    private Suite2pStats() {}

    /**
     * A region's middle, in pixels.
     *
     * @param plane NaN unless the combined view holds several
     * @param merged whether it has become part of another region
     */
    public record Stat(double x, double y, double plane, boolean merged) {}

    /** A plane's settings. The newer versions keep them in three files. */
    record Settings(List<Pickled> dictionaries) {
        static Settings of(Path folder, Context context) {
            return new Settings(Stream.of("settings", "db", "ops")
                    // ops.npy repeats the other two, among its images.
                    .filter(name -> !name.equals("ops")
                            || Stream.of("settings", "db")
                                    .anyMatch(
                                            other -> Suite2p.file(folder, other).isEmpty()))
                    .flatMap(name -> objects(folder, name, "frame rate", context).stream())
                    .toList());
        }

        /** NaN if it is not there. */
        double number(String key) {
            return dictionaries.stream()
                    .map(dictionary -> dictionary.get(key).numbers())
                    .filter(numbers -> numbers.length == 1)
                    .mapToDouble(numbers -> numbers[0])
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    /** The traces can do without these files, so one that cannot be read only draws a warning. */
    private static List<Pickled> objects(Path folder, String name, String use, Context context) {
        try {
            return Suite2p.file(folder, name)
                    .map(file -> PickleParser.objects(file, context))
                    .orElse(List.of());
        } catch (BadInputException unreadable) {
            context.warn("%s So it gave no %s.", unreadable.wording(), use);
            return List.of();
        }
    }

    /** Empty if the folder has no stat.npy that fits its traces. */
    static List<Stat> of(Path folder, int regions, Settings settings, Context context) {
        List<Pickled> stats = objects(folder, "stat", "positions", context);
        if (!stats.isEmpty() && stats.size() != regions) {
            context.warn(
                    "In %s, stat.npy has %s and F.npy has %,d, so no positions were read. Save them again in Suite2p.",
                    folder, Words.count(stats.size(), "region"), regions);
        }
        // A mesoscope's planes are strips of one field, each with its own corner.
        double left = settings.number("dx");
        double top = settings.number("dy");
        boolean strip = Double.isFinite(left + top) && !folder.endsWith("combined");
        return of(
                        key -> stats.stream()
                                .map(stat -> stat.get(key).numbers())
                                .toList(),
                        regions,
                        folder.toString(),
                        context)
                .stream()
                .map(stat -> strip ? new Stat(stat.x + left, stat.y + top, stat.plane, stat.merged) : stat)
                .toList();
    }

    /** @param field for a key of "stat", the numbers of each region */
    public static List<Stat> of(Function<String, List<double[]>> field, int regions, String file, Context context) {
        List<double[]> middles = field.apply("med");
        if (middles.size() != regions) {
            return List.of();
        }
        // "inmerge" is reset whenever the folder is opened, but a merged region keeps the list of its parts.
        Set<Double> parts = field.apply("imerge").stream()
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .collect(Collectors.toSet());
        List<double[]> planes = field.apply("iplane");
        boolean tiled =
                planes.stream().flatMapToDouble(Arrays::stream).distinct().count() > 1;
        if (tiled) {
            context.warn(
                    "%s lays its planes side by side, so its positions are not the cells' and were not read. Read the"
                            + " folder that holds plane0.",
                    file);
        }
        return IntStream.range(0, regions)
                .mapToObj(row -> {
                    double[] middle = tiled || middles.get(row).length < 2
                            ? new double[] {Double.NaN, Double.NaN}
                            : middles.get(row);
                    double plane = tiled && row < planes.size() && planes.get(row).length == 1
                            ? planes.get(row)[0]
                            : Double.NaN;
                    return new Stat(middle[1], middle[0], plane, parts.contains((double) row));
                })
                .toList();
    }
}
