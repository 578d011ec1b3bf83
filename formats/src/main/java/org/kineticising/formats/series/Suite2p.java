package org.kineticising.formats.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.Matrix;
import org.kineticising.formats.file.Npy;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.formats.series.Suite2pStats.Stat;
import org.kineticising.steps.data.NaturalOrder;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * Suite2p's output: for each plane, the fluorescence of each region and of the neuropil around it, and which regions
 * are cells. Its settings and positions are pickled, and are read as data.
 */
public final class Suite2p {
    private static final Pattern PLANE = Pattern.compile("plane\\d+");
    private static final Pattern MEMBER =
            Pattern.compile("(F|Fneu|iscell|spks|stat|ops|db|settings|redcell)\\.npy(\\.gz)?");
    private static final double CELL_PROBABILITY = 0.5;

    private static final double DEFAULT_RATE = 10;

    private Suite2p() {}

    /** Each matrix has a row for each region, and so have the stats unless they are empty. */
    public record Plane(
            String name, Matrix traces, Optional<Matrix> neuropil, Optional<Matrix> cells, List<Stat> stats) {}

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

    static Optional<Path> file(Path folder, String array) {
        return Stream.of(".npy", ".npy.gz")
                .map(ending -> folder.resolve(array + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** If the path is spks.npy, the deconvolved traces are read in place of the fluorescence. */
    public static Levels read(Path path, List<Path> folders, SeriesSettings options, Context context) {
        boolean deconvolved = String.valueOf(path.getFileName()).startsWith("spks.npy");
        List<Plane> planes = new ArrayList<>();
        Set<Double> rates = new HashSet<>();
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
            Matrix levels = Npy.matrix(traces);
            Suite2pStats.Settings settings = Suite2pStats.Settings.of(folder, context);
            rates.add(settings.number("fs"));
            planes.add(new Plane(
                    String.valueOf(folder.getFileName()),
                    levels,
                    file(folder, "Fneu").filter(found -> subtract).map(Npy::matrix),
                    file(folder, "iscell").map(Npy::matrix),
                    Suite2pStats.of(folder, levels.rows(), settings, context)));
            context.work().checkCancelled();
        }
        rates.remove(Double.NaN);
        if (rates.size() > 1 && options.series().frameRate.isEmpty()) {
            throw new BadInputException(
                    "The planes of %s state different frame rates. Give the right one with %s.",
                    path, PatternOptions.FRAME_RATE);
        }
        return combine(
                deconvolved ? "Suite2p folder, deconvolved" : "Suite2p folder",
                path.toString(),
                curated(planes, folders, context),
                rates.stream().findFirst().orElse(Double.NaN),
                options,
                context);
    }

    /** Suite2p's window saves a choice only in the folder that it has open, which may be that of the combined view. */
    private static List<Plane> curated(List<Plane> planes, List<Path> folders, Context context) {
        Path first = folders.get(0).toAbsolutePath().normalize();
        Optional<Path> file = PLANE.matcher(String.valueOf(first.getFileName())).matches()
                ? file(first.resolveSibling("combined"), "iscell")
                : Optional.empty();
        if (file.isEmpty() || planes.stream().anyMatch(plane -> plane.cells.isEmpty())) {
            return planes;
        }
        Map<String, Integer> offsets = new HashMap<>();
        int regions = 0;
        for (Path folder : planes(first.getParent()).stream()
                .sorted(Comparator.comparing(Path::toString, NaturalOrder.NAMES))
                .toList()) {
            offsets.put(String.valueOf(folder.getFileName()), regions);
            regions += file(folder, "iscell").map(Npy::matrix).map(Matrix::rows).orElse(0);
        }
        Matrix combined = Npy.matrix(file.get());
        if (combined.rows() != regions || combined.columns() == 0) {
            context.warn(
                    "The combined view has %s and the planes have %,d, so the planes' own choice of cells was used. If"
                            + " you chose or merged cells in the combined view, read %s.",
                    Words.count(combined.rows(), "region"), regions, file.get().getParent());
            return planes;
        }
        int disputed = 0;
        List<Plane> curated = new ArrayList<>();
        for (Plane plane : planes) {
            check(plane, first.toString());
            Matrix own = plane.cells.orElseThrow();
            double[] values = new double[2 * own.rows()];
            for (int row = 0; row < own.rows(); row++) {
                boolean here = own.get(row, 0) != 0;
                boolean there = combined.get(offsets.get(plane.name) + row, 0) != 0;
                double probability = own.columns() > 1 ? own.get(row, 1) : Double.NaN;
                // Both start as the classifier's choice, so the one that departs from it is the user's.
                boolean untouched = Double.isNaN(probability) || here == probability > CELL_PROBABILITY;
                values[2 * row] = (untouched ? there : here) ? 1 : 0;
                values[2 * row + 1] = probability;
                disputed += here == there ? 0 : 1;
            }
            Matrix cells = new Matrix(own.name(), own.rows(), 2, values, false);
            curated.add(new Plane(plane.name, plane.traces, plane.neuropil, Optional.of(cells), plane.stats));
        }
        if (disputed > 0) {
            context.warn(
                    "The combined view and the planes disagree on whether %s cells. For each, the choice that differs"
                            + " from the classifier's was taken for yours.",
                    Words.count(disputed, "region") + (disputed == 1 ? " is among the" : " are"));
        }
        return curated;
    }

    /** Suite2p's window saves a choice of cells in iscell.npy, and leaves the Fall.mat beside it as it was. */
    public static Matrix latestChoice(Path matlabFile, Matrix stored, Context context) {
        Optional<Matrix> beside = String.valueOf(matlabFile.getFileName()).startsWith("Fall.mat")
                ? file(matlabFile.toAbsolutePath().getParent(), "iscell").map(Npy::matrix)
                : Optional.empty();
        if (beside.isEmpty() || stored.columns() == 0) {
            return stored;
        }
        Matrix latest = beside.get();
        if (latest.rows() != stored.rows() || latest.columns() == 0) {
            context.warn(
                    "%s has %s and the iscell.npy beside it has %,d, so it may be out of date. Read its folder, or save"
                            + " it again in Suite2p.",
                    matlabFile, Words.count(stored.rows(), "region"), latest.rows());
            return stored;
        }
        long changed = IntStream.range(0, stored.rows())
                .filter(row -> (stored.get(row, 0) != 0) != (latest.get(row, 0) != 0))
                .count();
        if (changed > 0) {
            context.warn(
                    "%s and the iscell.npy beside it disagree on %s. Followed iscell.npy, where Suite2p saves your"
                            + " choice of cells.",
                    matlabFile, Words.count(changed, "region"));
        }
        return latest;
    }

    /**
     * @param rate a plane's frames a second, or NaN
     */
    public static Levels combine(
            String format, String name, List<Plane> planes, double rate, SeriesSettings options, Context context) {
        ImagedCells cells = new ImagedCells("Suite2p", options);
        List<Plane> used = new ArrayList<>();
        for (Plane plane : planes) {
            check(plane, name);
            for (int row = 0; row < plane.traces.rows(); row++) {
                int unit = add(cells, plane, row, planes.size() > 1, options.neuropil());
                if (cells.info.isUsed(unit)) {
                    used.add(plane);
                }
            }
        }
        if (rate == DEFAULT_RATE && options.series().frameRate.isEmpty()) {
            context.warn(
                    "%s states %.0f frames a second, which is Suite2p's default. If that is not your rate for one"
                            + " plane, give %s.",
                    name, rate, PatternOptions.FRAME_RATE);
        }
        boolean subtracted = options.neuropil() > 0 && planes.stream().anyMatch(plane -> plane.neuropil.isPresent());
        return cells.levels(
                format
                        + (planes.size() > 1 ? ", " + planes.size() + " planes" : "")
                        + (subtracted ? ", less " + Numbers.format(options.neuropil()) + " of the neuropil" : ""),
                name,
                ImagedCells.shortest(used.stream().mapToInt(plane -> plane.traces.columns()), name, context),
                ImagedCells.clock(0, rate),
                context);
    }

    private static int add(ImagedCells cells, Plane plane, int row, boolean several, double share) {
        Optional<Stat> stat = plane.stats.isEmpty() ? Optional.empty() : Optional.of(plane.stats.get(row));
        boolean merged = stat.filter(Stat::merged).isPresent();
        int unit = cells.add(
                (several ? plane.name + "_" : "") + row,
                plane.cells.map(choice -> choice.get(row, 0) != 0 && !merged),
                frame -> plane.traces.get(row, frame)
                        - (plane.neuropil.isPresent()
                                ? share * plane.neuropil.get().get(row, frame)
                                : 0));
        cells.info.set(unit, UnitInfo.QUALITY, merged ? "merged into another" : "");
        plane.cells
                .filter(choice -> choice.columns() > 1)
                .ifPresent(choice -> cells.info.set(unit, "probability", choice.get(row, 1)));
        stat.ifPresent(known -> ImagedCells.place(cells.info, unit, known.x(), known.y()));
        stat.ifPresent(known -> cells.info.set(unit, UnitInfo.PLANE, known.plane()));
        cells.info.set(unit, UnitInfo.PLANE, several ? plane.name.replace("plane", "") : "");
        return unit;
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
}
