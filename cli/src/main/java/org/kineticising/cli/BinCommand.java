package org.kineticising.cli;

import java.util.List;
import org.kineticising.steps.Bin;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bin",
        description = "Turns spike times into patterns: +1 in each bin in which a unit fired, and -1 elsewhere.",
        footer = StepCommand.EXAMPLE + "bin spikes.csv --width 0.005 --out binned")
final class BinCommand extends StepCommand {
    private final Bin.Options options = new Bin.Options();

    @Option(names = "--width", required = true, paramLabel = "SECONDS", description = "The width of a bin.")
    Double width;

    @Option(names = "--start", paramLabel = "SECONDS", description = "Where the first bin of each trial starts.")
    double start = options.start;

    @Option(
            names = "--stop",
            paramLabel = "SECONDS",
            description = "Keep the whole bins before this time. Default: up to each trial's last spike.")
    Double stop;

    @Option(names = "--well", paramLabel = "NAME", description = "The one well of a plate to bin.")
    String well;

    @Option(names = "--keep-silence", description = "Keep the bins of spans in which nothing seems to be recorded.")
    boolean keepSilence;

    @Mixin
    SpikeFlags input;

    @Override
    List<String> outputs() {
        return List.of("patterns.csv");
    }

    @Override
    List<Content> run(Context context) {
        options.width = width;
        options.start = start;
        options.stop = Choices.optional(stop);
        options.well = Choices.column(well);
        options.keepSilence = keepSilence;
        options.spikes = input.options();
        return Content.ofAll(Bin.run(readSpikes(input.spikes), options, context));
    }
}
