package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Bin;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "bin",
        description = "Turns spike times into patterns: +1 in each bin in which a unit fired, and -1 elsewhere.",
        footer = StepCommand.EXAMPLE + "bin spikes.csv --width 0.005 --out binned")
final class BinCommand extends StepCommand {

    private final Bin.Options options = flags.declare(Bin.OPTIONS);
    private final ReadSpikes.Options reader = spikeFlags();

    @Parameters(arity = "1..*", paramLabel = "SPIKES", description = SPIKES)
    List<Path> spikes;

    @Override
    List<String> outputs() {
        return List.of("patterns.csv");
    }

    @Override
    List<Content> run(Context context) {
        options.spikes.noSplit = reader.spikes.noSplit;
        return Content.ofAll(Bin.run(readSpikes(spikes, reader), options, context));
    }
}
