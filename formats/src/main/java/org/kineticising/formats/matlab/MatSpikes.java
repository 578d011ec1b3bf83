package org.kineticising.formats.matlab;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.formats.spikes.FileClock;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** Spike times in a MATLAB file: a cell for each unit, a variable for each unit, or the columns of a table. */
public final class MatSpikes {
    private static final Pattern TIMES = Pattern.compile("(?i)(.*[._]|spike|spk)?times?(_?s(ec)?)?");

    private static final String MEA_NAP = "spikeDetectionResult.params.";

    private final String name;
    private final Map<String, Value> variables;
    private final SpikeSettings options;
    private final Context context;
    private final SpikeCollector spikes;
    /** For the fields of structs within cells, where each struct lies. */
    private final Map<String, NestedStructs> nested = new HashMap<>();

    private MatSpikes(String name, Map<String, Value> variables, SpikeSettings options, Context context) {
        this.name = name;
        this.variables = new LinkedHashMap<>(variables);
        variables.forEach((variable, value) -> {
            if (value instanceof Value.Cells cells) {
                NestedStructs structs = new NestedStructs(cells);
                structs.fields().forEach((field, values) -> {
                    this.variables.put(variable + "." + field, values);
                    nested.put(variable + "." + field, structs);
                });
            }
        });
        this.options = options;
        this.context = context;
        spikes = new SpikeCollector(name);
    }

    public static SpikesTable read(Input input, SpikeSettings options, Context context) {
        return MatFile.read(input, variables -> new MatSpikes(input.name(), variables, options, context).read());
    }

    private List<String> where(Predicate<Value> test) {
        return variables.keySet().stream()
                .filter(variable -> test.test(variables.get(variable)))
                .toList();
    }

    private SpikesTable read() {
        String wanted = wanted();
        if (variables.containsKey(WaveClus.VARIABLE) && (wanted.isEmpty() || wanted.equals(WaveClus.VARIABLE))) {
            return WaveClus.read(variables, name, options.spikes(), context);
        }
        List<String> cells =
                where(value -> value instanceof Value.Cells && trains(value, 2).anyMatch(train -> train.size() > 1));
        List<String> lists = where(value -> value instanceof Value.Numeric list && list.isList() && list.size() > 1);
        if (cells.isEmpty() && lists.size() > 1 && wanted.isEmpty()) {
            return fromLists(lists);
        }
        List<String> candidates = cells.isEmpty()
                ? where(value -> value instanceof Value.Numeric matrix && matrix.size() > 1)
                : narrowed(
                        narrowed(
                                cells,
                                variable -> trains(variables.get(variable), 2).allMatch(MatSpikes::rises)),
                        TIMES.asMatchPredicate());
        String chosen = MatFile.choose(candidates, variables, wanted, "array that could be spike times", name);
        if (cells.size() > 1 && wanted.isEmpty()) {
            context.warn(
                    "Took the spike times of %s from %s. %s chooses another.",
                    name, Words.quote(chosen), FileKeys.VARIABLE);
        }
        if (variables.get(chosen) instanceof Value.Cells array) {
            return fromCells(chosen, array);
        }
        if (variables.get(chosen) instanceof Value.Numeric matrix) {
            return new SpikesTable(
                    matrix.matrix(Words.quote(chosen) + " in " + name).asTallTable(), options.spikes(), context);
        }
        throw new BadInputException("%s in %s is no array of numbers or of cells.", Words.quote(chosen), name);
    }

    /** The user's choice, which may be only the last part of a name, or else CellExplorer's times, or nothing. */
    private String wanted() {
        String given = options.part().strip();
        if (given.isEmpty()) {
            return variables.containsKey(MatUnits.CELL_METRICS) ? MatUnits.CELL_METRICS : "";
        }
        List<String> fields = variables.keySet().stream()
                .filter(variable -> variable.endsWith("." + given))
                .toList();
        return fields.size() == 1 && !variables.containsKey(given) ? fields.get(0) : given;
    }

    private SpikesTable fromCells(String variable, Value.Cells array) {
        List<Value> cells = array.elements();
        int units = cells.size() - 2;
        // ASDF ends with the milliseconds of a bin, and then the numbers of units and of bins.
        if (units > 0
                && numbers(cells.get(units)).length == 1
                && numbers(cells.get(units))[0] > 0
                && numbers(cells.get(units + 1)).length == 2
                && numbers(cells.get(units + 1))[0] == units) {
            addCells(variable, new Value.Cells(new int[] {units, 1}, cells::get));
            double bin = numbers(cells.get(units))[0];
            return finish(new SpikeClock(1000 / bin, "bins of " + Numbers.format(bin) + " ms", false));
        }
        addCells(variable, array);
        // MEA-NAP says what its times count.
        Optional<TimeScale> stated = variables.get(MEA_NAP + "unit") instanceof Value.Text unit
                ? TimeScale.of(unit.text())
                : TimeHeading.scaleOf(variable);
        double[] rate = numbers(variables.get(MEA_NAP + "fs"));
        return stated.equals(Optional.of(TimeScale.STEPS)) && rate.length == 1 && rate[0] >= 1
                ? finish(SpikeClock.ofSamples(rate[0]))
                : spikes.finishUnlabelled(stated, options.spikes(), context);
    }

    private static double[] numbers(Value value) {
        return value instanceof Value.Numeric list && list.size() <= 2
                ? list.values().get()
                : new double[0];
    }

    private static List<String> narrowed(List<String> names, Predicate<String> test) {
        return names.size() > 1 && names.stream().anyMatch(test)
                ? names.stream().filter(test).toList()
                : names;
    }

    private static Stream<Value.Numeric> trains(Value value, int depth) {
        if (value instanceof Value.Cells cells && depth > 0) {
            return cells.elements().stream().flatMap(element -> trains(element, depth - 1));
        }
        return value instanceof Value.Numeric list && list.isList() ? Stream.of(list) : Stream.empty();
    }

    private static boolean rises(Value.Numeric train) {
        double[] times = train.values().get();
        int ties = 0;
        for (int spike = 1; spike < times.length; spike++) {
            ties += times[spike] < times[spike - 1] ? times.length : times[spike] == times[spike - 1] ? 1 : 0;
            if (2 * ties >= times.length) {
                return false;
            }
        }
        return true;
    }

    /** Lists that all rise are a unit each, as NeuroExplorer saves them. Others are a table's columns. */
    private SpikesTable fromLists(List<String> lists) {
        Function<String, Value.Numeric> list = variable -> (Value.Numeric) variables.get(variable);
        long longest =
                lists.stream().map(list).mapToLong(Value.Numeric::size).max().orElseThrow();
        List<String> columns = lists.stream()
                .filter(variable -> list.apply(variable).size() == longest)
                .toList();
        if (columns.stream().map(list).allMatch(MatSpikes::rises)
                && options.spikes().unitColumn.isBlank()) {
            List<String> rising = lists.stream()
                    .filter(variable -> rises(list.apply(variable)) && SpikeCollector.mayBeNeuron(variable))
                    .toList();
            // Whole numbers beside seconds are indices or names.
            List<String> units = narrowed(
                    rising,
                    variable ->
                            !Arrays.stream(list.apply(variable).values().get()).allMatch(Numbers::isWhole));
            if (units.size() == 1 && rising.size() > 1) {
                throw new BadInputException(
                        "%s has one list of times, %s, and beside it only shorter lists of whole numbers. Nothing tells"
                                + " whose each spike is. Save a list for each unit, or the unit of each spike.",
                        name, Words.quote(units.get(0)));
            }
            units.forEach(unit -> add(0, spikes.units().unit(unit), list.apply(unit), unit));
            List<String> others = variables.keySet().stream()
                    .filter(variable -> !units.contains(variable))
                    .toList();
            context.warn(
                    "Took each rising list of %s for one unit's spike times%s.",
                    name, others.isEmpty() ? "" : ", and left out " + Words.list(others));
            return spikes.finishUnlabelled(Optional.empty(), options.spikes(), context);
        }
        List<double[]> values = columns.stream()
                .map(variable -> list.apply(variable).values().get())
                .toList();
        Table table = new ComputedTable(
                        columns.stream()
                                .map(variable -> Column.number(variable.replaceFirst(".*\\.", "")))
                                .toList(),
                        (int) longest,
                        (row, cells) -> cells.numbers(values.size(), column -> values.get(column)[row]))
                .named(name);
        return new SpikesTable(table, options.spikes(), context);
    }

    private void addCells(String variable, Value.Cells array) {
        List<List<Value>> grid = grid(variable, array);
        List<String> names = nested.containsKey(variable)
                ? placeNames(variable)
                : new MatUnits(variables, variable, grid.size()).names();
        if (grid.stream().allMatch(row -> row.size() == 2 && row.get(0) instanceof Value.Text)) {
            names = grid.stream().map(row -> ((Value.Text) row.get(0)).text()).toList();
            grid = grid.stream().map(row -> row.subList(1, 2)).toList();
        }
        boolean trials = grid.stream().anyMatch(row -> row.size() > 1);
        if (trials && options.unitsAs() == PatternOptions.UnitsAs.AUTO) {
            throw new BadInputException(
                    "%s in %s has %,d by %,d cells, and either side could be the units or the trials. Use %s"
                            + " if the units come first, or else %s.",
                    Words.quote(variable),
                    name,
                    grid.size(),
                    grid.stream().mapToInt(List::size).max().orElse(0),
                    FileKeys.UNITS_AS.is("rows"),
                    FileKeys.UNITS_AS.is("columns"));
        }
        boolean turned = trials && options.unitsAs() == PatternOptions.UnitsAs.COLUMNS;
        if (turned) {
            names = new MatUnits(
                            variables,
                            variable,
                            grid.stream().mapToInt(List::size).max().orElse(0))
                    .names();
        }
        Limits.units(names.size(), "Check %s and %s.", FileKeys.UNITS_AS, FileKeys.VARIABLE);
        names.forEach(spikes.units()::unit);
        if (spikes.units().size() < names.size()) {
            throw new BadInputException("Two units in %s have the same name. Rename one.", name);
        }
        if (!variables.containsKey(MEA_NAP + "fs")) {
            new MatUnits(variables, variable, names.size()).describe(spikes.units());
        }
        for (int row = 0; row < grid.size(); row++) {
            for (int column = 0; column < grid.get(row).size(); column++) {
                int trial =
                        trials ? spikes.trial(Integer.toString(1 + (turned ? row : column)), Column.Type.INTEGER) : 0;
                add(trial, turned ? column : row, grid.get(row).get(column), variable + "{" + (row + 1) + "}");
            }
        }
    }

    /** Rows of cells, from a list, a list of lists or a matrix. */
    private List<List<Value>> grid(String variable, Value.Cells array) {
        List<Value> elements = array.elements();
        if (Value.isList(array.sides())) {
            return elements.stream()
                    .map(element -> element instanceof Value.Cells inner ? inner.elements() : List.of(element))
                    .toList();
        }
        if (array.sides().length > 2) {
            throw new BadInputException("%s in %s has more than two dimensions of cells.", Words.quote(variable), name);
        }
        int rows = array.sides()[0];
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, array.sides()[1])
                        .mapToObj(column -> elements.get(column * rows + row))
                        .toList())
                .toList();
    }

    /** Structs within cells are named by their indices, or by a list of channels beside one level of cells. */
    private List<String> placeNames(String variable) {
        List<List<Integer>> places = nested.get(variable).places();
        int levels = places.stream().mapToInt(List::size).max().orElseThrow();
        if (levels > 2) {
            throw new BadInputException(
                    "%s in %s has cells within cells at %d levels, as for days or epochs. Save one recording's cells.",
                    Words.quote(variable), name, levels);
        }
        String outer = variable.replaceFirst("\\.[^.]*$", "");
        if (levels == 1
                && variables.get(outer) instanceof Value.Cells cells
                && cells.elements().stream().noneMatch(Value.Cells.class::isInstance)) {
            List<String> names = new MatUnits(variables, outer, (int) Value.size(cells.sides())).names();
            return places.stream().map(place -> names.get(place.get(0) - 1)).toList();
        }
        context.warn(
                "Took each struct within the cells of %s for a unit, named after its place, such as its tetrode and"
                        + " cell. If some are trials or epochs, save those apart.",
                Words.quote(outer));
        return places.stream()
                .map(place -> place.stream().map(String::valueOf).collect(Collectors.joining("_")))
                .toList();
    }

    private void add(int trial, int unit, Value value, String place) {
        if (!(value instanceof Value.Numeric list) || !list.isList()) {
            throw new BadInputException("%s in %s is not a list of times.", Words.quote(place), name);
        }
        // NaN pads a list, or stands for an empty one.
        double[] times = Arrays.stream(list.values().get())
                .filter(time -> !Double.isNaN(time))
                .toArray();

        spikes.put(trial, unit, times);
        context.work().checkCancelled();
    }

    private SpikesTable finish(SpikeClock stated) {
        return spikes.finish(FileClock.settle(stated, options.spikes(), name, context), options.spikes(), context);
    }
}
