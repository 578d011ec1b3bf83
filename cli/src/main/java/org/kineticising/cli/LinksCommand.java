package org.kineticising.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kineticising.formats.ReadSeries;
import org.kineticising.formats.Recording;
import org.kineticising.steps.Links;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "links",
        description = "Links cells that fire together, from calcium traces at 5 to 30 frames a second.",
        footer = StepCommand.EXAMPLE
                + "links traces.csv --positions cells.csv --events log.csv --scan-order y --out links")
final class LinksCommand extends StepCommand {

    private final Links.Options options = flags.declare(Links.OPTIONS);
    private final ReadSeries.Options reader = seriesFlags();

    @Parameters(
            arity = "1..*",
            paramLabel = "SERIES",
            description = "The traces, in any format that read-series takes.")
    List<Path> series;

    LinksCommand() {
        options.series = reader.series;
    }

    @Override
    List<String> outputs() {
        return List.of("edges.csv", "units.csv", "components.csv");
    }

    @Override
    List<Content> run(Context context) {
        Optional<Table> positions = readIfGiven(Links.POSITIONS);
        Optional<Table> events = readIfGiven(Links.EVENTS);
        Recording recording = seriesRecording(series, reader);
        Links.Result result = Links.run(
                recording.data(),
                positions.or(() -> Optional.of(recording.unitInfo())),
                events,
                options,
                context.part(0.25, 1));
        print(Summaries.significant(result.edges()));
        return Content.ofAll(result.edges(), result.units(), result.components());
    }
}
