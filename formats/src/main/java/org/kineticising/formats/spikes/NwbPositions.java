package org.kineticising.formats.spikes;

import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.file.Hdf;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Where an NWB file's units lie: at the middle of their electrodes, on the probe if it says, or else in the brain. */
final class NwbPositions {
    /** In micrometres, between probes that are laid side by side. */
    private static final double GAP = 500;

    private final Group electrodes;
    private final List<double[]> rows;
    private final UnitInfo info;

    /** @param rows for each unit, its rows in the table of electrodes */
    NwbPositions(Group electrodes, List<double[]> rows, UnitInfo info) {
        this.electrodes = electrodes;
        this.rows = rows;
        this.info = info;
    }

    void describe(Context context) {
        List<String> groups = texts("group_name");
        double[] x = axis("x");
        double[] y = axis("y");
        if (overlap(groups, x, y)) {
            List<String> probes = groups.stream().distinct().toList();
            DoubleSummaryStatistics range =
                    Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
            double step = range.getMax() - range.getMin() + GAP;
            Arrays.setAll(x, row -> x[row] + step * probes.indexOf(groups.get(row)));
            context.warn(
                    "The positions on %s each start anew, so the probes were laid side by side. The distance between"
                            + " units of different probes means nothing.",
                    Words.list(probes));
        }
        List<String> areas = texts("location");
        for (int unit = 0; unit < rows.size(); unit++) {
            fill(unit, "x", middle(unit, x));
            fill(unit, "y", middle(unit, y));
            fill(unit, "electrode_group", first(unit, Set.copyOf(groups).size() > 1 ? groups : List.of()));
            fill(unit, "location", first(unit, areas).replaceFirst("(?i)^(unknown|none)$", ""));
        }
    }

    /** Whether electrodes of different groups lie in one place. The shanks of one probe are groups too, and do not. */
    private static boolean overlap(List<String> groups, double[] x, double[] y) {
        Map<List<Double>, String> taken = new HashMap<>();
        return groups.size() == x.length
                && IntStream.range(0, x.length)
                        .filter(row -> Double.isFinite(x[row]))
                        .anyMatch(row -> !taken.computeIfAbsent(
                                        List.of(x[row], row < y.length ? y[row] : 0), place -> groups.get(row))
                                .equals(groups.get(row)));
    }

    private double[] axis(String axis) {
        return Stream.of("rel_" + axis, axis)
                .flatMap(name -> Hdf.dataset(electrodes, name).filter(Hdf::holdsNumbers).stream())
                .map(Hdf::numbers)
                .filter(values -> Arrays.stream(values).anyMatch(Double::isFinite))
                .findFirst()
                .orElse(new double[0]);
    }

    private List<String> texts(String column) {
        return Hdf.dataset(electrodes, column)
                .filter(data -> data.getJavaType() == String.class)
                .map(Hdf::texts)
                .orElse(List.of());
    }

    private IntStream own(int unit, int electrodeCount) {
        return Arrays.stream(rows.get(unit))
                .filter(row -> row >= 0 && row < electrodeCount)
                .mapToInt(row -> (int) row);
    }

    private String middle(int unit, double[] places) {
        double middle = own(unit, places.length)
                .mapToDouble(row -> places[row])
                .average()
                .orElse(Double.NaN);
        return Double.isFinite(middle) ? Numbers.format(middle) : "";
    }

    private String first(int unit, List<String> values) {
        return own(unit, values.size()).mapToObj(values::get).findFirst().orElse("");
    }

    /** What the units' table says itself goes first. */
    private void fill(int unit, String property, String value) {
        if (info.get(unit, property).isEmpty()) {
            info.set(unit, property, value);
        }
    }
}
