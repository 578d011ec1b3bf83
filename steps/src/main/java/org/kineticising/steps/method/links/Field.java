package org.kineticising.steps.method.links;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kineticising.steps.data.Names;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.network.UnitTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/**
 * Where the cells lie, in microns. NaN stands for what is not known.
 *
 * @param planes each cell's plane, numbered in the order of the scan
 * @param unscaled whether they are pixels of an unknown size, which were taken for microns
 */
public record Field(double[] x, double[] y, double[] planes, boolean unscaled) {

    public static Field of(Optional<Table> positions, List<String> cells, OptionalDouble pixelSize, Context context) {
        double[][] known = new double[3][cells.size()];
        Arrays.stream(known).forEach(values -> Arrays.fill(values, Double.NaN));
        boolean unscaled = positions.isPresent() && read(positions.get(), cells, pixelSize, known, context);
        return new Field(known[0], known[1], known[2], unscaled);
    }

    private static boolean read(
            Table table, List<String> cells, OptionalDouble pixelSize, double[][] known, Context context) {
        Header header = new Header(table);
        int unit = header.find("unit");
        int x = header.find(UnitTable.X);
        int y = header.find(UnitTable.Y);
        int plane = header.find(UnitInfo.PLANE);
        int size = header.find(UnitInfo.PIXEL_SIZE);
        int measure = header.find(UnitInfo.POSITION_UNIT);
        Map<String, Integer> index = Names.index(cells);
        boolean unscaled = false;
        boolean placed = false;
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                String name = reading.name(unit);
                int cell = index.getOrDefault(name, index.getOrDefault(name.replaceFirst("^(\\d+)\\.0+$", "$1"), -1));
                double stated = size < 0 ? Double.NaN : reading.optionalNumber(size);
                double scale = pixelSize.orElse(stated > 0 ? stated : 1);
                double across = scale * reading.optionalNumber(x);
                double down = scale * reading.optionalNumber(y);
                placed |= !Double.isNaN(across + down);
                if (cell < 0 || Double.isNaN(across + down)) {
                    continue;
                }
                if (!Double.isNaN(known[0][cell]) && (known[0][cell] != across || known[1][cell] != down)) {
                    throw reading.fault(unit, "That unit has another position in an earlier row. Keep one.");
                }
                known[0][cell] = across;
                known[1][cell] = down;
                known[2][cell] = plane < 0 ? Double.NaN : reading.optionalNumber(plane);
                unscaled |= pixelSize.isEmpty()
                        && !(stated > 0)
                        && measure >= 0
                        && reading.rows().text(measure).strip().equals(UnitInfo.PIXELS);
            }
        }
        if (placed && Arrays.stream(known[0]).allMatch(Double::isNaN)) {
            throw new BadInputException(
                    "%s gives no position for any of the cells (%s). They are matched by name.",
                    table.name(), Words.list(cells));
        }
        return unscaled;
    }

    public boolean isKnown() {
        return IntStream.range(0, x.length).anyMatch(this::has);
    }

    boolean has(int cell) {
        return !Double.isNaN(x[cell]);
    }

    /** Across the planes too, since one cell may show in two of them. */
    double distance(int first, int second) {
        double across = x[first] - x[second];
        double down = y[first] - y[second];
        return Math.sqrt(across * across + down * down);
    }
}
