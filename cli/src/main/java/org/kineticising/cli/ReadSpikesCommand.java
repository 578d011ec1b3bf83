package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.formats.Recording;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "read-spikes",
        description = "Reads spike times from Phy, Kilosort, NWB, Axion, Multi Channel Systems, NeuroExplorer, MATLAB,"
                + " Excel or text.",
        footer = StepCommand.EXAMPLE + "read-spikes kilosort4 --good-only --out recording")
final class ReadSpikesCommand extends StepCommand {

    private final ReadSpikes.Options reader = spikeFlags();

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", description = "The format is told from the content.")
    List<Path> spikes;

    @Override
    List<String> outputs() {
        return List.of("spikes.csv", "unit_info.csv");
    }

    @Override
    List<Content> run(Context context) {
        Recording recording = spikeRecording(spikes, reader);
        return Content.ofAll(recording.data(), recording.unitInfo());
    }
}
