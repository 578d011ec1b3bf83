package org.kineticising.formats.matlab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.Levels;
import org.kineticising.formats.file.Matrix;
import org.kineticising.formats.file.SeriesSettings;
import org.kineticising.formats.series.Suite2p;
import org.kineticising.formats.series.Suite2pStats;
import org.kineticising.steps.read.TimeHeading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** A matrix of levels in a MATLAB file, with its times if a list of them lies beside it. */
public final class MatSeries {
    private MatSeries() {}

    public static Levels read(Input input, SeriesSettings options, Context context) {
        return MatFile.read(input, variables -> {
            if (options.part().isBlank()
                    && variables.get("F") instanceof Value.Numeric traces
                    && variables.get("Fneu") instanceof Value.Numeric neuropil
                    && variables.get("iscell") instanceof Value.Numeric cells) {
                Suite2p.Plane plane = new Suite2p.Plane(
                        input.name(),
                        traces.matrix(input.name()),
                        Optional.of(neuropil.matrix(input.name())),
                        Optional.of(Suite2p.latestChoice(input.path(), cells.matrix(input.name()), context)),
                        stats(variables, traces.sides()[0], input.name(), context));
                double[] rate = numbers(variables.get("ops.fs"));
                return Suite2p.combine(
                        "Suite2p's MATLAB file",
                        input.name(),
                        List.of(plane),
                        rate.length == 1 ? rate[0] : Double.NaN,
                        options,
                        context);
            }
            return matrix(input.name(), variables, options, context);
        });
    }

    /** Suite2p's "stat" is a cell of structs, or an array of them once MATLAB has joined them. */
    private static List<Suite2pStats.Stat> stats(
            Map<String, Value> variables, int regions, String file, Context context) {
        Map<String, Value> fields =
                variables.get("stat") instanceof Value.Cells cells ? new NestedStructs(cells).fields() : Map.of();
        Function<String, List<double[]>> field =
                name -> fields.getOrDefault(name, variables.get("stat." + name)) instanceof Value.Cells cells
                        ? cells.elements().stream().map(MatSeries::numbers).toList()
                        : List.of();
        return Suite2pStats.of(field, regions, file, context);
    }

    private static double[] numbers(Value value) {
        return value instanceof Value.Numeric numeric ? numeric.values().get() : new double[0];
    }

    private static Levels matrix(String file, Map<String, Value> variables, SeriesSettings options, Context context) {
        List<String> matrices = variables.keySet().stream()
                .filter(name -> variables.get(name) instanceof Value.Numeric matrix && !matrix.isList())
                .toList();
        String chosen = MatFile.choose(matrices, variables, options.part(), "matrix of numbers", file);
        if (!(variables.get(chosen) instanceof Value.Numeric numbers)) {
            throw new BadInputException("%s in %s is no matrix of numbers.", Words.quote(chosen), file);
        }
        Matrix matrix = numbers.matrix(Words.quote(chosen) + " in " + file);
        for (Map.Entry<String, Value> variable : variables.entrySet()) {
            String name = variable.getKey().replaceFirst(".*\\.", "");
            if (variable.getValue() instanceof Value.Numeric list
                    && list.isList()
                    && (list.size() == matrix.rows() || list.size() == matrix.columns())
                    && (name.matches("ts?") || TimeHeading.of(name).isPresent())) {
                Matrix.Clock clock = new Matrix.Clock(
                        name.matches("ts?") ? "time" : name, list.values().get());
                return matrix.asLevels("MATLAB file", Optional.of(clock), options.series(), context);
            }
        }
        return matrix.asLevels("MATLAB file", Optional.empty(), options.series(), context);
    }
}
