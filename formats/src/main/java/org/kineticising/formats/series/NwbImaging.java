package org.kineticising.formats.series;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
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

/** One RoiResponseSeries of an NWB file, with what its PlaneSegmentation says of the regions. */
final class NwbImaging {
    private static final int DEEPEST = 4;
    private static final Pattern NO_CELLS = Pattern.compile("(?i)neuropil|deconv|background|baseline|chan2");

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

    /** The one that the user named, or else the only one of cells, or the only one of those that is ΔF/F. */
    private static Group choose(Group root, String wanted, String name) {
        List<Group> all = series(root);
        List<Group> fitting = all.stream()
                .filter(group -> wanted.isEmpty()
                        ? all.size() == 1 || !NO_CELLS.matcher(path(group)).find()
                        : ("/" + path(group)).endsWith("/" + wanted.replaceAll("^/|/$", "")))
                .toList();
        List<Group> relative = fitting.stream()
                .filter(group -> wanted.isEmpty() && path(group).contains("DfOverF"))
                .toList();
        if (fitting.size() == 1 || relative.size() == 1) {
            return (fitting.size() == 1 ? fitting : relative).get(0);
        }
        throw new BadInputException(
                "Choose the traces of %s with %s: %s.",
                name,
                FileKeys.VARIABLE,
                Words.list(all.stream().map(NwbImaging::path).toList()));
    }

    static Levels read(Group root, String name, SeriesSettings options, Context context) {
        Group series = choose(root, options.part().strip(), name);
        Dataset rois = Hdf.dataset(series, "rois").orElseThrow();
        double[] rows = Hdf.numbers(rois);
        SeriesTable.limit(rows.length);
        Matrix traces = matrix(series, rows.length, name);
        Optional<Group> regions = groups(root)
                .filter(group -> Long.toString(group.getAddress()).equals(Hdf.attribute(rois, "table")))
                .findFirst();
        Function<String, Optional<Dataset>> column = title -> regions.flatMap(table -> Hdf.dataset(table, title));
        boolean suite2p = column.apply("iscell").isPresent();
        Optional<Matrix> neuropil = Hdf.group(root, path(series).replace("/Fluorescence/", "/Neuropil/"))
                .filter(other ->
                        suite2p && options.neuropil() > 0 && !path(other).equals(path(series)))
                .map(other -> matrix(other, rows.length, name));
        Optional<double[]> ids = column.apply("id").map(Hdf::numbers);
        Optional<Matrix> accepted = Stream.of("iscell", "Accepted", "accepted")
                .flatMap(title -> column.apply(title).filter(Hdf::holdsNumbers).stream())
                .findFirst()
                .map(data -> rowsOf(data, name));
        ImagedCells cells = new ImagedCells("the file", options);
        for (int index = 0; index < rows.length; index++) {
            int own = index;
            int row = (int) rows[index];
            int unit = cells.add(
                    Numbers.format(ids.map(known -> known[row]).orElse(rows[index])),
                    accepted.map(known -> known.get(row, 0) != 0),
                    frame -> traces.get(frame, own)
                            - (neuropil.isPresent()
                                    ? options.neuropil() * neuropil.get().get(frame, own)
                                    : 0));
            if (unit != index) {
                throw new BadInputException("%s lists region %d twice in %s.", name, row, path(series));
            }
        }
        // Suite2p writes the row of a pixel as its x, and a spacing of 2 microns whatever the microscope's.
        regions.ifPresent(table -> locate(table, rows, suite2p, suite2p ? Double.NaN : pixelSize(root), cells.info));
        return cells.levels(
                "NWB, " + path(series)
                        + (neuropil.isPresent()
                                ? ", less " + Numbers.format(options.neuropil()) + " of the neuropil"
                                : ""),
                name,
                traces.rows(),
                clock(series, traces.rows(), name),
                context);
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

    private static double[] field(Dataset records, String name) {
        return Hdf.field(records, name).stream().mapToDouble(Numbers::parse).toArray();
    }

    /** The mean of each region's pixels, where the masks are lists of those. */
    private static void locate(Group table, double[] rows, boolean swapped, double pixelSize, UnitInfo info) {
        for (String kind : List.of("pixel_mask", "voxel_mask")) {
            Optional<Dataset> mask = Hdf.dataset(table, kind).filter(Dataset::isCompound);
            Optional<double[]> ends = Hdf.dataset(table, kind + "_index").map(Hdf::numbers);
            if (mask.isEmpty() || ends.isEmpty()) {
                continue;
            }
            double[] x = field(mask.get(), swapped ? "y" : "x");
            double[] y = field(mask.get(), swapped ? "x" : "y");
            for (int unit = 0; unit < rows.length; unit++) {
                int row = (int) rows[unit];
                int from = row == 0 ? 0 : (int) ends.get()[row - 1];
                int to = (int) ends.get()[row];
                ImagedCells.place(
                        info,
                        unit,
                        Arrays.stream(x, from, to).average().orElse(Double.NaN),
                        Arrays.stream(y, from, to).average().orElse(Double.NaN));
                info.set(unit, UnitInfo.PIXEL_SIZE, pixelSize);
            }
        }
    }
}
