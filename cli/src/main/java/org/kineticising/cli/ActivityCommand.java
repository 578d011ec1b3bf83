package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.steps.Activity;
import org.kineticising.steps.run.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "activity",
        description = "Measures rates, network bursts and synchrony, for each recording, well and epoch.",
        footer = StepCommand.EXAMPLE + "activity plates/ --out measured")
final class ActivityCommand extends StepCommand {
    private final Activity.Options options = flags.declare(Activity.OPTIONS);
    private final ReadSpikes.Options reader = spikeFlags();

    @Parameters(arity = "1..*", paramLabel = "SPIKES", description = SPIKES)
    List<Path> spikes;

    @Override
    List<String> outputs() {
        return List.of("activity.csv", "unit_activity.csv", "bursts.csv");
    }

    @Override
    List<Content> run(Context context) {
        Activity.Result result = Activity.run(readSpikes(spikes, reader), options, context);
        return Content.ofAll(result.activity(), result.units(), result.bursts());
    }
}
