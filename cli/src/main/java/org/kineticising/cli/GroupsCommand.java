package org.kineticising.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.engine.evaluation.Ranking;
import org.kineticising.steps.Groups;
import org.kineticising.steps.data.Attributes;
import org.kineticising.steps.read.Sheet;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "groups",
        description = "Compares each measure between groups, such as treatments, and draws the figure.",
        footer = StepCommand.EXAMPLE
                + "groups activity.csv --design plate_map.csv --by treatment --replicate plate --out compared")
final class GroupsCommand extends StepCommand {
    private static final int SHOWN = 10;

    private final Groups.Options options = flags.declare(Groups.OPTIONS);

    @Parameters(
            arity = "1..*",
            paramLabel = "TABLE",
            description = "Measures with a row for each well or unit, such as activity.csv and network_summary.csv.")
    List<Path> tables;

    @Override
    List<String> outputs() {
        return List.of("comparisons.csv", "groups.svg", "groups.png");
    }

    @Override
    List<Content> run(Context context) {
        Groups.Result result =
                Groups.run(tables.stream().map(this::read).toList(), readIfGiven(Groups.DESIGN), options, context);
        print(summary(Sheet.read(result.comparisons(), context.quiet())));
        return List.of(
                Content.of(result.comparisons()),
                new TextContent(result.figure().svg()),
                Content.of(result.figure()));
    }

    private static List<String> summary(Sheet found) {
        Attributes columns = found.columns();
        Stream<String> lines = Arrays.stream(Ranking.sorted(found.rows().toArray(), row -> columns.number("p", row)))
                .limit(SHOWN)
                .mapToObj(row -> Words.printable(String.format(
                        Locale.ROOT,
                        "  %-20s %s %.3g against %.3g  p = %.2g  q = %.2g%s",
                        (found.text("measure", row) + " " + found.text("within", row)).strip(),
                        found.text("group", row),
                        columns.number("median", row),
                        columns.number("median_control", row),
                        columns.number("p", row),
                        columns.number("q", row),
                        found.text("doubt", row).isEmpty() ? "" : "  (in doubt)")));
        long called = found.rows()
                .filter(row -> columns.number("q", row) <= FalseDiscovery.LEVEL)
                .count();
        return Stream.concat(
                        Stream.of(called + " of " + Words.count(found.size(), "comparison") + " with "
                                + Words.quote(found.text("control", 0))
                                + " are significant at a false discovery rate of " + FalseDiscovery.LEVEL
                                + ". Surest first:"),
                        lines)
                .toList();
    }
}
