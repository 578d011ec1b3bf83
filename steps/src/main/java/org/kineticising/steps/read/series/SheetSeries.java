package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Table;

/** A table of samples, whichever way it lies, with the times, conditions and replicates of its sample sheet. */
final class SheetSeries {
    private SheetSeries() {}

    static UnitRows read(Table input, PatternOptions options, Context context) {
        SampleSheet sheet = new SampleSheet(options.samples, context);
        Header header = new Header(input);
        options.ignoreColumns.forEach(name -> header.named(name, PatternOptions.IGNORE_COLUMNS));
        int labels = Orientation.nameColumn(header);
        boolean inRows = options.unitsAs == PatternOptions.UnitsAs.ROWS
                || options.unitsAs == PatternOptions.UnitsAs.AUTO
                        && (labels < 0
                                || sheet.matches(headings(header)) >= sheet.matches(labels(input, labels, context)));
        return inRows ? UnitRows.of(input, header, sheet, context) : ofColumns(input, header, labels, sheet, context);
    }

    private static List<String> headings(Header header) {
        return Arrays.stream(header.free()).mapToObj(header::name).toList();
    }

    /** A sheet lists a few hundred samples at most, so a table of genes need not be read to its end. */
    private static List<String> labels(Table input, int column, Context context) {
        List<String> labels = new ArrayList<>();
        try (Reading reading = new Reading(input, context.quiet())) {
            while (labels.size() < 1000 && reading.next()) {
                labels.add(reading.rows().text(column).strip());
            }
        }
        return labels;
    }

    private static UnitRows ofColumns(Table input, Header header, int labels, SampleSheet sheet, Context context) {
        if (labels < 0) {
            throw new BadInputException(
                    "%s has no first column of names to match %s by. Add one, or leave out the sheet.",
                    input.name(), SampleOptions.SAMPLES);
        }
        header.claim(labels);
        // What the sheet says need not be said again, and is no unit.
        Arrays.stream(header.free())
                .filter(column -> sheet.hasColumn(header.name(column)))
                .forEach(header::claim);
        Header.Units units = header.units(Axes.OWN_COLUMNS, Set.of(), SeriesTable.MOST_UNITS, context);
        List<String> names = new ArrayList<>();
        List<double[]> samples = new ArrayList<>();
        try (Reading reading = new Reading(input, context)) {
            while (reading.next()) {
                reading.budget(100 + 30.0 * units.columns().length);
                names.add(reading.rows().text(labels).strip());
                samples.add(Arrays.stream(units.columns())
                        .mapToDouble(reading::optionalNumber)
                        .toArray());
            }
            reading.requireRows();
        }
        SampleSheet.Design design = sheet.design(names, sample -> true, input.name(), context);
        UnitInfo info = new UnitInfo();
        units.names().forEach(info::unit);
        return new UnitRows(
                table(input.name(), design, units.names(), (unit, row) -> samples.get(design.places()[row])[unit]),
                info,
                "unit",
                true);
    }

    /** A unit's level in a sample of the design. */
    interface Level {
        double of(int unit, int sample);
    }

    static Table table(String name, SampleSheet.Design design, List<String> units, Level level) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("trial"),
                Column.text("condition"),
                Column.text("replicate"),
                UnitRows.timeColumn(design.scale())));
        columns.addAll(Header.unitColumns(units, Axes.WITH_ARMS, Column.Type.NUMBER));
        int[] order = design.order();
        return new ComputedTable(columns, order.length, (row, cells) -> {
                    int sample = order[row];
                    String condition = design.conditions().get(sample);
                    String replicate = design.replicates().get(sample);
                    cells.text(Arms.trialName(condition, replicate))
                            .text(condition)
                            .text(replicate)
                            .number(design.times()[sample])
                            .numbers(units.size(), unit -> level.of(unit, sample));
                })
                .named(name);
    }
}
