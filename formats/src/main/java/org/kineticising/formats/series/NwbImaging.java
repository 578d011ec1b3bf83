package org.kineticising.formats.series;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.Matrix;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.read.series.SeriesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** One RoiResponseSeries of an NWB file, or one for each plane, with what the file says of their regions. */
final class NwbImaging {
    private static final int DEEPEST = 4;
    private static final Pattern NO_CELLS = Pattern.compile("(?i)neuropil|deconv|background|baseline|chan2");

    private static final Pattern PLANE = Pattern.compile("(?i)[_ ]?plane[_ ]?(\\d{1,4})");

    /** @param rows the rows of the table of regions that the traces' columns belong to */
    private record Plane(
            Group series,
            NwbRegions regions,
            int[] rows,
            Matrix traces,
            Optional<Matrix> neuropil,
            Optional<IntToDoubleFunction> clock) {
        int number() {
            return PLANE.matcher(path(series))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .findFirst()
                    .orElse(0);
        }

        double time(int frame) {
            return clock.map(known -> known.applyAsDouble(frame)).orElse(0.0);
        }

        /** Suite2p fills up a plane that is short of the others with zeros. */
        int frames() {
            int frames = traces.rows();
            while (regions.areSuite2ps() && frames > 1 && isBlank(frames - 1)) {
                frames--;
            }
            return frames;
        }

        private boolean isBlank(int frame) {
            return IntStream.range(0, rows.length).allMatch(region -> traces.get(frame, region) == 0);
        }
    }

    private NwbImaging() {}

    static List<Group> series(Group root) {
        return groups(root)
                .filter(group -> Hdf.dataset(group, "data").isPresent()
                        && Hdf.dataset(group, "rois").isPresent())
                .toList();
    }

    private static Stream<Group> groups(Group root) {
        return Stream.of("processing", "acquisition")
                .flatMap(top -> Hdf.group(root, top).stream())
                .flatMap(top -> below(top, DEEPEST));
    }

    private static Stream<Group> below(Group group, int depth) {
        return Stream.concat(
                Stream.of(group),
                Hdf.groups(group).filter(child -> depth > 0).flatMap(child -> below(child, depth - 1)));
    }

    private static String path(Group group) {
        return group.getPath().replaceAll("^/|/$", "");
    }

    /** What the planes of one recording have in common. */
    private static String kind(Group series) {
        return PLANE.matcher(path(series)).replaceAll("").replaceAll("/+$", "");
    }

    /**
     * The one that the user named, or else the only one of cells, or the only one of those that is ΔF/F. Series whose
     * names differ only in the number of a plane count as one.
     */
    private static List<Group> choose(Group root, String wanted, String name) {
        List<Group> all = series(root);
        boolean one = all.stream().map(NwbImaging::kind).distinct().count() == 1;
        String ending = "/" + wanted.replaceAll("^/|/$", "");
        List<Group> fitting = all.stream()
                .filter(group -> wanted.isEmpty()
                        ? one || !NO_CELLS.matcher(path(group)).find()
                        : ("/" + path(group)).endsWith(ending) || ("/" + kind(group)).endsWith(ending))
                .toList();
        List<Group> relative = fitting.stream()
                .filter(group -> wanted.isEmpty() && path(group).contains("DfOverF"))
                .toList();
        return Stream.of(fitting, relative)
                .filter(some -> some.stream().map(NwbImaging::kind).distinct().count() == 1)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Choose the traces of %s with %s: %s.",
                        name,
                        FileKeys.VARIABLE,
                        Words.list(all.stream().map(NwbImaging::kind).distinct().toList())));
    }

    private static Plane plane(Group root, Group series, String name, SeriesSettings options) {
        Dataset rois = Hdf.dataset(series, "rois").orElseThrow();
        int[] rows = Arrays.stream(Hdf.numbers(rois)).mapToInt(row -> (int) row).toArray();
        SeriesTable.limit(rows.length);
        NwbRegions regions = new NwbRegions(groups(root)
                .filter(group -> Long.toString(group.getAddress()).equals(Hdf.attribute(rois, "table")))
                .findFirst());
        Optional<Matrix> neuropil = Hdf.group(root, path(series).replace("/Fluorescence/", "/Neuropil/"))
                .filter(other -> regions.areSuite2ps()
                        && options.neuropil() > 0
                        && !path(other).equals(path(series)))
                .map(other -> matrix(other, rows.length, name));
        Matrix traces = matrix(series, rows.length, name);
        return new Plane(series, regions, rows, traces, neuropil, clock(series, traces.rows(), name));
    }

    static Levels read(Group root, String name, SeriesSettings options, Context context) {
        List<Plane> planes = choose(root, options.part().strip(), name).stream()
                .map(series -> plane(root, series, name, options))
                .sorted(Comparator.<Plane>comparingDouble(plane -> plane.traces.rows() == 0 ? 0 : plane.time(0))
                        .thenComparing(Plane::number))
                .toList();
        Plane first = planes.get(0);
        boolean several = planes.size() > 1;
        int frames = ImagedCells.shortest(
                planes.stream().mapToInt(plane -> several ? plane.frames() : plane.traces.rows()), name, context);
        ImagedCells cells = new ImagedCells("the file", options);
        Map<NwbRegions, Optional<double[][]>> middles = new HashMap<>();
        // Suite2p writes a spacing of 2 microns whatever the microscope's.
        double pixelSize = first.regions.areSuite2ps() ? Double.NaN : pixelSize(root);
        for (Plane plane : planes) {
            requireTogether(first, plane, frames, name);
            int from = cells.info.size();
            add(plane, several ? "plane" + plane.number() + "_" : "", cells, name, options.neuropil());
            Optional<double[][]> known = middles.computeIfAbsent(plane.regions, regions -> regions.middles(context));
            for (int index = 0; index < plane.rows.length; index++) {
                int unit = from + index;
                int row = plane.rows[index];
                known.ifPresent(xy -> ImagedCells.place(cells.info, unit, xy[0][row], xy[1][row]));
                cells.info.set(unit, UnitInfo.PIXEL_SIZE, known.isPresent() ? pixelSize : Double.NaN);
                cells.info.set(unit, UnitInfo.PLANE, several ? planes.indexOf(plane) : Double.NaN);
            }
        }
        return cells.levels(
                "NWB, " + (several ? kind(first.series) + ", " + planes.size() + " planes" : path(first.series))
                        + (first.neuropil.isPresent()
                                ? ", less " + Numbers.format(options.neuropil()) + " of the neuropil"
                                : ""),
                name,
                frames,
                first.clock,
                context);
    }

    /** The planes of one sweep follow each other within a frame. */
    private static void requireTogether(Plane first, Plane plane, int frames, String name) {
        if (frames > 1
                && IntStream.of(0, frames - 1)
                        .anyMatch(frame -> Math.abs(plane.time(frame) - first.time(frame))
                                > (first.time(frames - 1) - first.time(0)) / (frames - 1))) {
            throw new BadInputException(
                    "In %s, %s and %s were not recorded together. Choose one with %s.",
                    name, path(first.series), path(plane.series), FileKeys.VARIABLE);
        }
    }

    private static void add(Plane plane, String prefix, ImagedCells cells, String name, double share) {
        Optional<double[]> ids = plane.regions.numbers("id");
        Optional<IntPredicate> accepted = plane.regions.cells();
        for (int index = 0; index < plane.rows.length; index++) {
            int own = index;
            int row = plane.rows[index];
            int known = cells.info.size();
            int unit = cells.add(
                    prefix + Numbers.format(ids.map(all -> all[row]).orElse((double) row)),
                    accepted.map(cell -> cell.test(row)),
                    frame -> plane.traces.get(frame, own)
                            - (plane.neuropil.isPresent()
                                    ? share * plane.neuropil.get().get(frame, own)
                                    : 0));
            if (unit != known) {
                throw new BadInputException("%s lists region %d twice in %s.", name, row, path(plane.series));
            }
        }
    }

    private static Matrix rowsOf(Dataset data, String name) {
        double[] values = Hdf.numbers(data);
        int rows = data.getDimensions()[0];
        return new Matrix(name, rows, values.length / Math.max(1, rows), values, false);
    }

    /** A row for each frame, as the format asks. Some writers have it the other way round. */
    private static Matrix matrix(Group series, int regions, String name) {
        Dataset data = Hdf.dataset(series, "data").orElseThrow();
        Matrix stored = rowsOf(data, name);
        if (data.getDimensions().length > 2 || stored.columns() != regions && stored.rows() != regions) {
            throw new BadInputException(
                    "In %s, the data of %s do not match its %s.", name, path(series), Words.count(regions, "region"));
        }
        double factor = Numbers.parse(Hdf.attribute(data, "conversion"));
        double offset = Numbers.parse(Hdf.attribute(data, "offset"));
        double[] values = stored.values();
        Arrays.setAll(
                values, at -> values[at] * (Double.isNaN(factor) ? 1 : factor) + (Double.isNaN(offset) ? 0 : offset));
        return stored.columns() == regions ? stored : stored.transposed();
    }

    private static Optional<IntToDoubleFunction> clock(Group series, int frames, String name) {
        Optional<double[]> stamps = Hdf.dataset(series, "timestamps").map(Hdf::numbers);
        if (stamps.filter(times -> times.length != frames).isPresent()) {
            throw new BadInputException(
                    "In %s, %s has %,d timestamps for %s.",
                    name, path(series), stamps.get().length, Words.count(frames, "frame"));
        }
        return stamps.<IntToDoubleFunction>map(times -> frame -> times[frame])
                .or(() -> Hdf.dataset(series, "starting_time")
                        .flatMap(start ->
                                ImagedCells.clock(Hdf.numbers(start)[0], Numbers.parse(Hdf.attribute(start, "rate")))));
    }

    /** In microns, if all imaging planes have the same square pixels. */
    private static double pixelSize(Group root) {
        List<Double> sizes = Hdf.group(root, "general/optophysiology").stream()
                .flatMap(planes -> below(planes, 1))
                .flatMap(plane -> Hdf.dataset(plane, "grid_spacing").stream())
                .flatMap(spacing -> {
                    String unit = Hdf.attribute(spacing, "unit");
                    double microns = unit.matches("m|met(er|re)s?")
                            ? 1e6
                            : unit.matches("mm|millimet(er|re)s?")
                                    ? 1e3
                                    : unit.matches("[u\u00b5]m|micro(n|met(er|re))s?") ? 1 : Double.NaN;
                    return Arrays.stream(Hdf.numbers(spacing))
                            .limit(2)
                            .mapToObj(size -> Math.rint(1e4 * size * microns) / 1e4);
                })
                .distinct()
                .toList();
        return sizes.size() == 1 ? sizes.get(0) : Double.NaN;
    }
}
