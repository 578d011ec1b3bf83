package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Decides whether a table's units are its rows or its columns. */
final class Orientation {
    private static final Pattern UNIT_HEADING = Pattern.compile(
            "(unit|gene|neuron|channel|electrode|roi|probe|symbol|transcript|feature|locus|orf|probe[ _.]?set)s?"
                    + "([ _.]?(ids?|name|symbol|tag|short_name))?|id_ref|tracking_id|target_id|hgnc_symbol"
                    + "|(entrez|ensembl|refseq|uniprot)([ _.]?(gene|transcript))?([ _.]?id)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNTER = Pattern.compile("Row\\d+.*|\\d+");
    private static final Pattern TIME_POINT = Pattern.compile(
            "(t|tp|time|day|hour|week|frame|bin|step|row)?[ _.]?[-+]?\\d[-\\d.:/ TZ+]*(h|hr|hpf|min|d|s|ms)?",
            Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 200;

    private Orientation() {}

    /** What the options and the header say, which may be nothing. It claims no column. */
    static PatternOptions.UnitsAs byHeader(Header header, PatternOptions options) {
        if (options.unitsAs != PatternOptions.UnitsAs.AUTO) {
            return options.unitsAs;
        }
        if (header.has("trial")
                || header.times().length > 0
                || FijiMeasures.areOfRegions(headings(header))
                || !options.timeColumn.isBlank()
                || !options.trialColumn.isBlank()) {
            return PatternOptions.UnitsAs.COLUMNS;
        }
        int[] free = header.free();
        // Over numbers, the heading may be the name of one unit among others.
        boolean rows = free.length >= 3
                && namesUnits(header.name(free[0]))
                && (header.type(free[0]) == Column.Type.TEXT
                        || header.name(free[0]).toLowerCase(Locale.ROOT).endsWith("id")
                        || Arrays.stream(free).skip(1).allMatch(column -> isTimePoint(header.name(column)))
                        || SampleNames.areMarked(headings(header)));
        return rows ? PatternOptions.UnitsAs.ROWS : PatternOptions.UnitsAs.AUTO;
    }

    /** Whether the cells could still show that the rows are units. */
    static boolean mayBeRows(Header header) {
        return SampleNames.areMarked(headings(header));
    }

    static boolean namesUnits(String heading) {
        return UNIT_HEADING.matcher(heading).matches();
    }

    private static boolean isTimePoint(String name) {
        return TIME_POINT.matcher(name).matches();
    }

    private static List<String> headings(Header header) {
        return Arrays.stream(header.free())
                .filter(column -> header.type(column) != Column.Type.TEXT)
                .mapToObj(header::name)
                .toList();
    }

    /** The column that names the rows, or −1. */
    static int nameColumn(Header header) {
        int[] free = header.free();
        return free.length > 0 && header.type(free[0]) == Column.Type.TEXT ? free[0] : header.rowNames();
    }

    /** Looks at the rows' labels where the header has not settled it, and refuses a table that could be either. */
    static boolean rowsAreUnits(Table table, Header header) {
        int names = nameColumn(header);
        List<String> headings = headings(header);
        List<String> labels = new ArrayList<>();
        try (Rows rows = table.rows()) {
            while (labels.size() < Math.max(SAMPLE, headings.size() + 1) && rows.next()) {
                labels.add(names < 0 ? "" : rows.text(names));
            }
        }
        boolean marked = SampleNames.areMarked(headings);
        if (labels.isEmpty() || !marked && SampleNames.areMarked(labels)) {
            return false;
        }
        boolean wide = labels.size() < headings.size();
        boolean named = Set.copyOf(labels).size() == labels.size()
                && labels.stream()
                        .noneMatch(label ->
                                label.isEmpty() || COUNTER.matcher(label).matches() || isTimePoint(label));
        // Labels such as sample1, sample2 count the rows, unless what they count is units.
        List<String> stems = labels.stream()
                .map(label -> label.replaceAll("[\\d _.-]", ""))
                .distinct()
                .toList();
        boolean serial = stems.size() == 1 && !namesUnits(stems.get(0));
        boolean dated = SampleNames.haveUnits(headings);
        // The first heading may stand over the units' numbers.
        boolean timed =
                headings.stream().skip(names < 0 && headings.size() > 2 ? 1 : 0).allMatch(Orientation::isTimePoint);
        if (named && (dated || marked && !stems.get(0).matches("(?i)s(ample)?") || hasSummaryRows(table, names))) {
            return true;
        }
        if (named ? wide || timed || !serial : wide && timed || dated) {
            throw new BadInputException(
                    "%s has no column \"time\" and %s, so its units may be the rows. Say which with %s or %s.",
                    table.name(),
                    named
                            ? "names its rows (" + Words.list(labels.subList(0, Math.min(3, labels.size()))) + ")"
                            : dated ? "columns that are headed like times" : "more columns than rows",
                    PatternOptions.UNITS_AS.is("rows"),
                    PatternOptions.UNITS_AS.is("columns"));
        }
        return false;
    }

    private static boolean hasSummaryRows(Table table, int names) {
        try (Rows rows = table.rows()) {
            for (int row = 0; row < SeriesTable.MOST_UNITS && rows.next(); row++) {
                if (UnitRows.isSummary(rows.text(names))) {
                    return true;
                }
            }
        }
        return false;
    }
}
