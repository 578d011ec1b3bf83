package org.kineticising.steps.read.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Fiji's Multi Measure has a column for each measure of each region: Area1, Mean1, Min1. Only one is the level. */
public final class FijiMeasures {
    /** The measures of brightness, from the best to the worst. */
    public static final List<String> LEVELS = List.of("Mean", "IntDen", "RawIntDen", "Median");

    private static final List<String> NAMES =
            List.of(("Area Mean StdDev Mode Min Max X Y XM YM Perim. BX BY Width Height Major Minor Angle Circ."
                            + " Feret IntDen Median Skew Kurt %Area RawIntDen Ch Slice Frame FeretX FeretY FeretAngle"
                            + " MinFeret" + " AR Round Solidity MinThr MaxThr Length Group Average Err")
                    .split(" "));
    private static final Pattern MEASURE = Pattern.compile(
            NAMES.stream().map(Pattern::quote).collect(Collectors.joining("|", "(", ")(\\d+|\\(.*\\)|)")),
            Pattern.CASE_INSENSITIVE);

    private FijiMeasures() {}

    /** The measure in a heading as Fiji spells it, without the region. Any other heading stays as it is. */
    private static String measure(String heading) {
        Matcher match = MEASURE.matcher(heading);
        return match.matches()
                ? NAMES.stream()
                        .filter(match.group(1)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow()
                : heading;
    }

    /** A heading in Fiji's own letter case. */
    public static String spelled(String heading) {
        String measure = measure(heading);
        return heading.equalsIgnoreCase("Label") ? "Label" : measure + heading.substring(measure.length());
    }

    /** Whether these are the measures of one region, so that each row is one region in one slice. */
    public static boolean areListed(List<String> headings) {
        return headings.size() > 1
                && headings.stream().map(FijiMeasures::measure).anyMatch(LEVELS::contains)
                && headings.stream()
                        .map(MEASURE::matcher)
                        .allMatch(match -> match.matches() && match.group(2).isEmpty());
    }

    /** Whether these are measures of several regions, so that each row is a slice. */
    static boolean areOfRegions(List<String> headings) {
        return headings.stream().allMatch(MEASURE.asMatchPredicate())
                && headings.stream()
                        .map(MEASURE::matcher)
                        .anyMatch(match -> match.matches()
                                && LEVELS.contains(measure(match.group()))
                                && !match.group(2).isEmpty());
    }

    /** Of a stack with several channels, Fiji lists the channels in turn, and they would pass for time steps. */
    static void requireOneChannel(Table table) {
        List<String> headings = table.columns().stream().map(Column::name).toList();
        int channel = headings.stream().map(FijiMeasures::measure).toList().indexOf("Ch");
        if (channel < 0
                || !areOfRegions(
                        headings.stream().filter(MEASURE.asMatchPredicate()).toList())) {
            return;
        }
        try (Rows rows = table.rows()) {
            String first = rows.next() ? rows.text(channel) : "";
            if (rows.next() && !rows.text(channel).equals(first)) {
                throw new BadInputException(
                        "%s holds Fiji's measures of several channels in turn. Split the channels, and measure one.",
                        table.name());
            }
        }
    }

    /** Claims the other measures, if the free columns of numbers are all Fiji's. */
    static void claimOthers(Header header, String name, Context context) {
        int[] columns = Arrays.stream(header.free())
                .filter(column -> header.type(column) != Column.Type.TEXT)
                .toArray();
        if (!Arrays.stream(columns)
                .allMatch(column -> MEASURE.matcher(header.name(column)).matches())) {
            return;
        }
        List<String> headings = Arrays.stream(columns).mapToObj(header::name).toList();
        if (areListed(headings)) {
            throw new BadInputException(
                    "%s lists Fiji's measures (%s) and not regions. Run Multi Measure with \"One row per slice\".",
                    name, Words.list(headings));
        }
        List<String> measures = headings.stream().map(FijiMeasures::measure).toList();
        Optional<String> level = LEVELS.stream().filter(measures::contains).findFirst();
        List<String> others = measures.stream()
                .distinct()
                .filter(measure ->
                        level.filter(chosen -> !chosen.equals(measure)).isPresent())
                .toList();
        if (!others.isEmpty() && areOfRegions(headings)) {
            IntStream.range(0, columns.length)
                    .filter(index -> others.contains(measures.get(index)))
                    .forEach(index -> header.claim(columns[index]));
            context.warn(
                    "%s holds Fiji's measures, so each region's %s was taken for its level, and %s ignored.",
                    name, level.orElseThrow(), Words.list(others));
        }
    }
}
