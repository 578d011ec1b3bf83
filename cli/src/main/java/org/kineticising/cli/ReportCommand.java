package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Report;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Key;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes one web page on which a network can be explored, and each edge checked by eye.",
        footer = StepCommand.EXAMPLE + "report scanned/edges.csv --spikes spikes.csv --out report")
final class ReportCommand extends StepCommand {
    private static final Map<Key, Key> SECOND =
            Map.of(Report.SPIKES, Report.SPIKES_B, Report.SERIES, Report.SERIES_B, Report.PATTERNS, Report.PATTERNS_B);

    private final Report.Options options = flags.declare(Report.OPTIONS);
    private final ReadSpikes.Options spikes = new ReadSpikes.Options();
    private final ReadSeries.Options series;

    @Parameters(
            paramLabel = "EDGES",
            description = "The edges of all pairs, from any method, or the differences of contrast.")
    Path input;

    ReportCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
        spikes.spikes = flags.declare(SpikeOptions.OPTIONS.only(
                SpikeOptions.SAMPLING_RATE, SpikeOptions.TIME_UNIT, SpikeOptions.UNIT_COLUMN, SpikeOptions.GOOD_ONLY));
        series = seriesFlags();
    }

    @Override
    List<String> outputs() {
        return List.of("report.html");
    }

    @Override
    List<Content> run(Context context) {
        Table edges = read(input);
        Key kind = kind();
        Report.Inputs inputs = new Report.Inputs(
                flags.file(kind).map(this::recording),
                flags.file(SECOND.get(kind)).map(this::recording),
                readIfGiven(Report.POSITIONS),
                readIfGiven(Report.UNITS),
                readIfGiven(Report.CORRELOGRAMS));
        return List.of(new TextContent(Report.run(edges, inputs, options, context)));
    }

    private Table recording(Path path) {
        return switch (options.recording) {
            case SPIKES -> readSpikes(List.of(path), spikes);
            case SERIES -> seriesRecording(List.of(path), series).data();
            default -> read(path);
        };
    }

    /** The flag that gives the recording, whose options are set on the way. */
    private Key kind() {
        for (Key first : List.of(Report.SPIKES, Report.SERIES, Report.PATTERNS)) {
            if (!flags.isGiven(first)) {
                refuse("without " + first, SECOND.get(first));
            }
        }
        if (flags.isGiven(Report.SPIKES)) {
            refuse(
                    "with " + Report.SPIKES,
                    Report.SERIES,
                    Report.PATTERNS,
                    PatternOptions.IGNORE_COLUMNS,
                    PatternOptions.UNITS_AS,
                    PatternOptions.ROW_ORDER,
                    PatternOptions.FRAME_RATE,
                    PatternOptions.SAMPLE_NAMES,
                    ReadSeries.NEUROPIL,
                    ReadSeries.ALL_REGIONS);
            options.recording = Report.Recording.SPIKES;
            spikes.spikes.timeColumn = series.series.timeColumn;
            spikes.spikes.trialColumn = series.series.trialColumn;
            spikes.spikes.noSplit = series.series.noSplit;
            spikes.folderAs = series.folderAs;
            return Report.SPIKES;
        }
        refuse(
                "without " + Report.SPIKES,
                SpikeOptions.SAMPLING_RATE,
                SpikeOptions.TIME_UNIT,
                SpikeOptions.UNIT_COLUMN,
                SpikeOptions.GOOD_ONLY);
        if (flags.isGiven(Report.SERIES)) {
            refuse("with " + Report.SERIES, Report.PATTERNS);
            options.recording = Report.Recording.SERIES;
            return Report.SERIES;
        }
        refuse("without " + Report.SERIES, ReadSeries.NEUROPIL, ReadSeries.ALL_REGIONS);
        options.recording = Report.Recording.PATTERNS;
        options.series = series.series;
        return Report.PATTERNS;
    }
}
