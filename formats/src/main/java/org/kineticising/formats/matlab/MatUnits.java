package org.kineticising.formats.matlab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.table.Numbers;

/** What the variables beside a cell array of spike times say of its units: their names, labels and other properties. */
final class MatUnits {
    private static final Pattern NAMES =
            Pattern.compile("(?i).*(names?|labels?)|(unit_?|clu(ster_?)?|u)?ids?|channels");
    /** CellExplorer's times, and its names for what the units' table calls otherwise. */
    static final String CELL_METRICS = "cell_metrics.spikes.times";

    private static final Map<String, String> RENAMED = Map.of("trilat_x", "x", "trilat_y", "y");

    private final Map<String, Value> variables;
    private final String chosen;
    private final int count;

    MatUnits(Map<String, Value> variables, String chosen, int count) {
        this.variables = variables;
        this.chosen = chosen;
        this.count = count;
    }

    /** From a list of names or ids beside the cells, if there is one that fits, or else 1, 2 and so on. */
    List<String> names() {
        return properties().entrySet().stream()
                .filter(property -> chosen.equals(CELL_METRICS)
                        ? property.getKey().equals("UID")
                        : NAMES.matcher(property.getKey()).matches())
                .map(Map.Entry::getValue)
                .filter(labels -> Set.copyOf(labels).size() == count && !labels.contains(""))
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(1, count)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    void describe(UnitInfo info) {
        properties()
                .forEach((name, values) -> IntStream.range(0, count)
                        .forEach(unit -> info.set(unit, RENAMED.getOrDefault(name, name), values.get(unit))));
        if (chosen.equals(CELL_METRICS)) {
            tag("Good", "good", info);
            tag("Bad", "noise", info);
            tag("Noise", "noise", info);
        }
    }

    /** A tag of CellExplorer lists the cells that its user gave it, from 1. */
    private void tag(String tag, String quality, UnitInfo info) {
        if (variables.get("cell_metrics.tags." + tag) instanceof Value.Numeric cells) {
            Arrays.stream(cells.values().get())
                    .filter(cell -> cell >= 1 && cell <= count)
                    .forEach(cell -> info.set((int) cell - 1, UnitInfo.QUALITY, quality));
        }
    }

    /** The variables of the same struct that have a number or a text for each unit. */
    private Map<String, List<String>> properties() {
        String parent = chosen.equals(CELL_METRICS) ? "cell_metrics." : chosen.replaceFirst("[^.]*$", "");
        Map<String, List<String>> properties = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (!name.equals(chosen) && name.replaceFirst("[^.]*$", "").equals(parent)) {
                List<String> labels = labels(value, count);
                if (labels.size() == count) {
                    properties.put(name.substring(parent.length()), labels);
                }
            }
        });
        return properties;
    }

    /** Empty unless the value has this many numbers or texts. */
    static List<String> labels(Value value, int count) {
        if (value instanceof Value.Numeric list && list.size() == count && list.isList()) {
            return Arrays.stream(list.values().get())
                    .mapToObj(number -> Double.isFinite(number) ? Numbers.format(number) : "")
                    .toList();
        }
        if (!(value instanceof Value.Cells cells) || Value.size(cells.sides()) != count) {
            return List.of();
        }
        List<Value> elements = cells.elements();
        return elements.stream().anyMatch(cell -> cell instanceof Value.Numeric list && list.size() > 1)
                ? List.of()
                : elements.stream()
                        .map(cell -> cell instanceof Value.Text text
                                ? text.text()
                                : String.join("", cell instanceof Value.Numeric ? labels(cell, 1) : List.<String>of()))
                        .toList();
    }
}
