package org.kineticising.steps.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** What a file says of each of its units, those that were left out included. */
public final class UnitInfo {
    public static final String QUALITY = "quality";
    /** Numbered in the order of the scan. */
    public static final String PLANE = "plane";
    /** It holds {@link #PIXELS} where x and y are such. */
    public static final String POSITION_UNIT = "position_unit";

    public static final String PIXELS = "pixels";
    /** In microns. */
    public static final String PIXEL_SIZE = "pixel_size";

    private static final List<String> OWN_COLUMNS = List.of("well", "unit", "used");

    private final List<Unit> units = new ArrayList<>();
    private final Map<Unit, Integer> indices = new HashMap<>();
    private final Set<String> namedWells = new HashSet<>();
    private final BitSet leftOut = new BitSet();
    /** For each property, its value by unit. Files name their own properties. */
    private final Map<String, Map<Integer, String>> properties = new LinkedHashMap<>();

    /**
     * @param well empty if the recording has no wells
     */
    record Unit(String well, String name) {}

    public UnitInfo() {
        List.of(QUALITY, "x", "y").forEach(property -> properties.put(property, new HashMap<>()));
    }

    /** A unit's number, which it gets when it is first named. */
    public int unit(String well, String name) {
        return indices.computeIfAbsent(new Unit(well, name), added -> {
            units.add(added);
            return units.size() - 1;
        });
    }

    public int unit(String name) {
        return unit("", name);
    }

    /** A well that was recorded, though it may have no unit. */
    public void addWell(String well) {
        namedWells.add(well);
    }

    /** Also those without a unit that is used. */
    public List<String> wells() {
        return Stream.concat(namedWells.stream(), units.stream().map(Unit::well))
                .filter(well -> !well.isEmpty())
                .distinct()
                .sorted(NaturalOrder.NAMES)
                .toList();
    }

    public int size() {
        return units.size();
    }

    public String name(int unit) {
        return units.get(unit).name;
    }

    public String well(int unit) {
        return units.get(unit).well;
    }

    public void set(int unit, String property, String value) {
        if (!value.isBlank() && !property.isBlank() && !OWN_COLUMNS.contains(property.toLowerCase(Locale.ROOT))) {
            properties.computeIfAbsent(property, added -> new HashMap<>()).put(unit, value.strip());
        }
    }

    public void set(int unit, String property, double value) {
        set(unit, property, Double.isFinite(value) ? Numbers.format(value) : "");
    }

    /** The value, or an empty text. */
    public String get(int unit, String property) {
        return properties.getOrDefault(property, Map.of()).getOrDefault(unit, "");
    }

    public void leaveOut(int unit) {
        leftOut.set(unit);
    }

    public boolean isUsed(int unit) {
        return !leftOut.get(unit);
    }

    public void rename(int unit, String well, String name) {
        indices.remove(units.set(unit, new Unit(well, name)));
        indices.put(units.get(unit), unit);
    }

    public Table toTable() {
        boolean wells = units.stream().anyMatch(unit -> !unit.well.isEmpty());
        List<Column> columns = new ArrayList<>(wells ? List.of(Column.text("well")) : List.of());
        columns.add(Column.text("unit"));
        properties.forEach((property, values) -> {
            boolean numbers =
                    !property.equals(QUALITY) && values.values().stream().allMatch(UnitInfo::isNumber);
            columns.add(numbers ? Column.number(property) : Column.text(property));
        });
        columns.add(Column.text("used"));
        return new ComputedTable(columns, units.size(), (unit, cells) -> {
            if (wells) {
                cells.text(well(unit));
            }
            cells.text(name(unit));
            properties.values().forEach(values -> cells.text(values.getOrDefault(unit, "")));
            cells.text(isUsed(unit) ? "yes" : "no");
        });
    }

    private static boolean isNumber(String text) {
        return Double.isFinite(Numbers.parse(text)) && !Names.looksLikeName(text);
    }
}
