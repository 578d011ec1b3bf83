package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.read.Totals;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.read.samples.Samples;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/**
 * A table whose rows were units, turned so that its columns are, with the trials and times of its samples.
 *
 * @param noun what the units are, for messages
 */
record UnitRows(Table table, UnitInfo info, String noun, boolean hasReplicates) {
    /** The totals that HTSeq and STAR put among the genes. */
    private static final Pattern SUMMARY =
            Pattern.compile("(__)?(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)"
                    + "|N_(unmapped|multimapping|noFeature|ambiguous)");

    private static final Pattern ANNOTATION = Pattern.compile(
            "chr(om(osome)?)?|start|end|strand|width|((gene|transcript|effective|eff) )?length|identifier|description"
                    + "|basemean|log2? ?(fc|foldchange)|p ?val(ue)?|padj|fdr");
    private static final Pattern GENES = Pattern.compile("(?i).*(gene|symbol|entrez|ensembl|orf|locus).*");
    private static final int MOST_ANNOTATIONS = 12;

    static boolean namesGenes(String heading) {
        return GENES.matcher(heading).matches();
    }

    static boolean isSummary(String name) {
        return SUMMARY.matcher(name).matches();
    }

    static UnitRows of(Table table, Header header, PatternOptions options, Context context) {
        if (!options.trialColumn.isBlank() || !options.timeColumn.isBlank()) {
            throw new BadInputException(
                    "With units as rows there is no time or trial column to name. Call those rows \"time\""
                            + " and \"trial\".");
        }
        options.ignoreColumns.forEach(name -> header.named(name, PatternOptions.IGNORE_COLUMNS));
        Lines lines = Lines.of(header);
        int[] samples = Arrays.stream(lines.others)
                .filter(column -> isSample(header, column))
                .toArray();
        Units units = units(table, header, lines, samples, context);
        List<String> headings = Arrays.stream(samples).mapToObj(header::name).toList();
        Optional<Samples> timing =
                units.names.stream().anyMatch(name -> TimeHeading.of(name).isPresent())
                        ? Optional.empty()
                        : timing(table, headings, options, context);
        return new UnitRows(
                turned(
                        table.name(),
                        units.names.stream().map(Column::number).toList(),
                        units.values,
                        samples.length,
                        timing),
                units.info,
                units.noun,
                timing.filter(Samples::areReplicates).isPresent());
    }

    /** The samples are the columns that the sheet lists. */
    static UnitRows of(Table table, Header header, SampleSheet sheet, Context context) {
        Lines lines = Lines.of(header);
        SampleSheet.Design design = sheet.design(
                Arrays.stream(lines.others).mapToObj(header::name).toList(),
                place -> isSample(header, lines.others[place]),
                table.name(),
                context);
        Units units = units(
                table,
                header,
                lines,
                Arrays.stream(design.places()).map(place -> lines.others[place]).toArray(),
                context);
        return new UnitRows(
                SheetSeries.table(
                        table.name(),
                        design,
                        units.names,
                        (unit, sample) -> units.values.get(unit)[sample]),
                units.info,
                units.noun,
                true);
    }

    /** @param names the column that names the units, or −1 */
    private record Lines(int names, int[] others) {
        static Lines of(Header header) {
            int names = Orientation.unitNames(header);
            return new Lines(
                    names,
                    Arrays.stream(header.free())
                            .filter(column -> column != names)
                            .toArray());
        }
    }

    private record Units(List<String> names, List<double[]> values, UnitInfo info, String noun) {}

    private static boolean isSample(Header header, int column) {
        return header.type(column) != Column.Type.TEXT
                && !ANNOTATION.matcher(TimeHeading.words(header.name(column))).matches()
                && !Orientation.namesUnits(header.name(column));
    }

    private static Units units(Table table, Header header, Lines lines, int[] samples, Context context) {
        if (samples.length == 0) {
            throw new BadInputException(
                    "%s has no column of numbers. Its columns are %s.", table.name(), header.names());
        }
        if (lines.names < 0 && table.hasHeader()) {
            context.warn("%s has no column of names, so its rows are called 1, 2 and so on.", table.name());
        }
        int[] annotations = Arrays.stream(lines.others)
                .filter(column ->
                        !isSample(header, column) && Arrays.stream(samples).noneMatch(sample -> sample == column))
                .limit(MOST_ANNOTATIONS)
                .toArray();
        UnitInfo info = new UnitInfo();
        List<String> names = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        List<String> totals = new ArrayList<>();
        Map<String, Integer> repeats = new LinkedHashMap<>();
        try (Reading reading = new Reading(table, context)) {
            while (reading.next()) {
                Header.limit(
                        values.size() + 1,
                        SeriesTable.MOST_UNITS,
                        "If each column is a unit, say so with %s.",
                        PatternOptions.UNITS_AS.is("columns"));
                reading.budget(400 + 20.0 * samples.length);
                String written = lines.names < 0 ? Integer.toString(values.size() + 1) : reading.name(lines.names);
                String name = written;
                for (int known = info.size(); info.unit(name) < known; ) {
                    name = written + " (" + repeats.merge(written, 2, (last, first) -> last + 1) + ")";
                }
                int unit = info.size() - 1;
                for (int column : annotations) {
                    info.set(unit, header.name(column), reading.rows().text(column));
                }
                if (isSummary(written) || Totals.isTotal(written)) {
                    totals.add(name);
                    info.leaveOut(unit);
                } else {
                    names.add(name);
                    values.add(Arrays.stream(samples)
                            .mapToDouble(reading::optionalNumber)
                            .toArray());
                }
            }
            reading.requireRows();
        }
        if (repeats.values().stream().mapToInt(Integer::intValue).sum() >= info.size()) {
            throw new BadInputException(
                    "Every name under %s of %s stands in several rows (%s). Give each unit one row,"
                            + " and each sample a column.",
                    Words.quote(header.name(lines.names)), table.name(), Words.list(repeats.keySet()));
        }
        if (!repeats.isEmpty()) {
            context.warn(
                    "Several rows of %s have one name: %s. The later ones were numbered, as in %s.",
                    table.name(),
                    Words.list(repeats.keySet()),
                    Words.quote(repeats.keySet().iterator().next() + " (2)"));
        }
        if (!totals.isEmpty()) {
            context.warn("Left out %s of %s, which are totals and not genes.", Words.list(totals), table.name());
        }
        String heading = lines.names < 0 ? "" : header.name(lines.names);
        return new Units(
                names,
                values,
                info,
                GENES.matcher(heading).matches() || !totals.isEmpty()
                        ? "gene"
                        : heading.matches("(?i)probe.*|id_ref")
                                ? "probe"
                                : heading.matches("(?i)transcript.*") ? "transcript" : "unit");
    }

    static Column timeColumn(Optional<TimeScale> scale) {
        return Column.number(scale.filter(known -> known != TimeScale.STEPS)
                .map(known -> "time (" + known.symbol() + ")")
                .orElse("time"));
    }

    private static Optional<Samples> timing(
            Table table, List<String> headings, PatternOptions options, Context context) {
        Optional<Samples> timing = table.hasHeader() || !options.sampleNames.isEmpty()
                ? SeriesShape.samples(headings, table.name(), options, context)
                : Optional.empty();
        if (timing.isEmpty() && !options.rowOrder) {
            context.warn(
                    "Took the rows of %s as units and its %s as successive time steps, from left to right. If"
                            + " they are not, name their times and replicates with %s.",
                    table.name(), Words.count(headings.size(), "column"), PatternOptions.SAMPLE_NAMES);
        }
        return timing;
    }

    private static Table turned(
            String name, List<Column> units, List<double[]> values, int steps, Optional<Samples> timing) {
        boolean ownTrials = units.stream().anyMatch(column -> column.name().equalsIgnoreCase("trial"));
        List<String> trials =
                timing.filter(samples -> !ownTrials).map(Samples::trials).orElse(List.of());
        List<Column> columns = new ArrayList<>(trials.isEmpty() ? List.of() : List.of(Column.text("trial")));
        timing.ifPresent(samples -> columns.add(timeColumn(samples.scale())));
        columns.addAll(units);
        int[] order = timing.map(Samples::order)
                .orElseGet(() -> IntStream.range(0, steps).toArray());
        return new ComputedTable(columns, steps, (step, cells) -> {
                    int sample = order[step];
                    if (!trials.isEmpty()) {
                        cells.text(trials.get(sample));
                    }
                    timing.ifPresent(samples -> cells.number(samples.times()[sample]));
                    cells.numbers(values.size(), unit -> values.get(unit)[sample]);
                })
                .named(name);
    }
}
