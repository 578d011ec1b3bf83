package org.kineticising.formats;

import io.jhdf.api.Group;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.data.Attribute;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;

/** Opens a table of intervals, from delimited text, a workbook or an NWB file. */
public final class ReadIntervals {
    private ReadIntervals() {}

    /** Of an NWB file it takes the table that the options name, or else "epochs", or else the only one. */
    public static Table open(Path path, FileOptions options, Context context) {
        Input input = Input.of(path);
        return input.kind() == Input.Kind.HDF5
                ? Hdf.read(input, file -> table(chosen(file, input.name(), options.part), input.name()))
                : ReadTable.open(path, options, context);
    }

    private static Group chosen(Group root, String file, String wanted) {
        List<String> names = Hdf.group(root, "intervals").stream()
                .flatMap(group -> group.getChildren().keySet().stream())
                .sorted()
                .toList();
        String name = names.contains(wanted)
                ? wanted
                : !wanted.isEmpty() ? "" : names.contains("epochs") ? "epochs" : names.size() == 1 ? names.get(0) : "";
        if (name.isEmpty()) {
            throw names.isEmpty()
                    ? new BadInputException(
                            "%s has no table of intervals. Give them as a table of start and stop.", file)
                    : new BadInputException(
                            "%s has the intervals %s. Choose with %s.", file, Words.list(names), FileOptions.VARIABLE);
        }
        return Hdf.group(root, "intervals/" + name).orElseThrow();
    }

    private static Table table(Group group, String file) {
        double[] starts = Hdf.numbers(Hdf.dataset(group, "start_time").orElseThrow());
        double[] stops = Hdf.numbers(Hdf.dataset(group, "stop_time").orElseThrow());
        List<Attribute> columns = new ArrayList<>(List.of(
                Attribute.number("start (s)", row -> starts[row]), Attribute.number("stop (s)", row -> stops[row])));
        for (String name : new TreeSet<>(group.getChildren().keySet())) {
            Hdf.dataset(group, name)
                    .filter(data ->
                            !data.isCompound() && !Hdf.holdsReferences(data) && data.getDimensions().length == 1)
                    .filter(data -> !name.matches("start_time|stop_time|.*_index|trial|well|recording"))
                    .map(data -> cells(
                            Hdf.texts(data), Hdf.dataset(group, name + "_index").map(Hdf::numbers)))
                    .filter(cells ->
                            cells.size() == starts.length && cells.stream().anyMatch(cell -> !cell.isEmpty()))
                    .ifPresent(cells -> columns.add(Attribute.text(name, cells::get)));
        }
        return new Attributes(columns).table(starts.length).named(file);
    }

    /** A column such as the tags has several values for a row, which end where its index says. */
    private static List<String> cells(List<String> values, Optional<double[]> index) {
        return index.map(ends -> IntStream.range(0, ends.length)
                        .mapToObj(row ->
                                String.join(" ", values.subList(row == 0 ? 0 : (int) ends[row - 1], (int) ends[row])))
                        .toList())
                .orElse(values);
    }
}
