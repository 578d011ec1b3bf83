package org.kineticising.formats.series;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The HDF5 file in which CaImAn saves its estimates. What was never computed is there as the text "NoneType". */
final class Caiman {
    private Caiman() {}

    static boolean recognises(Group root) {
        return numbers(root, "estimates", "C").isPresent();
    }

    private static Optional<Dataset> numbers(Group root, String group, String name) {
        return Hdf.group(root, group).flatMap(found -> Hdf.dataset(found, name)).filter(Hdf::holdsNumbers);
    }

    static Levels read(Group root, String name, SeriesSettings options, Context context) {
        // C alone is denoised, and its residual YrA gives the trace back.
        String wanted = options.part().strip().replaceFirst("^/?estimates/", "");
        String chosen =
                !wanted.isEmpty() ? wanted : numbers(root, "estimates", "F_dff").isPresent() ? "F_dff" : "C";
        Matrix traces = matrix(root, chosen, name);
        Optional<Matrix> residuals = numbers(root, "estimates", "YrA")
                .filter(found -> wanted.isEmpty() && chosen.equals("C"))
                .map(found -> matrix(root, "YrA", name));
        Optional<Set<Double>> accepted = numbers(root, "estimates", "idx_components")
                .map(found -> Arrays.stream(Hdf.numbers(found)).boxed().collect(Collectors.toSet()));
        if (residuals
                        .filter(other -> other.rows() != traces.rows() || other.columns() != traces.columns())
                        .isPresent()
                || accepted.stream().flatMap(Set::stream).anyMatch(row -> row < 0 || row >= traces.rows())) {
            throw new BadInputException(
                    "In %s, YrA or idx_components does not match %s. Save the estimates again.", name, chosen);
        }
        SeriesTable.limit(traces.rows());
        ImagedCells cells = new ImagedCells("CaImAn", options);
        IntStream.range(0, traces.rows())
                .forEach(row -> cells.add(
                        Integer.toString(row),
                        accepted.map(rows -> rows.contains((double) row)),
                        frame -> traces.get(row, frame)
                                + (residuals.isPresent() ? residuals.get().get(row, frame) : 0)));
        locate(root, cells.info);
        scale(root, name, cells.info, context);
        return cells.levels(
                "CaImAn, " + chosen + (residuals.isPresent() ? " + YrA" : ""),
                name,
                traces.columns(),
                Hdf.group(root, "params/data")
                        .flatMap(data -> Hdf.dataset(data, "fr"))
                        .filter(rate -> Hdf.holdsNumbers(rate) || Number.class.isAssignableFrom(rate.getJavaType()))
                        .map(Hdf::numbers)
                        .filter(rate -> rate.length == 1)
                        .flatMap(rate -> ImagedCells.clock(0, rate[0])),
                context);
    }

    private static Matrix matrix(Group root, String variable, String name) {
        Dataset data = numbers(root, "estimates", variable)
                .filter(found -> found.getDimensions().length == 2)
                .orElseThrow(() -> new BadInputException(
                        "%s has no matrix %s among its estimates. Choose F_dff, C or S with %s.",
                        name, Words.quote(variable), FileKeys.VARIABLE));
        return new Matrix(name, data.getDimensions()[0], data.getDimensions()[1], Hdf.numbers(data), false);
    }

    /**
     * CaImAn's demos give dxy in microns a pixel, and its reference as the inverse. It never uses it, and (1, 1) is
     * its default.
     */
    private static void scale(Group root, String name, UnitInfo info, Context context) {
        double[] sizes = numbers(root, "params/data", "dxy").map(Hdf::numbers).orElse(new double[0]);
        if (sizes.length < 2
                || sizes[0] == 1 && sizes[1] == 1
                || info.size() == 0
                || info.get(0, "x").isEmpty()) {
            return;
        }
        if (sizes[0] == sizes[1] && sizes[0] > 0) {
            IntStream.range(0, info.size()).forEach(unit -> info.set(unit, UnitInfo.PIXEL_SIZE, sizes[0]));
            context.warn(
                    "Took dxy in %s for %s microns a pixel, as CaImAn's demos mean it. If that is not yours, give"
                            + " %s when you link the cells.",
                    name, Numbers.brief(sizes[0]), Keys.PIXEL_SIZE);
        } else {
            context.warn("The pixels of %s are not square (dxy), so its positions have no scale.", name);
        }
    }

    /** The centres of the footprints, a sparse matrix with a column for each cell. Its pixels run down the image. */
    private static void locate(Group root, UnitInfo info) {
        Optional<double[]> sides = numbers(root, "estimates", "dims")
                .or(() -> Hdf.dataset(root, "dims").filter(Hdf::holdsNumbers))
                .or(() -> numbers(root, "params/data", "dims"))
                .map(Hdf::numbers)
                .filter(found -> found.length >= 2);
        List<double[]> parts = Stream.of("data", "indices", "indptr")
                .flatMap(part -> numbers(root, "estimates/A", part).stream())
                .map(Hdf::numbers)
                .toList();
        if (sides.isEmpty() || parts.size() < 3 || parts.get(2).length != info.size() + 1) {
            return;
        }
        for (int unit = 0; unit < info.size(); unit++) {
            double total = 0;
            double x = 0;
            double y = 0;
            for (int at = (int) parts.get(2)[unit]; at < parts.get(2)[unit + 1]; at++) {
                double weight = parts.get(0)[at];
                total += weight;
                x += weight * (Math.floor(parts.get(1)[at] / sides.get()[0]) % sides.get()[1]);
                y += weight * (parts.get(1)[at] % sides.get()[0]);
            }
            ImagedCells.place(info, unit, x / total, y / total);
        }
    }
}
