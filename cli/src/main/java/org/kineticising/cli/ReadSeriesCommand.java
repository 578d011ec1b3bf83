package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.Recording;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "read-series",
        description =
                "Reads levels over time from Suite2p, CaImAn, NWB, Inscopix, Fiji, GEO, featureCounts, HTSeq, STAR,"
                        + " kallisto, Salmon, RSEM, NumPy, MATLAB, Excel or text.",
        footer = StepCommand.EXAMPLE + "read-series suite2p --frame-rate 30 --out recording")
final class ReadSeriesCommand extends StepCommand {

    private final ReadSeries.Options reader = seriesFlags();

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", description = "The format is told from the content.")
    List<Path> series;

    @Override
    List<String> outputs() {
        return List.of("series.csv", "unit_info.csv");
    }

    @Override
    List<Content> run(Context context) {
        Recording recording = seriesRecording(series, reader);
        return Content.ofAll(recording.data(), recording.unitInfo());
    }
}
