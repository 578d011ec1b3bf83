package org.kineticising.steps.read.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.read.Labels;

/**
 * A column of a sample sheet, held against the names of a series' samples.
 *
 * @param places for each row of the sheet, the place of its name among the series', or −1
 */
record SampleMatch(SheetColumn column, int[] places) {
    private static final Pattern HEADING = Pattern.compile("|((sample|library|run|file) ?)?(id|name)?s?");

    /** Names are the same as they stand or, failing that, without their letter case, punctuation and file endings. */
    static SampleMatch of(SheetColumn column, List<String> names) {
        Map<String, List<Integer>> exact = grouped(names, name -> name);
        Map<String, List<Integer>> loose = grouped(names, SampleMatch::plain);
        Set<String> cells = Set.copyOf(column.cells());
        Map<String, Long> spellings =
                cells.stream().collect(Collectors.groupingBy(SampleMatch::plain, Collectors.counting()));
        return new SampleMatch(
                column,
                column.cells().stream()
                        .mapToInt(cell -> {
                            List<Integer> found = exact.containsKey(cell) || spellings.get(plain(cell)) > 1
                                    ? exact.getOrDefault(cell, List.of())
                                    : loose.getOrDefault(plain(cell), List.of());
                            return cell.isEmpty() || found.size() != 1 ? -1 : found.get(0);
                        })
                        .toArray());
    }

    private static Map<String, List<Integer>> grouped(List<String> names, UnaryOperator<String> key) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.groupingBy(at -> key.apply(names.get(at))));
    }

    /** R makes wt.6h of wt-6h. A mark between digits stays, since 1.5h is not 15h. */
    private static String plain(String name) {
        return Labels.whole(SampleNames.tidy(name))
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)[^\\p{L}\\d]+(?=\\d)", "\u0000")
                .replaceAll("[^\\p{L}\\d\u0000]", "");
    }

    /** How many of the series' samples it names. */
    long count() {
        return Arrays.stream(places).filter(place -> place >= 0).distinct().count();
    }

    boolean isHeadedAsNames() {
        return HEADING.matcher(column.words()).matches();
    }

    /** The sheet's rows whose sample is in the series. */
    int[] rows() {
        return IntStream.range(0, places.length).filter(row -> places[row] >= 0).toArray();
    }
}
