package org.kineticising.steps.read.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.samples.SampleNames;
import org.kineticising.steps.read.samples.SampleSheet;
import org.kineticising.steps.read.samples.Samples;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Table;

/**
 * How a table of patterns or a series lies, decided once for the readers to follow.
 *
 * @param table with a column per unit, which may be the input turned over
 * @param turned what turning it has shown
 * @param spikeHint a sentence for errors, if the table looks like spike times instead
 */
record SeriesShape(Table table, Axes axes, Header.Units units, Optional<UnitRows> turned, String spikeHint) {
    /** The shape if the columns alone tell the units, without what only the rows can show. */
    static Optional<SeriesShape> preview(Table table, PatternOptions options) {
        Header header = new Header(table);
        PatternOptions.UnitsAs unitsAs = Orientation.byHeader(header, options);
        SampleSheet.check(options);
        return options.samples.sheet.isPresent()
                        || SeriesTable.mayLieInRows(table, options)
                        || unitsAs == PatternOptions.UnitsAs.AUTO && !table.hasHeader()
                ? Optional.empty()
                : Optional.of(of(table, header, Axes.claim(header, options), Optional.empty(), Context.silent()));
    }

    static SeriesShape of(Table input, PatternOptions options, Context context) {
        Header header = new Header(input);
        PatternOptions.UnitsAs unitsAs = Orientation.byHeader(header, options);
        SampleSheet.check(options);
        boolean listed = options.samples.sheet.isPresent();
        if (listed
                || unitsAs == PatternOptions.UnitsAs.ROWS
                || unitsAs == PatternOptions.UnitsAs.AUTO && Orientation.rowsAreUnits(input, header)) {
            UnitRows turned =
                    listed ? SheetSeries.read(input, options, context) : UnitRows.of(input, header, options, context);
            Header own = new Header(turned.table());
            PatternOptions rest = options.copy();
            rest.ignoreColumns = List.of();
            return of(
                    turned.table(),
                    own,
                    Axes.claim(own, rest).checked(input.name(), context),
                    Optional.of(turned),
                    context);
        }
        FijiMeasures.requireOneChannel(input);
        Axes axes = Axes.claim(header, options).withLabels(input, header, options, context);
        return of(input, header, axes.checked(input.name(), context), Optional.empty(), context);
    }

    private static SeriesShape of(Table table, Header header, Axes axes, Optional<UnitRows> turned, Context context) {
        int[] free = header.free();
        // A column that names the unit in each row would be skipped as text, and all units would become one.
        for (int column : free) {
            if (free.length == 2
                    && header.type(column) == Column.Type.TEXT
                    && (Orientation.namesUnits(header.name(column))
                            || header.name(column).matches("(?i)cell[ _]?(name|id)?"))) {
                throw new BadInputException(
                        "%s has a row for each %s and time. Pivot it, to a column for each unit.%s",
                        table.name(), Words.quote(header.name(column)), header.spikeHint());
            }
        }
        if (turned.isEmpty()) {
            FijiMeasures.claimOthers(header, table.name(), context);
        }
        Header.Units units = header.units(axes.ownColumns(), Set.of(), SeriesTable.MOST_UNITS, context);
        return new SeriesShape(table, axes, units, turned, header.spikeHint());
    }

    /** What the samples' names, or those that the options give in their place, say of times and trials. */
    static Optional<Samples> samples(List<String> names, String table, PatternOptions options, Context context) {
        boolean given = !options.sampleNames.isEmpty();
        if (given && options.sampleNames.size() != names.size()) {
            throw new BadInputException(
                    "%s gives %s, but %s has %s: %s.",
                    PatternOptions.SAMPLE_NAMES,
                    Words.count(options.sampleNames.size(), "name"),
                    table,
                    Words.count(names.size(), "sample"),
                    Words.list(names));
        }
        Optional<Samples> samples;
        try {
            samples = SampleNames.read(given ? options.sampleNames : names);
        } catch (BadInputException ambiguous) {
            if (options.rowOrder) {
                return Optional.empty();
            }
            throw ambiguous;
        }
        if (given && samples.isEmpty()) {
            throw new BadInputException(
                    "%s holds no times. Give names such as 6h or wt_6h_rep1.", PatternOptions.SAMPLE_NAMES);
        }
        // Without the times, replicates are still not steps.
        samples = samples.filter(found -> !options.rowOrder || !found.trials().isEmpty());
        samples.filter(found -> !found.notes().isEmpty())
                .ifPresent(found -> context.warn(
                        "%s If that is wrong for %s, use %s.",
                        String.join(" ", found.notes()), table, PatternOptions.SAMPLE_NAMES));
        return samples;
    }
}
