package org.kineticising.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.formats.ReadSeries;
import org.kineticising.steps.Regulators;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "regulators",
        description = "Tells which regulators act over an expression course and when, from their known targets.",
        footer = StepCommand.EXAMPLE + "regulators counts.tsv --samples samples.csv --prior dorothea.csv --out ranked")
final class RegulatorsCommand extends StepCommand {
    private static final int SHOWN = 10;

    private final Regulators.Options options = flags.declare(Regulators.OPTIONS);
    private final ReadSeries.Options reader = seriesFlags();

    @Parameters(
            arity = "1..*",
            paramLabel = "SERIES",
            description = "Counts or levels, in any format that read-series takes.")
    List<Path> series;

    RegulatorsCommand() {
        options.series = reader.series;
    }

    @Override
    List<String> outputs() {
        return List.of(
                "regulators.csv", "activities.csv", "edges.csv", "scores.csv", "regulators.svg", "regulators.png");
    }

    @Override
    List<Content> run(Context context) {
        Optional<Table> prior = readIfGiven(Regulators.PRIOR);
        Optional<Table> more = readIfGiven(Regulators.MORE_SAMPLES);
        Regulators.Result result =
                Regulators.run(seriesRecording(series, reader).data(), prior, more, options, context.part(0.25, 1));
        Regulators.Tables tables = result.tables();
        print(summary(Sheet.read(tables.regulators(), context.quiet())));
        print(List.of("Finding the targets of held-out genes:"));
        print(Summaries.scores(tables.scores()));
        return List.of(
                Content.of(tables.regulators()),
                Content.of(tables.activities()),
                Content.of(tables.edges()),
                Content.of(tables.scores()),
                new TextContent(result.figure().svg()),
                Content.of(result.figure()));
    }

    private static List<String> summary(Sheet found) {
        Attributes columns = found.columns();
        int[] called =
                found.rows().filter(row -> columns.number("called", row) == 1).toArray();
        Stream<String> lines = Arrays.stream(called)
                .limit(SHOWN)
                .mapToObj(row -> Words.printable(String.format(
                        Locale.ROOT,
                        "  %-20s z = %+5.1f at time %-5s q = %.2g%s",
                        Stream.of("regulator", "condition", "recording", "well", "epoch")
                                .map(column -> found.text(column, row))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(", ")),
                        columns.number("z", row),
                        found.text("peak_time", row),
                        columns.number("q", row),
                        found.text("doubt", row).isEmpty() ? "" : "  (in doubt)")));
        String head =
                called.length + " of " + Words.count(found.size(), "regulator") + " act, at a false discovery rate of "
                        + FalseDiscovery.LEVEL + (called.length > 0 ? ". Surest first:" : ".");
        return Stream.concat(Stream.of(head), lines).toList();
    }
}
