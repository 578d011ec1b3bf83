package org.kineticising.formats.spikes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kineticising.formats.csv.Records;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/**
 * Spikes as Multi Channel Systems' MC_DataTool exports them: for each channel a header, a line of units, and a line for
 * each spike or for each sample of its waveform.
 */
public final class McDataTool {
    private static final Pattern STREAM = Pattern.compile("(?i)(spikes?(?: \\d+)?) +(\\S+)");
    private static final Pattern HEADER = Pattern.compile("(?i)t *\t *spikes? .*");
    private static final Pattern GRID = Pattern.compile("[1-8][1-8]");
    /** Samples of one waveform are no further apart than this, in seconds, and two spikes are. */
    private static final double SAMPLE = 0.00021;

    private final String name;
    private final SpikeCollector spikes;
    private final Map<String, String> streams = new HashMap<>();
    private final Map<String, Map<String, List<Double>>> channels = new LinkedHashMap<>();
    private Map<String, List<Double>> channel;
    private Optional<TimeScale> scale = Optional.empty();
    private int unitCell;
    private double previous;
    private boolean waveforms;

    private McDataTool(String name) {
        this.name = name;
        spikes = new SpikeCollector(name);
    }

    public static boolean recognises(List<String> head) {
        return head.stream()
                .limit(3)
                .anyMatch(line ->
                        line.startsWith("MC_DataTool") || HEADER.matcher(line).matches());
    }

    public static SpikesTable read(TextFile file, SpikeOptions options, Context context) {
        McDataTool reader = new McDataTool(file.name());
        // The decimal mark is that of Windows, and there are no thousands separators.
        try (Records records = new Records(file, ' ', context).withDecimalCommas()) {
            while (records.next()) {
                reader.line(records);
            }
        }
        if (reader.waveforms) {
            context.warn(
                    "%s holds waveforms, so each spike has the time of its first sample. That moves all spikes alike,"
                            + " and changes no delay.",
                    file.name());
        }
        reader.collect();
        return reader.spikes.finish(SpikeClock.settle(reader.scale, options, file.name(), context), options, context);
    }

    private void line(Records records) {
        String first = records.text(0);
        if (first.equals("t")) {
            header(records);
        } else if (channel != null && first.startsWith("[")) {
            Optional<TimeScale> stated = TimeScale.of(first.replaceAll("[\\[\\]]", ""));
            if (stated.isEmpty() || scale.isPresent() && !scale.equals(stated)) {
                throw records.fault(Words.quote(first) + " is no unit of time, or not that of the other channels.");
            }
            scale = stated;
        } else if (channel != null) {
            spike(records);
        }
    }

    private void header(Records records) {
        List<String> words = records.texts();
        boolean sorted = words.get(words.size() - 1).equalsIgnoreCase("Unit");
        Matcher stream =
                STREAM.matcher(String.join(" ", words.subList(1, Math.max(1, words.size() - (sorted ? 1 : 0)))));
        if (!stream.matches()) {
            throw new BadInputException(
                    "Line %d of %s does not head one channel's spikes, so the file may hold voltages. In MC_DataTool,"
                            + " export a Spikes stream.",
                    records.line(), name);
        }
        String label = stream.group(2);
        if (!streams.computeIfAbsent(label, added -> stream.group(1)).equals(stream.group(1))) {
            throw new BadInputException(
                    "%s has channel %s in two streams, which would count its spikes twice. Export one stream.",
                    name, Words.quote(label));
        }
        Limits.units(channels.size(), "Check that the file is whole.");
        channel = channels.computeIfAbsent(label, added -> new TreeMap<>());
        unitCell = sorted ? 2 : -1;
        previous = Double.NaN;
    }

    private void spike(Records records) {
        if (scale.isEmpty() || records.count() < unitCell) {
            throw records.fault("It is cut short, or no line of units such as [ms] is above it.");
        }
        double time = records.number(0);
        boolean sameWaveform =
                time > previous && (time - previous) / scale.get().perSecond() < SAMPLE;
        previous = time;
        waveforms |= sameWaveform;
        if (!sameWaveform) {
            String unit = unitCell < 0 ? "0" : Numbers.format(records.number(unitCell));
            channel.computeIfAbsent(unit, added -> new ArrayList<>()).add(time);
        }
    }

    /** Unit 0 holds the spikes that were not sorted, and goes by the channel's own name. */
    private void collect() {
        UnitInfo info = spikes.units();
        channels.forEach((label, units) -> {
            if (units.isEmpty()) {
                units.put("0", List.of());
            }
            units.forEach((sorted, times) -> {
                int unit = info.unit(sorted.equals("0") ? label : label + "_" + sorted);
                if (GRID.matcher(label).matches()) {
                    info.set(unit, "x", label.substring(0, 1));
                    info.set(unit, "y", label.substring(1));
                }
                spikes.put(
                        0, unit, times.stream().mapToDouble(Double::doubleValue).toArray());
            });
        });
    }
}
