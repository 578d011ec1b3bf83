package org.kineticising.formats.matlab;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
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
    private static final Pattern NAMES = Pattern.compile("(?i).*(names?|labels?)|(.*\\.)?(unit_?|clu(ster_?)?|u)?ids?");

    private final String name;
    private final Map<String, Value> variables;
    private final SpikeSettings options;
    private final Context context;
    private final SpikeCollector spikes;
    private boolean whole = true;

    private MatSpikes(String name, Map<String, Value> variables, SpikeSettings options, Context context) {
        this.name = name;
        this.variables = variables;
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
        List<String> cells =
                where(value -> value instanceof Value.Cells && trains(value, 2).anyMatch(train -> train.size() > 1));
        List<String> lists = where(value -> value instanceof Value.Numeric list && list.isList() && list.size() > 1);
        if (cells.isEmpty() && lists.size() > 1 && options.part().isBlank()) {
            return fromLists(lists);
        }
        List<String> candidates = cells.isEmpty()
                ? where(value -> value instanceof Value.Numeric matrix && matrix.size() > 1)
                : narrowed(
                        narrowed(
                                cells,
                                variable -> trains(variables.get(variable), 2).allMatch(MatSpikes::rises)),
                        TIMES.asMatchPredicate());
        String chosen = MatFile.choose(candidates, variables, options.part(), "array that could be spike times", name);
        if (cells.size() > 1 && options.part().isBlank()) {
            context.warn(
                    "Took the spike times of %s from %s. %s chooses another.",
                    name, Words.quote(chosen), FileKeys.VARIABLE);
        }
        if (variables.get(chosen) instanceof Value.Cells array) {
            addCells(chosen, array);
            return finish(TimeHeading.scaleOf(chosen));
        }
        if (variables.get(chosen) instanceof Value.Numeric matrix) {
            return new SpikesTable(
                    matrix.matrix(Words.quote(chosen) + " in " + name).asTallTable(), options.spikes(), context);
        }
        throw new BadInputException("%s in %s is no array of numbers or of cells.", Words.quote(chosen), name);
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
            List<String> units = lists.stream()
                    .filter(variable -> rises(list.apply(variable)) && SpikeCollector.mayBeNeuron(variable))
                    .toList();
            units.forEach(unit -> add(0, spikes.units().unit(unit), list.apply(unit), unit));
            List<String> others = variables.keySet().stream()
                    .filter(variable -> !units.contains(variable))
                    .toList();
            context.warn(
                    "Took each rising list of %s for one unit's spike times%s.",
                    name, others.isEmpty() ? "" : ", and left out " + Words.list(others));
            return finish(Optional.empty());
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
        List<String> names = names(variable, grid.size());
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
            names = names(variable, grid.stream().mapToInt(List::size).max().orElse(0));
        }
        Limits.units(names.size(), "Check %s and %s.", FileKeys.UNITS_AS, FileKeys.VARIABLE);
        names.forEach(spikes.units()::unit);
        if (spikes.units().size() < names.size()) {
            throw new BadInputException("Two units in %s have the same name. Rename one.", name);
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

    /** From a list of names or ids beside the cells, if there is one that fits, or else 1, 2 and so on. */
    private List<String> names(String variable, int count) {
        String parent = variable.replaceFirst("[^.]*$", "");
        return variables.keySet().stream()
                .filter(other -> other.replaceFirst("[^.]*$", "").equals(parent)
                        && NAMES.matcher(other).matches())
                .map(other -> labels(variables.get(other), count))
                .filter(labels -> labels.size() == count && Set.copyOf(labels).size() == count && !labels.contains(""))
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(1, count)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    private static List<String> labels(Value value, int count) {
        if (value instanceof Value.Numeric list && list.size() == count) {
            return Arrays.stream(list.values().get()).mapToObj(Numbers::format).toList();
        }
        return value instanceof Value.Cells cells
                ? cells.elements().stream()
                        .map(cell -> cell instanceof Value.Text text
                                ? text.text()
                                : String.join("", cell instanceof Value.Numeric ? labels(cell, 1) : List.<String>of()))
                        .toList()
                : List.of();
    }

    private void add(int trial, int unit, Value value, String place) {
        if (!(value instanceof Value.Numeric list) || !list.isList()) {
            throw new BadInputException("%s in %s is not a list of times.", Words.quote(place), name);
        }
        // NaN pads a list, or stands for an empty one.
        double[] times = Arrays.stream(list.values().get())
                .filter(time -> !Double.isNaN(time))
                .toArray();
        if (!Arrays.stream(times).allMatch(Double::isFinite)) {
            throw new BadInputException("%s in %s holds an infinite time.", Words.quote(place), name);
        }
        whole &= Arrays.stream(times).allMatch(time -> time == Math.rint(time));
        spikes.put(trial, unit, times);
        context.work().checkCancelled();
    }

    private SpikesTable finish(Optional<TimeScale> stated) {
        SpikesTable table =
                spikes.finish(SpikeClock.settle(stated, options.spikes(), name, context), options.spikes(), context);
        if (whole
                && stated.isEmpty()
                && options.spikes().timeUnit == SpikeOptions.TimeUnit.AUTO
                && options.spikes().samplingRate.isEmpty()) {
            throw new BadInputException(
                    "The times in %s are all whole numbers, so they are hardly seconds. Give %s if they count"
                            + " samples, or else %s.",
                    name, SpikeOptions.SAMPLING_RATE, SpikeOptions.TIME_UNIT);
        }
        return table;
    }
}
