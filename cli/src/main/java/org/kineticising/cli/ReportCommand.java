package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Report;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes one web page on which a network can be explored, and each edge checked by eye.",
        footer = StepCommand.EXAMPLE + "report scanned/edges.csv --spikes spikes.csv --out report")
final class ReportCommand extends StepCommand {
    private final Report.Options options = new Report.Options();

    @Parameters(paramLabel = "EDGES", description = "The edges of all pairs, from scan, infer or infer-levels.")
    Path input;

    @Option(
            names = "--spikes",
            paramLabel = "FILE",
            description = "The spikes that the edges came from, in any format. If they need more options than"
                    + " these, pass what read-spikes writes.")
    Path spikes;

    @Option(names = "--series", paramLabel = "FILE", description = "The levels that the edges came from.")
    Path series;

    @Option(names = "--patterns", paramLabel = "FILE", description = "The patterns that the edges came from.")
    Path patterns;

    @Option(names = "--positions", paramLabel = "FILE", description = PlotCommand.POSITIONS)
    Path positions;

    @Option(names = "--title", paramLabel = "TEXT", description = "The page's heading.")
    String title = options.title;

    @Option(names = "--time", paramLabel = "T", description = PlotCommand.TIME)
    Double time;

    @Option(
            names = "--sampling-rate",
            paramLabel = "HZ",
            description = "The spike times are sample numbers at this rate.")
    Double samplingRate;

    @Mixin
    NetworkFlags network;

    @Mixin
    PatternFlags layout;

    @Override
    List<String> outputs() {
        return List.of("report.html");
    }

    @Override
    List<Content> run(Context context) {
        options.title = title;
        options.time = Choices.optional(time);
        options.network = network.options();
        Table edges = read(input);
        return List.of(new TextContent(Report.run(edges, recording(), readIfGiven(positions), options, context)));
    }

    private Optional<Table> recording() {
        if (spikes != null) {
            refuse(
                    "with --spikes",
                    "--series",
                    "--patterns",
                    "--ignore-columns",
                    "--units-as",
                    "--row-order",
                    "--frame-rate",
                    "--sample-names");
            options.recording = Report.Recording.SPIKES;
            ReadSpikes.Options reader = spikeOptions();
            reader.spikes.samplingRate = Choices.optional(samplingRate);
            reader.spikes.timeColumn = layout.options().timeColumn;
            reader.spikes.trialColumn = layout.options().trialColumn;
            return Optional.of(
                    accounted(ReadSpikes.open(noted(spikes), reader, reading())).data());
        }
        refuse("without --spikes", "--sampling-rate");
        if (series != null) {
            refuse("with --series", "--patterns");
            options.recording = Report.Recording.SERIES;
            return Optional.of(readSeries(series));
        }
        options.recording = Report.Recording.PATTERNS;
        options.series = layout.options();
        return readIfGiven(patterns);
    }
}
