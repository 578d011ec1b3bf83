package org.kineticising.formats.series;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.object.datatype.EnumDataType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.file.Hdf;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Numbers;

/**
 * An NWB file's table of regions, its PlaneSegmentation: which are cells, and where they lie.
 *
 * @param table empty if a series refers to none that can be found
 */
record NwbRegions(Optional<Group> table) {
    /** The numbers of an image mask that are held at a time. */
    private static final int SLICE = 1 << 21;

    private Optional<Dataset> column(String title) {
        return table.flatMap(found -> Hdf.dataset(found, title));
    }

    boolean areSuite2ps() {
        return column("iscell").isPresent();
    }

    private boolean areCaimans() {
        return table.filter(found -> Hdf.attribute(found, "description").equals("CNMF_ROIs"))
                .isPresent();
    }

    /** The first number of each row. h5py stores true and false as named values. */
    Optional<double[]> numbers(String title) {
        return column(title)
                .filter(data -> Hdf.holdsNumbers(data) || data.getDataType() instanceof EnumDataType)
                .map(data -> {
                    double[] values = Hdf.holdsNumbers(data)
                            ? Hdf.numbers(data)
                            : Hdf.texts(data).stream()
                                    .mapToDouble(flag -> flag.equalsIgnoreCase("true") ? 1 : 0)
                                    .toArray();
                    int rows = data.getDimensions()[0];
                    return IntStream.range(0, rows)
                            .mapToDouble(row -> values[row * (values.length / rows)])
                            .toArray();
                });
    }

    /** Which rows are cells, if the table says. CaImAn's "accepted" and "rejected" are only what a person overruled. */
    Optional<IntPredicate> cells() {
        if (areCaimans()) {
            IntPredicate kept = flags("keep").orElse(row -> true);
            return Optional.of(kept.or(flags("accepted").orElse(kept))
                    .and(flags("rejected").orElse(row -> false).negate()));
        }
        return Stream.of("iscell", "Accepted", "accepted")
                .flatMap(title -> flags(title).stream())
                .findFirst();
    }

    private Optional<IntPredicate> flags(String title) {
        return numbers(title).map(values -> row -> values[row] != 0);
    }

    /** The x and y of each row's middle, in pixels. Empty without masks. */
    Optional<double[][]> middles(Context context) {
        return Stream.of("pixel_mask", "voxel_mask")
                .flatMap(kind -> column(kind)
                        .filter(Dataset::isCompound)
                        .flatMap(mask -> numbers(kind + "_index").map(ends -> ofLists(mask, ends)))
                        .stream())
                .findFirst()
                .or(() -> column("image_mask")
                        .filter(mask -> Hdf.holdsNumbers(mask) && mask.getDimensions().length >= 3 && !mask.isEmpty())
                        .map(mask -> ofImages(mask, context)));
    }

    /** Suite2p writes the row of a pixel as its x. */
    private double[][] ofLists(Dataset mask, double[] ends) {
        return (areSuite2ps() ? Stream.of("y", "x") : Stream.of("x", "y"))
                .map(axis -> Hdf.field(mask, axis).stream()
                        .mapToDouble(Numbers::parse)
                        .toArray())
                .map(pixels -> IntStream.range(0, ends.length)
                        .mapToDouble(row -> Arrays.stream(pixels, row == 0 ? 0 : (int) ends[row - 1], (int) ends[row])
                                .average()
                                .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** An image for each region makes gigabytes, so they are read in slices that follow the file's chunks. */
    private double[][] ofImages(Dataset masks, Context context) {
        int[] sides = masks.getDimensions();
        int depth = sides.length > 3 ? sides[3] : 1;
        int line = sides[2] * depth;
        int[] chunk = masks instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : new int[] {1, 1};
        int lines = chunk[1] * (int) Math.max(1, SLICE / Math.max(1, (long) chunk[0] * chunk[1] * line));
        // CaImAn pours its pixels, which run down the image, into the rows of an array of the image's shape.
        int height = areCaimans() ? sides[1] : sides[2];
        double[][] sums = new double[3][sides[0]];
        for (int first = 0; first < sides[0]; first += chunk[0]) {
            for (int from = 0; from < sides[1]; from += lines) {
                long[] corner = Arrays.copyOf(new long[] {first, from}, sides.length);
                int[] size = sides.clone();
                size[0] = Math.min(chunk[0], sides[0] - first);
                size[1] = Math.min(lines, sides[1] - from);
                double[] weights = Hdf.numbers(masks, corner, size);
                int each = size[1] * line;
                for (int at = 0; at < weights.length; at++) {
                    if (weights[at] != 0 && Double.isFinite(weights[at])) {
                        long pixel = (long) from * sides[2] + at % each / depth;
                        double weight = Math.abs(weights[at]);
                        sums[0][first + at / each] += weight * (pixel / height);
                        sums[1][first + at / each] += weight * (pixel % height);
                        sums[2][first + at / each] += weight;
                    }
                }
                context.work().progress((double) first / sides[0]);
            }
        }
        return Stream.of(sums[0], sums[1])
                .map(sum -> IntStream.range(0, sum.length)
                        .mapToDouble(row -> sum[row] / sums[2][row])
                        .toArray())
                .toArray(double[][]::new);
    }
}
