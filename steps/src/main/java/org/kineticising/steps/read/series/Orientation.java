package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Decides whether a table's units are its rows or its columns. */
final class Orientation {
    private static final Pattern UNIT_HEADING = Pattern.compile(
            "(unit|gene|neuron|channel|electrode|roi|probe|symbol|transcript|feature|locus|orf|probe[ _.]?set)s?"
                    + "([ _.]?(ids?|names?|symbols?|tag|short_name))?|id_ref|tracking_id|target_id|hgnc_symbol"
                    + "|(entrez|ensembl|refseq|uniprot)([ _.]?(gene|transcript))?([ _.]?id)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNTER = Pattern.compile("Row\\d+.*|\\d+");
    private static final Pattern TIME_POINT = Pattern.compile(
            "(t|tp|time|day|hour|week|frame|bin|step|row)?[ _.]?[-+]?\\d[-\\d.:/ TZ+]*(h|hr|hpf|min|d|s|ms)?",
            Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 200;

    /** The variance between rows over that within them. Independent units give under 1. */
    private static final double ALIKE = 4;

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
        return SampleNames.areMarked(headings(header)) || laterNames(header) >= 0;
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

    /** A column of text that is headed like a list of genes, wherever it stands, or −1. */
    private static int laterNames(Header header) {
        return Arrays.stream(header.free())
                .filter(column -> header.type(column) == Column.Type.TEXT
                        && namesUnits(header.name(column))
                        && UnitRows.namesGenes(header.name(column)))
                .findFirst()
                .orElse(-1);
    }

    /** Once the rows are known to be units, the column that names them, or −1. */
    static int unitNames(Header header) {
        int[] free = header.free();
        int first = free.length > 0 && namesUnits(header.name(free[0])) ? free[0] : nameColumn(header);
        if (first >= 0 && (first != header.rowNames() || header.type(first) == Column.Type.TEXT)) {
            return first;
        }
        IntStream texts = Arrays.stream(free).filter(column -> first < 0 && header.type(column) == Column.Type.TEXT);
        return IntStream.concat(IntStream.of(laterNames(header)).filter(column -> column >= 0), texts)
                .findFirst()
                .orElse(first);
    }

    /**
     * Genes differ by orders of magnitude, and their samples hardly. So where the rows' means explain nearly all the
     * spread of whole numbers, the rows are probably genes.
     */
    static void warnIfColumnsAreAlike(List<Doubles> columns, String table, Context context) {
        int rows = columns.get(0).size();
        if (columns.size() < 3 || rows <= columns.size()) {
            return;
        }
        double within = 0;
        Variance between = new Variance();
        for (int row = 0; row < rows; row++) {
            double[] logs = new double[columns.size()];
            for (int column = 0; column < logs.length; column++) {
                double value = columns.get(column).get(row);
                if (value < 0 || !Numbers.isWhole(value)) {
                    return;
                }
                logs[column] = Math.log1p(value);
            }
            within += StatUtils.variance(logs) / rows;
            between.increment(StatUtils.mean(logs));
        }
        if (between.getResult() > ALIKE * within) {
            context.warn(
                    "Took the %s of %s for units, but they are alike, and its rows differ as genes do. If the rows"
                            + " are the units, use %s. If not, %s ends this warning.",
                    Words.count(columns.size(), "column"),
                    table,
                    PatternOptions.UNITS_AS.is("rows"),
                    PatternOptions.UNITS_AS.is("columns"));
        }
    }

    /** Looks at the rows' labels where the header has not settled it, and refuses a table that could be either. */
    static boolean rowsAreUnits(Table table, Header header) {
        int names = nameColumn(header);
        List<String> headings = headings(header);
        if (headings.size() > 1 && laterNames(header) >= 0 && laterNames(header) == unitNames(header)) {
            return true;
        }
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
