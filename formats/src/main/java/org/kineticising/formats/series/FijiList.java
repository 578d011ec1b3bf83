package org.kineticising.formats.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.formats.file.Levels;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.series.FijiMeasures;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** Fiji's Multi Measure without "One row per slice": each slice has a row for each region, in the same order. */
public final class FijiList {
    /** The image, the region and the slice. */
    private static final Pattern LABEL = Pattern.compile("[^:]*:([^:]+):.*");

    private FijiList() {}

    private static List<String> names(Table table) {
        return table.columns().stream()
                .map(column -> FijiMeasures.spelled(column.name().strip()))
                .toList();
    }

    public static boolean recognises(Table table) {
        List<String> names = names(table);
        return Stream.of("Label", "Slice", "Frame").anyMatch(names::contains)
                && FijiMeasures.areListed(names.stream()
                        .filter(name -> !name.isEmpty() && !name.equals("Label"))
                        .toList());
    }

    public static Levels read(Table table, Context context) {
        List<String> names = names(table);
        int level = names.indexOf(
                FijiMeasures.LEVELS.stream().filter(names::contains).findFirst().orElseThrow());
        int label = names.indexOf("Label");
        int[] positions = Stream.of("Slice", "Frame")
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .toArray();
        Map<String, List<Double>> regions = new LinkedHashMap<>();
        try (Reading reading = new Reading(table, context)) {
            String slice = "";
            int place = 0;
            while (reading.next()) {
                reading.budget(40);
                String position =
                        Arrays.stream(positions).mapToObj(reading::name).collect(Collectors.joining(" "));
                place = position.equals(slice) ? place + 1 : 1;
                slice = position;
                Matcher named = LABEL.matcher(label < 0 ? "" : reading.rows().text(label));
                if (names.contains("Ch") && reading.number(names.indexOf("Ch")) != 1
                        || !named.matches() && positions.length == 0) {
                    throw unclear(table);
                }
                regions.computeIfAbsent(
                                named.matches() ? named.group(1) : names.get(level) + place, added -> new ArrayList<>())
                        .add(reading.optionalNumber(level));
            }
            reading.requireRows();
        }
        List<List<Double>> values = List.copyOf(regions.values());
        if (values.get(0).size() < 2
                || values.stream().map(List::size).distinct().count() > 1) {
            throw unclear(table);
        }
        Table series = new ComputedTable(
                        regions.keySet().stream().map(Column::number).toList(),
                        values.get(0).size(),
                        (frame, cells) -> cells.numbers(
                                values.size(), region -> values.get(region).get(frame)))
                .named(table.name());
        return Levels.inColumns("Fiji's measures (" + names.get(level) + ")", series, "region", Optional.empty());
    }

    private static BadInputException unclear(Table table) {
        return new BadInputException(
                "%s lists Fiji's measures, but not every region once in each slice of one channel. Run Multi Measure"
                        + " with \"One row per slice\".",
                table.name());
    }
}
