package org.kineticising.steps.read.spikes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.Header;
import org.kineticising.steps.table.Column;

/**
 * Where a table keeps its spikes. A column that is absent is −1.
 *
 * @param unit the columns that together name a unit, or none if the table is wide, with a column of times per unit
 * @param channel a column that may have to be part of the units' names, which only the rows can show
 * @param wellInName whether the units' names start with their well, as in Axion's lists
 */
record SpikeShape(int well, int[] unit, int channel, int time, int trial, int quality, boolean wellInName) {
    private static final List<Pattern> UNIT = Header.headings(
            "unit ?(name|label)",
            "units|unit ?(id|no|number|index)",
            "(spike ?)?clusters?( ?id)?",
            "(neuron|cell|sender)( ?(name|id|no|number|index))?");
    private static final List<Pattern> CHANNEL = Header.headings(
            "(channel|electrode) ?(label|name)",
            "(channel|electrode|tetrode)( ?(id|no|number|index))?|chan|ch",
            "(shank|probe)( ?id)?");
    private static final List<Pattern> WELL = Header.headings("well ?(label|name)?", "well ?id");
    private static final List<Pattern> TRIAL = Header.headings("(trial|sweep) ?(id|no|num|number|index)?");
    private static final List<Pattern> QUALITY =
            Header.headings("(unit |cluster )?quality", "(cluster )?group", "label", "ks ?label");
    private static final List<Pattern> BRIEF_TIME = Header.headings("ts?|(spike )?samples?( ?(index|number))?");
    private static final List<Pattern> AXION_AMPLITUDE = Header.headings("amplitude mv");

    /** What the names of the columns tell, or empty if the cells must be looked at. It claims those columns. */
    static Optional<SpikeShape> named(Header header, SpikeOptions options) {
        if (options.layout == SpikeOptions.Layout.WIDE) {
            return Optional.of(wide(header.find("trial", options.trialColumn, SpikeOptions.TRIAL_COLUMN)));
        }
        boolean isLong = options.layout == SpikeOptions.Layout.LONG
                || header.has("unit")
                || header.has("time")
                || !options.unitColumn.isBlank()
                || !options.timeColumn.isBlank()
                || namesUnits(header) && timeColumn(header) >= 0;
        if (!isLong) {
            return Optional.empty();
        }
        int trial = header.find("trial", options.trialColumn, SpikeOptions.TRIAL_COLUMN);
        int well = options.wellColumn.isBlank() ? -1 : header.named(options.wellColumn, SpikeOptions.WELL_COLUMN);
        int time = header.find("time", options.timeColumn, SpikeOptions.TIME_COLUMN);
        int[] unit = options.unitColumn.isBlank()
                ? new int[0]
                : header.several(options.unitColumn, SpikeOptions.UNIT_COLUMN);
        int channel = -1;
        if (unit.length == 0) {
            int found = header.has("unit") ? header.find("unit") : header.take(header.first(UNIT));
            channel = header.take(header.first(CHANNEL));
            unit = new int[] {
                found >= 0 ? found : channel >= 0 ? channel : header.require("unit", "", SpikeOptions.UNIT_COLUMN)
            };
            channel = found >= 0 ? channel : -1;
        }
        time = time >= 0 ? time : header.take(timeColumn(header));
        time = time >= 0 ? time : header.require("time", "", SpikeOptions.TIME_COLUMN);
        well = well >= 0 ? well : header.take(header.first(WELL));
        int quality = header.first(QUALITY);
        return Optional.of(new SpikeShape(
                well,
                unit,
                channel,
                time,
                trial >= 0 ? trial : header.take(header.first(TRIAL)),
                quality >= 0 && header.type(quality) == Column.Type.TEXT ? quality : -1,
                well < 0 && header.name(unit[0]).equals("Electrode") && header.first(AXION_AMPLITUDE) >= 0));
    }

    static boolean namesUnits(Header header) {
        return header.first(UNIT) >= 0 || header.first(CHANNEL) >= 0;
    }

    /** A column in seconds or the like goes before one in samples. */
    private static int timeColumn(Header header) {
        int[] times = header.times();
        return times.length > 0 ? times[0] : header.first(BRIEF_TIME);
    }

    static SpikeShape wide(int trial) {
        return new SpikeShape(-1, new int[0], -1, -1, trial, -1, false);
    }

    boolean isWide() {
        return unit.length == 0;
    }

    boolean hasWells() {
        return well >= 0 || wellInName;
    }

    SpikeShape withChannelInNames() {
        return new SpikeShape(well, new int[] {channel, unit[0]}, -1, time, trial, quality, wellInName);
    }
}
