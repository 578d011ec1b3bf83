package org.kineticising.cli;

import java.util.List;
import org.kineticising.steps.Scan;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scan",
        description = "Finds connections and their delays straight from spike times, discounting shared bursts.",
        footer = StepCommand.EXAMPLE + "scan spikes.csv --out scanned")
final class ScanCommand extends StepCommand {
    private final Scan.Options options = new Scan.Options();

    @Option(names = "--max-delay", paramLabel = "SECONDS", description = "The longest delay to look for.")
    double maxDelay = options.maxDelay;

    @Option(
            names = "--no-dale",
            description = "Do not expect a unit to excite all its targets or to inhibit them all. Use it if a unit may"
                    + " hold several cells.")
    boolean noDale = !options.dale;

    @Mixin
    SpikeFlags input;

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "connections.csv", "correlograms.csv", "units.csv");
    }

    @Override
    List<Content> run(Context context) {
        options.maxDelay = maxDelay;
        options.dale = !noDale;
        options.spikes = input.options();
        Scan.Result result = Scan.run(readSpikes(input.spikes), options, context);
        print(Summaries.first(result.connections()));
        print(result.summary().lines().toList());
        return Content.ofAll(result.edges(), result.connections(), result.correlograms(), result.units());
    }
}
