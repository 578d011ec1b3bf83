package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Scan;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "scan",
        description = "Finds connections and their delays straight from spike times, discounting shared bursts.",
        footer = StepCommand.EXAMPLE + "scan spikes.csv --out scanned")
final class ScanCommand extends StepCommand {

    private final Scan.Options options = flags.declare(Scan.OPTIONS);
    private final ReadSpikes.Options reader = spikeFlags();

    @Parameters(arity = "1..*", paramLabel = "SPIKES", description = SPIKES)
    List<Path> spikes;

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "connections.csv", "correlograms.csv", "units.csv");
    }

    @Override
    List<Content> run(Context context) {
        Scan.Result result = Scan.run(readSpikes(spikes, reader), options, context);
        print(Summaries.first(result.connections()));
        print(result.summary().lines().toList());
        return Content.ofAll(result.edges(), result.connections(), result.correlograms(), result.units());
    }
}
