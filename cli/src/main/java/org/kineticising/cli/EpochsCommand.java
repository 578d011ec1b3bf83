package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Epochs;
import org.kineticising.steps.layout.SampleOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "epochs",
        description = "Cuts spikes or a series into epochs, such as before and after a drug, by a table of intervals.",
        footer = StepCommand.EXAMPLE + "epochs recording.nwb intervals.csv --out cut")
final class EpochsCommand extends StepCommand {
    private final Epochs.Options options = flags.declare(Epochs.OPTIONS);
    private final ReadSpikes.Options spikes = spikeFlags();
    private final ReadSeries.Options series = seriesFlags();

    @Parameters(
            arity = "2..*",
            paramLabel = "RECORDING... INTERVALS",
            hideParamSyntax = true,
            description =
                    "Spikes or a series in any format, and then a table of start, stop and epoch, or an NWB file.")
    List<Path> paths;

    @Override
    List<String> outputs() {
        return switch (options.kind) {
            case SPIKES -> List.of("spikes.csv");
            case SERIES -> List.of("series.csv");
            case AUTO -> List.of("spikes.csv", "series.csv");
        };
    }

    @Override
    List<Content> run(Context context) {
        if (options.kind == Epochs.Kind.SPIKES) {
            refuse("to spikes", SampleOptions.SAMPLES);
        } else if (flags.isGiven(SampleOptions.SAMPLES)) {
            options.kind = Epochs.Kind.SERIES;
        }
        // The intervals go by the file's own clock, and not by that of its trials.
        spikes.intervals = flags.isGiven(ReadSpikes.INTERVALS) ? spikes.intervals : ReadSpikes.Intervals.IGNORE;
        Table intervals = readIntervals(paths.get(paths.size() - 1));
        Epochs.check(intervals, options);
        return Content.ofAll(Epochs.run(recording(paths.subList(0, paths.size() - 1)), intervals, options, context));
    }

    private Table recording(List<Path> files) {
        if (options.kind != Epochs.Kind.AUTO) {
            return options.kind == Epochs.Kind.SPIKES
                    ? readSpikes(files, spikes)
                    : seriesRecording(files, series).data();
        }
        try {
            options.kind = Epochs.Kind.SPIKES;
            return recording(files);
        } catch (BadInputException noSpikes) {
            options.kind = Epochs.Kind.SERIES;
            try {
                Table levels = recording(files);
                if (!Epochs.holdsSpikes(levels)) {
                    return levels;
                }
            } catch (BadInputException noSeries) {
                throw new BadInputException("As spikes: %s As a series: %s", noSpikes.wording(), noSeries.wording());
            }
            throw noSpikes;
        }
    }
}
