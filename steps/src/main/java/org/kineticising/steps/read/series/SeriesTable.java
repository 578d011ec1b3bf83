package org.kineticising.steps.read.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.steps.data.Doubles;
import org.kineticising.steps.data.Recording;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.read.samples.Samples;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** A table of levels over time, such as gene expression, in the order of its input. */
public final class SeriesTable implements Recording {
    /** Enough for every gene or probe of a genome. Steps that hold a matrix have a lower limit. */
    public static final int MOST_UNITS = 200_000;

    private final String name;
    private final List<String> units;
    private final Timeline timeline;
    private final double[][] values;
    private final UnitInfo info;
    private final String noun;
    private final Arms arms;
    private final boolean replicates;

    private SeriesTable(String name, SeriesShape shape, Timeline timeline, double[][] values) {
        this.name = name;
        this.timeline = timeline;
        this.values = values;
        arms = hasArms() ? timeline.arms() : Arms.inNames(timeline.trialNames());
        units = shape.units().names();
        noun = shape.turned().map(UnitRows::noun).orElse("unit");
        replicates = hasArms()
                || shape.turned().filter(UnitRows::hasReplicates).isPresent()
                || shape.axes().samples().filter(Samples::areReplicates).isPresent();
        info = shape.turned().map(UnitRows::info).orElseGet(UnitInfo::new);
        if (shape.turned().isEmpty()) {
            units.forEach(info::unit);
        }
    }

    /** A series that has been read, as a table. A step takes it back without going through the rows. */
    private record Understood(SeriesTable series, Table cells) implements Table {
        @Override
        public List<Column> columns() {
            return cells.columns();
        }

        @Override
        public Rows rows() {
            return cells.rows();
        }

        @Override
        public String name() {
            return series.name;
        }
    }

    /** The columns of {@link #asPatterns}, if those of the series tell them. */
    public static Optional<List<Column>> patternColumns(Table table, PatternOptions options) {
        return SeriesShape.preview(table, optionsFor(table, options))
                .filter(shape -> !shape.axes().mayGainTrials() && options.sampleNames.isEmpty())
                .map(shape -> PatternsTable.columns(
                        shape.axes().trialType(),
                        Column.Type.NUMBER,
                        shape.units().names()));
    }

    /** The options have had their effect on a table that {@link #toTable} made. */
    static PatternOptions optionsFor(Table table, PatternOptions options) {
        return table instanceof Understood ? new PatternOptions() : options;
    }

    /** Trials stay whole numbers if they came as such. Any other label is text. */
    public static Optional<Column.Type> trialType(Header header, int column) {
        return column < 0
                ? Optional.empty()
                : Optional.of(header.type(column) == Column.Type.INTEGER ? Column.Type.INTEGER : Column.Type.TEXT);
    }

    /** Whether the headings allow that each row is a unit, as in a table of genes. */
    public static boolean mayLieInRows(Table table, PatternOptions options) {
        Header header = new Header(table);
        PatternOptions.UnitsAs unitsAs = Orientation.byHeader(header, options);
        return unitsAs == PatternOptions.UnitsAs.ROWS
                || unitsAs == PatternOptions.UnitsAs.AUTO && Orientation.mayBeRows(header);
    }

    public static void limit(int units) {
        Header.limit(units, MOST_UNITS, "Keep fewer, or check which way the table lies (%s).", PatternOptions.UNITS_AS);
    }

    public static SeriesTable read(Table input, PatternOptions options, Context context) {
        if (input instanceof Understood understood) {
            return understood.series;
        }
        SeriesShape shape = SeriesShape.of(input, options, context);
        Header.Units units = shape.units();
        if (units.names().size() == 1
                && units.names().get(0).equalsIgnoreCase("unit")
                && shape.axes().isTimed()) {
            throw new BadInputException("%s holds no series.%s", input.name(), shape.spikeHint());
        }
        Timeline timeline = new Timeline(shape.axes());
        List<Doubles> values =
                Stream.generate(Doubles::new).limit(units.columns().length).toList();
        try (Reading reading = new Reading(shape.table(), context)) {
            while (reading.next()) {
                reading.budget(60 + 13.0 * values.size());
                if (timeline.add(reading)) {
                    for (int unit = 0; unit < values.size(); unit++) {
                        values.get(unit).add(reading.optionalNumber(units.columns()[unit]));
                    }
                }
            }
            reading.requireRows();
        }
        timeline.finish(input, context);
        if (options.unitsAs == PatternOptions.UnitsAs.AUTO && shape.turned().isEmpty() && !timeline.isTimed()) {
            Orientation.warnIfColumnsAreAlike(values, input.name(), context);
        }
        Optional<Arms.Shared> shared = timeline.arms().share(timeline, input.name(), context);
        return new SeriesTable(
                input.name(),
                shape,
                shared.map(Arms.Shared::timeline).orElse(timeline),
                values.stream()
                        .map(own -> shared.map(found -> Arrays.stream(found.rows())
                                        .mapToDouble(own::get)
                                        .toArray())
                                .orElseGet(own::trimmed))
                        .toArray(double[][]::new));
    }

    @Override
    public Fingerprint fingerprint() {
        return Fingerprint.of("levels", units, unit -> Fingerprint.rounded(values[unit]));
    }

    @Override
    public List<String> units() {
        return units;
    }

    public int rows() {
        return timeline.size();
    }

    /** A row's trial, numbered from 0 in the order of appearance. */
    public int trial(int row) {
        return timeline.trial(row);
    }

    public double time(int row) {
        return timeline.time(row);
    }

    /** False if the times are only the rows' places in their trials. */
    public boolean isTimed() {
        return timeline.isTimed();
    }

    /** The unit of the times, if the table names one. */
    public Optional<TimeScale> scale() {
        return timeline.axes().scale();
    }

    /** A unit's level in each row, or NaN. The array is shared: do not change it. */
    public double[] values(int unit) {
        return values[unit];
    }

    /** For each row, the row one step earlier in its trial, or −1. */
    public int[] predecessors() {
        int[] order = timeline.order()
                .orElseGet(() -> IntStream.range(0, timeline.size()).toArray());
        Timeline sorted = timeline.reordered(order);
        Spacing spacing = new Spacing(sorted, name);
        int[] predecessors = new int[order.length];
        for (int row = 0; row < order.length; row++) {
            boolean follows = row > 0
                    && sorted.trial(row) == sorted.trial(row - 1)
                    && !spacing.isGap(sorted.time(row) - sorted.time(row - 1));
            predecessors[order[row]] = follows ? order[row - 1] : -1;
        }
        return predecessors;
    }

    /** The same trials and times, with these spins. */
    public Table asPatterns(ComputedTable.Spins spins) {
        return new ComputedTable(
                PatternsTable.columns(timeline.axes().trialType(), Column.Type.NUMBER, units),
                rows(),
                places(timeline),
                spins);
    }

    private static ComputedTable.Filler places(Timeline timeline) {
        List<String> trials = timeline.trialNames();
        return (row, cells) -> {
            timeline.axes().trialType().ifPresent(type -> cells.text(trials.get(timeline.trial(row))));
            cells.number(timeline.time(row));
        };
    }

    /** Those of a table of these units, with this kind of trials. */
    public List<Column> columns(Optional<Column.Type> trial) {
        List<Column> columns = new ArrayList<>();
        trial.ifPresent(type -> columns.add(new Column("trial", type)));
        if (hasArms()) {
            columns.addAll(List.of(Column.text("condition"), Column.text("replicate")));
        }
        columns.add(Column.number("time"));
        columns.addAll(Header.unitColumns(units, hasArms() ? Axes.WITH_ARMS : Axes.OWN_COLUMNS, Column.Type.NUMBER));
        return columns;
    }

    /** Writes a row's condition and replicate, if {@link #columns} has them. */
    public ComputedTable.Cells arm(int row, ComputedTable.Cells cells) {
        return hasArms() ? cells.text(condition(trial(row))).text(replicate(trial(row))) : cells;
    }

    /** Empty if there are no trials. */
    public List<String> trialNames() {
        return timeline.trialNames();
    }

    /** The distinct conditions, as they first appear. Empty if neither a column nor trials such as wt_rep1 name any. */
    public List<String> conditions() {
        return arms.names();
    }

    /** A trial's condition, or empty text. */
    public String condition(int trial) {
        return arms.conditions().isEmpty() ? "" : arms.conditions().get(trial);
    }

    /**
     * A trial's replicate, which trials of other conditions may have too. Without conditions it is the trial's name.
     */
    public String replicate(int trial) {
        return !arms.conditions().isEmpty()
                ? arms.replicates().get(trial)
                : trialNames().isEmpty() ? "" : trialNames().get(trial);
    }

    private boolean hasArms() {
        return !timeline.arms().conditions().isEmpty();
    }

    /** The series as {@code [trial], [condition, replicate], time} and a column per unit. */
    public Table toTable() {
        List<String> trials = trialNames();
        return new Understood(this, new ComputedTable(columns(timeline.axes().trialType()), rows(), (row, cells) -> {
            timeline.axes().trialType().ifPresent(type -> cells.text(trials.get(trial(row))));
            arm(row, cells).number(time(row)).numbers(values.length, unit -> values[unit][row]);
        }));
    }

    /** What the units are: "gene", "probe" or "unit". */
    public String noun() {
        return noun;
    }

    public Table unitInfo() {
        return info.toTable();
    }

    /** How the input was understood: "6 genes, 3 replicates, 48 times from 0 to 47 h". */
    public String account() {
        return account(noun);
    }

    /**
     * @param unitNoun what the units are, where the format tells
     */
    public String account(String unitNoun) {
        double[] times =
                IntStream.range(0, rows()).mapToDouble(this::time).sorted().toArray();
        long distinct = 1
                + IntStream.range(1, times.length)
                        .filter(row -> times[row] > times[row - 1])
                        .count();
        Optional<TimeScale> scale = timeline.axes().scale();
        String steps = !isTimed()
                ? Words.count(distinct, "step") + " without times"
                : Words.count(distinct, "time") + " from " + Numbers.brief(times[0]) + " to "
                        + Numbers.brief(times[times.length - 1])
                        + scale.map(unit -> " " + unit.symbol()).orElse("");
        List<String> trials = timeline.trialNames();
        String series = trials.isEmpty()
                ? ""
                : hasArms() && !conditions().isEmpty()
                        ? arms()
                        : replicates
                                ? Words.count(trials.size(), "replicate") + ", "
                                : Words.count(trials.size(), "trial")
                                        + (trials.stream().allMatch(name -> name.matches("\\d+"))
                                                ? ", "
                                                : " (" + Words.list(trials) + "), ");
        return Words.count(units.size(), unitNoun) + ", " + series + steps;
    }

    private String arms() {
        IntSummaryStatistics sizes = conditions().stream()
                .mapToInt(condition -> Collections.frequency(timeline.arms().conditions(), condition))
                .summaryStatistics();
        return Words.count(conditions().size(), "condition") + " (" + Words.list(conditions()) + ") of "
                + (sizes.getMin() < sizes.getMax() ? sizes.getMin() + " to " : "")
                + Words.count(sizes.getMax(), "replicate") + ", ";
    }
}
