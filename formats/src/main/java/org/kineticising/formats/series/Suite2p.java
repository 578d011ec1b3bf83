package org.kineticising.formats.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.Matrix;
import org.kineticising.formats.file.Npy;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/**
 * Suite2p's output: for each plane, the fluorescence of each region and of the neuropil around it, and which regions
 * are cells. Its settings and positions are pickled, and are never opened.
 */
public final class Suite2p {
    private static final Pattern PLANE = Pattern.compile("plane\\d+");
    private static final Pattern MEMBER =
            Pattern.compile("(F|Fneu|iscell|spks|stat|ops|db|settings|redcell)\\.npy(\\.gz)?");

    private Suite2p() {}

    /** Each matrix has a row for each region. */
    public record Plane(String name, Matrix traces, Optional<Matrix> neuropil, Optional<Matrix> cells) {}

    private record Region(Plane plane, int row) {}

    /** Whether a file of this name means something else without those beside it. */
    public static boolean needsItsFolder(String name) {
        return MEMBER.matcher(name).matches();
    }

    /** The planes that a path stands for, or none. A plane's folder is that plane, but a file in it is all. */
    public static List<Path> planes(Path path) {
        if (Files.isRegularFile(path)) {
            Path folder = path.toAbsolutePath().normalize().getParent();
            if (!MEMBER.matcher(path.getFileName().toString()).matches()
                    || file(folder, "F").isEmpty()
                    || file(folder, "Fneu").or(() -> file(folder, "iscell")).isEmpty()) {
                return List.of();
            }
            return PLANE.matcher(String.valueOf(folder.getFileName())).matches()
                    ? planes(folder.getParent())
                    : List.of(folder);
        }
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        if (file(path, "F").isPresent()) {
            return List.of(path);
        }
        Path inner = Files.isDirectory(path.resolve("suite2p")) ? path.resolve("suite2p") : path;
        // A plane that was skipped, such as the flyback, has a folder but no traces.
        List<Path> planes = TextFile.list(inner).stream()
                .filter(PLANE.asMatchPredicate())
                .map(inner::resolve)
                .filter(plane -> file(plane, "F").isPresent())
                .toList();
        return planes.isEmpty() && file(inner.resolve("combined"), "F").isPresent()
                ? List.of(inner.resolve("combined"))
                : planes;
    }

    private static Optional<Path> file(Path folder, String array) {
        return Stream.of(".npy", ".npy.gz")
                .map(ending -> folder.resolve(array + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** If the path is spks.npy, the deconvolved traces are read in place of the fluorescence. */
    public static Levels read(Path path, List<Path> folders, SeriesSettings options, Context context) {
        boolean deconvolved = String.valueOf(path.getFileName()).startsWith("spks.npy");
        List<Plane> planes = new ArrayList<>();
        for (Path folder : folders) {
            Path traces = file(folder, deconvolved ? "spks" : "F")
                    .orElseThrow(() -> new BadInputException("%s has no spks.npy.", folder));
            boolean subtract = !deconvolved && options.neuropil() > 0;
            if (subtract && file(folder, "Fneu").isEmpty()) {
                context.warn(
                        "%s has no Fneu.npy, so the neuropil, which makes neighbours seem connected, stays in.",
                        folder);
            }
            if (!options.allRegions() && file(folder, "iscell").isEmpty()) {
                context.warn("%s has no iscell.npy, so all its regions were taken for cells.", folder);
            }
            planes.add(new Plane(
                    String.valueOf(folder.getFileName()),
                    Npy.matrix(traces),
                    file(folder, "Fneu").filter(found -> subtract).map(Npy::matrix),
                    file(folder, "iscell").map(Npy::matrix)));
            context.work().checkCancelled();
        }
        return combine(
                deconvolved ? "Suite2p folder, deconvolved" : "Suite2p folder",
                path.toString(),
                planes,
                options,
                context);
    }

    public static Levels combine(
            String format, String name, List<Plane> planes, SeriesSettings options, Context context) {
        UnitInfo info = new UnitInfo();
        List<Region> regions = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (Plane plane : planes) {
            check(plane, name);
            for (int row = 0; row < plane.traces.rows(); row++) {
                int unit = info.unit((planes.size() > 1 ? plane.name + "_" : "") + row);
                boolean isCell = plane.cells.isEmpty() || plane.cells.get().get(row, 0) != 0;
                if (plane.cells.isPresent()) {
                    info.set(unit, UnitInfo.QUALITY, isCell ? "cell" : "not cell");
                    info.set(
                            unit,
                            "probability",
                            plane.cells.get().columns() > 1 ? plane.cells.get().get(row, 1) : Double.NaN);
                }
                if (isCell || options.allRegions()) {
                    regions.add(new Region(plane, row));
                    columns.add(Column.number(info.name(unit)));
                } else {
                    info.leaveOut(unit);
                }
            }
        }
        if (regions.isEmpty()) {
            throw new BadInputException(
                    "No region of %s is marked as a cell. %s reads them all.", name, FileKeys.ALL_REGIONS);
        }
        if (regions.size() < info.size()) {
            context.warn(
                    "Left out %s that Suite2p does not count as cells. %s keeps them.",
                    Words.count(info.size() - regions.size(), "region"), FileKeys.ALL_REGIONS);
        }
        int frames = frames(regions, name, context);
        Table table = new ComputedTable(
                        columns,
                        frames,
                        (frame, cells) -> cells.numbers(regions.size(), unit -> {
                            Region region = regions.get(unit);
                            Optional<Matrix> neuropil = region.plane.neuropil;
                            return region.plane.traces.get(region.row, frame)
                                    - (neuropil.isPresent()
                                            ? options.neuropil()
                                                    * neuropil.get().get(region.row, frame)
                                            : 0);
                        }))
                .named(name);
        boolean subtracted = options.neuropil() > 0 && planes.stream().anyMatch(plane -> plane.neuropil.isPresent());
        return Levels.inColumns(
                format
                        + (planes.size() > 1 ? ", " + planes.size() + " planes" : "")
                        + (subtracted ? ", less " + Numbers.format(options.neuropil()) + " of the neuropil" : ""),
                table,
                "cell",
                Optional.of(info));
    }

    private static void check(Plane plane, String name) {
        Matrix traces = plane.traces;
        if (traces.columns() == 0 && traces.rows() > 0
                || plane.neuropil
                        .filter(other -> other.rows() != traces.rows() || other.columns() != traces.columns())
                        .isPresent()
                || plane.cells
                        .filter(other -> other.rows() != traces.rows() || other.columns() == 0)
                        .isPresent()) {
            throw new BadInputException(
                    "In %s, F, Fneu and iscell of %s are empty or differ in size. Run Suite2p again.",
                    name, plane.name);
        }
        SeriesTable.limit(traces.rows());
    }

    /** A recording may stop in the middle of a sweep through the planes. */
    private static int frames(List<Region> regions, String name, Context context) {
        int[] lengths = regions.stream()
                .mapToInt(region -> region.plane.traces.columns())
                .distinct()
                .sorted()
                .toArray();
        int longest = lengths[lengths.length - 1];
        if (longest > lengths[0]) {
            context.warn(
                    "The planes of %s have from %,d to %,d frames, and were all cut to the shortest.",
                    name, lengths[0], longest);
        }
        return lengths[0];
    }
}
