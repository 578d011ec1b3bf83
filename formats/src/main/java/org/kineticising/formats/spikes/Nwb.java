package org.kineticising.formats.spikes;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/** The units table of an NWB 2 file, whose times should be seconds. */
public final class Nwb {
    private static final List<String> QUALITIES = List.of(
            "quality", "unit_quality", "cluster_quality", "label", "cluster_group", "group", "KSLabel", "kslabel");
    private static final int DEEPEST = 4;

    private final Input input;
    private final Group root;
    private final Group table;
    private final SpikeCollector spikes;
    private final int size;

    private Nwb(Input input, Group root, Group table) {
        this.input = input;
        this.root = root;
        this.table = table;
        spikes = new SpikeCollector(input.name());
        long rows = required("id").getSize();
        Limits.units(rows, "Keep fewer units in " + input.name() + ".");
        size = (int) rows;
    }

    public static SpikesTable read(Input input, Group root, SpikeSettings options, Context context) {
        // The standard asks for seconds, but files hold samples and milliseconds too.
        SpikeClock clock = SpikeClock.settle(Optional.empty(), options.spikes(), input.name(), context);
        SpikeCollector spikes =
                new Nwb(input, root, table(root, options.part().strip(), input.name())).collect(options, context);
        return spikes.finish(clock, options.spikes(), context);
    }

    private static Group table(Group root, String wanted, String name) {
        Optional<Group> named =
                Hdf.group(root, wanted.isEmpty() ? "units" : wanted).filter(Nwb::holdsSpikes);
        if (named.isPresent()) {
            return named.get();
        }
        List<Group> found = Stream.of("processing", "analysis")
                .flatMap(top -> Hdf.group(root, top).stream())
                .flatMap(top -> tables(top, DEEPEST))
                .toList();
        if (found.size() == 1 && wanted.isEmpty()) {
            return found.get(0);
        }
        if (found.isEmpty() && wanted.isEmpty()) {
            throw new BadInputException(
                    Hdf.attribute(root, "nwb_version").startsWith("2")
                            ? "%s has no units table with spike times. Sort its spikes first."
                            : "%s is an HDF5 file, but neither NWB 2 nor of another kind that holds spikes. Convert"
                                    + " it, or export"
                                    + " its spike times as text.",
                    name);
        }
        throw new BadInputException(
                "Choose a units table of %s with %s: %s.",
                name,
                FileKeys.VARIABLE,
                Words.list(Stream.concat(Hdf.group(root, "units").stream(), found.stream())
                        .map(Group::getPath)
                        .toList()));
    }

    private static boolean holdsSpikes(Group group) {
        return Hdf.dataset(group, "spike_times").isPresent()
                && Hdf.dataset(group, "id").isPresent();
    }

    private static Stream<Group> tables(Group group, int depth) {
        if (holdsSpikes(group) || depth == 0) {
            return Stream.of(group).filter(Nwb::holdsSpikes);
        }
        return Hdf.groups(group).flatMap(child -> tables(child, depth - 1));
    }

    private Dataset required(String column) {
        return Hdf.dataset(table, column).orElseThrow(() -> input.damaged("its units have no " + column));
    }

    private SpikeCollector collect(SpikeSettings options, Context context) {
        name(context);
        describe();
        try {
            Hdf.group(root, "general/extracellular_ephys/electrodes")
                    .filter(electrodes -> Hdf.dataset(table, "electrodes").isPresent())
                    .ifPresent(electrodes ->
                            new NwbPositions(electrodes, ragged("electrodes", 1), spikes.units()).describe(context));
        } catch (BadInputException failure) {
            context.warn("The units' positions were left out. %s", failure.wording());
        }
        List<double[]> trains = ragged("spike_times", 1);
        long lost = 0;
        for (int unit = 0; unit < size; unit++) {
            double[] train = trains.get(unit);
            trains.set(unit, Arrays.stream(train).filter(Double::isFinite).toArray());
            lost += train.length - trains.get(unit).length;
            context.work().progress((double) unit / size);
        }
        if (lost > 0) {
            context.warn("Left out %s of %s without a time.", Words.count(lost, "spike"), input.name());
        }
        List<Spans> observed = Hdf.dataset(table, "obs_intervals").isEmpty()
                ? List.of()
                : ragged("obs_intervals", 2).stream()
                        .map(ends -> Spans.of(every(ends, 0), every(ends, 1)))
                        .toList();
        new NwbIntervals(input.name(), root, spikes, options, context).place(trains, observed);
        return spikes;
    }

    private static double[] every(double[] pairs, int offset) {
        return IntStream.range(0, pairs.length / 2)
                .mapToDouble(pair -> pairs[2 * pair + offset])
                .toArray();
    }

    /** A column with a list for each unit is stored end to end, beside an index of where each list stops. */
    private List<double[]> ragged(String column, int width) {
        double[] values = Hdf.numbers(required(column));
        if (Hdf.dataset(table, column + "_index").isEmpty() && values.length == width * size) {
            return IntStream.range(0, size)
                    .mapToObj(unit -> Arrays.copyOfRange(values, width * unit, width * (unit + 1)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        double[] ends = Hdf.numbers(required(column + "_index"));
        List<double[]> lists = new ArrayList<>();
        double from = 0;
        for (double end : ends) {
            if (!(end >= from && end * width <= values.length)) {
                break;
            }
            lists.add(Arrays.copyOfRange(values, (int) from * width, (int) end * width));
            from = end;
        }
        if (lists.size() != size || from * width != values.length) {
            throw input.damaged("the index of " + column + " does not match it");
        }
        return lists;
    }

    /** A column with one text or number for each unit. */
    private Optional<List<String>> column(String name) {
        return Hdf.dataset(table, name)
                .filter(data -> !name.endsWith("_index")
                        || Hdf.dataset(table, name.replaceFirst("_index$", "")).isEmpty())
                .filter(data -> Hdf.dataset(table, name + "_index").isEmpty())
                .filter(data -> data.getDimensions().length == 1 && data.getSize() == size)
                .filter(data -> data.getJavaType() == String.class || Hdf.holdsNumbers(data))
                .map(Hdf::texts);
    }

    private void name(Context context) {
        List<String> names = column("unit_name")
                .filter(texts -> !texts.contains(""))
                .or(() -> column("id"))
                .orElseThrow(() -> input.damaged("its units' ids are not a list"));
        Optional<List<String>> wells =
                column("well").or(() -> column("well_id")).filter(texts -> !texts.contains(""));
        UnitInfo info = spikes.units();
        List<String> repeated = new ArrayList<>();
        for (int unit = 0; unit < size; unit++) {
            String well = wells.isPresent() ? wells.get().get(unit) : "";
            for (int copy = 1; info.unit(well, names.get(unit) + (copy > 1 ? " (" + copy + ")" : "")) < unit; copy++) {
                repeated.add(names.get(unit));
            }
        }
        if (!repeated.isEmpty()) {
            context.warn(
                    "Several units of %s have the same id (%s), so the later ones were numbered.",
                    input.name(), Words.list(repeated.stream().distinct().toList()));
        }
    }

    private void describe() {
        Optional<String> quality = QUALITIES.stream()
                .filter(name -> column(name)
                        .filter(texts -> texts.stream().anyMatch(text -> text.matches("\\p{L}.*")))
                        .isPresent())
                .findFirst();
        for (String name : new TreeSet<>(table.getChildren().keySet())) {
            String property = quality.equals(Optional.of(name))
                    ? UnitInfo.QUALITY
                    : name.equals(UnitInfo.QUALITY) ? "quality_score" : name;
            column(name)
                    .filter(texts -> !name.equals("spike_times")
                            && !name.equals("electrodes")
                            && !(name.equals("id") && column("unit_name").isEmpty()))
                    .ifPresent(texts -> IntStream.range(0, size)
                            .forEach(unit -> spikes.units().set(unit, property, texts.get(unit))));
        }
    }
}
