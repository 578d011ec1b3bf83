package org.kineticising.formats.spikes;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kineticising.formats.csv.FileKeys;
import org.kineticising.formats.file.Hdf;
import org.kineticising.formats.file.Input;
import org.kineticising.formats.file.SpikeSettings;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** The detected spikes in an HDF5 file of Multi Channel Systems: a stream of time stamps, or else of cut-outs. */
public final class McsHdf {
    private static final int MICROSECONDS = -6;

    private McsHdf() {}

    public static boolean recognises(Group root) {
        return root.getAttribute("McsHdf5ProtocolType") != null;
    }

    public static SpikesTable read(Input input, Group root, SpikeSettings options, Context context) {
        Group stream = stream(root, options.part().strip(), input.name());
        boolean stamps = Hdf.dataset(stream, "InfoTimeStamp").isPresent();
        Dataset info =
                Hdf.dataset(stream, stamps ? "InfoTimeStamp" : "InfoSegment").orElseThrow();
        List<String> ids = Hdf.field(info, stamps ? "TimeStampEntityID" : "SegmentID");
        List<String> exponents = Hdf.field(info, "Exponent");
        if (ids.isEmpty() || exponents.stream().anyMatch(exponent -> Numbers.parse(exponent) != MICROSECONDS)) {
            throw input.damaged("its stream does not list channels with times in microseconds");
        }
        Limits.units(ids.size(), "Export fewer channels.");
        List<String> names = names(stream, info, ids);
        // A plate's wells are groups, in each of which the electrodes have the same labels.
        List<String> groups = Hdf.field(info, "GroupID");
        boolean wells = Set.copyOf(groups).size() > 1 && Set.copyOf(names).size() < names.size();
        SpikeCollector spikes = new SpikeCollector(input.name());
        for (int unit = 0; unit < ids.size(); unit++) {
            String well = wells ? groups.get(unit) : "";
            if (spikes.units().unit(well, names.get(unit)) < unit
                    && spikes.units().unit(well, names.get(unit) + " (" + ids.get(unit) + ")") < unit) {
                throw input.damaged("it lists a channel twice");
            }
            // A channel without spikes has no list.
            double[] times = Hdf.dataset(stream, (stamps ? "TimeStampEntity_" : "SegmentData_ts_") + ids.get(unit))
                    .map(Hdf::numbers)
                    .orElse(new double[0]);
            spikes.put(0, unit, times);
            context.work().progress((unit + 1.0) / ids.size());
        }
        SpikeClock clock =
                SpikeClock.settle(Optional.of(TimeScale.MICROSECONDS), options.spikes(), input.name(), context);
        return spikes.finish(clock, options.spikes(), context);
    }

    /** Each entry's own label, or else that of its channel, or else its number. */
    private static List<String> names(Group stream, Dataset info, List<String> ids) {
        Optional<Dataset> channels = Hdf.dataset(stream, "SourceInfoChannel");
        List<String> channelIds =
                channels.map(table -> Hdf.field(table, "ChannelID")).orElse(List.of());
        List<String> channelLabels =
                channels.map(table -> Hdf.field(table, "Label")).orElse(List.of());
        List<String> ofChannels = Hdf.field(info, "SourceChannelIDs").stream()
                .map(channelIds::indexOf)
                .map(row -> row < 0 ? "" : channelLabels.get(row))
                .toList();
        return Stream.of(Hdf.field(info, "Label"), Hdf.field(info, "SourceChannelLabels"), ofChannels)
                .filter(labels -> !labels.isEmpty() && !labels.contains(""))
                .findFirst()
                .orElse(ids);
    }

    private static Group stream(Group root, String wanted, String name) {
        List<Group> stamps = streams(root, "TimeStampStream", "InfoTimeStamp");
        List<Group> all = Stream.concat(stamps.stream(), streams(root, "SegmentStream", "InfoSegment").stream())
                .toList();
        if (all.isEmpty()) {
            throw new BadInputException(
                    "%s is from Multi Channel Systems, but holds no detected spikes. Run the spike detector, and export"
                            + " its time stamps.",
                    name);
        }
        List<Group> found = wanted.isEmpty()
                ? stamps.isEmpty() ? all : stamps
                : all.stream().filter(stream -> path(stream).equals(wanted)).toList();
        if (found.size() != 1) {
            throw new BadInputException(
                    "Choose a stream of spikes in %s with %s: %s.",
                    name,
                    FileKeys.VARIABLE,
                    Words.list(all.stream().map(McsHdf::path).toList()));
        }
        return found.get(0);
    }

    private static String path(Group stream) {
        return stream.getPath().replaceAll("^/Data/|/$", "");
    }

    /** Streams of other kinds hold triggers and averages. */
    private static List<Group> streams(Group root, String kind, String info) {
        return Hdf.group(root, "Data").stream()
                .flatMap(Hdf::groups)
                .flatMap(recording -> Hdf.group(recording, kind).stream())
                .flatMap(Hdf::groups)
                .filter(stream -> Hdf.dataset(stream, info).isPresent())
                .filter(stream -> Hdf.attribute(stream, "DataSubType").strip().matches("|.*Spike.*"))
                .toList();
    }
}
