package org.kineticising.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kineticising.engine.evaluation.FalseDiscovery;
import org.kineticising.steps.Contrast;
import org.kineticising.steps.data.Graph;
import org.kineticising.steps.layout.NetworkOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "contrast",
        description = "Tests which couplings differ between two recordings of the same units.",
        footer = StepCommand.EXAMPLE + "contrast before/edges.csv after/edges.csv --out contrasted")
final class ContrastCommand extends StepCommand {
    private static final int SHOWN = 10;

    private final Contrast.Options options = flags.declare(Contrast.OPTIONS);

    @Parameters(index = "0", paramLabel = "EDGES_A", description = "All pairs of one recording, from infer or scan.")
    Path first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "EDGES_B",
            description = "Those of the other. A difference is b - a.")
    Path second;

    ContrastCommand() {
        options.network = flags.declare(NetworkOptions.OPTIONS);
    }

    @Override
    List<String> outputs() {
        return List.of("differences.csv");
    }

    @Override
    List<Content> run(Context context) {
        if (second == null && (options.a.isBlank() || options.b.isBlank() || options.a.equals(options.b))) {
            throw new BadInputException(
                    "Give two tables, or name two epochs or recordings of one with %s and %s.", Contrast.A, Contrast.B);
        }
        Table before = read(first);
        Table differences = Contrast.run(before, second == null ? before : read(second), options, context);
        print(summary(differences));
        return Content.ofAll(differences);
    }

    private static List<String> summary(Table differences) {
        List<String> names = differences.columns().stream().map(Column::name).toList();
        int change = names.indexOf("change");
        List<String> lines = new ArrayList<>();
        int found = 0;
        try (Rows rows = differences.rows()) {
            while (rows.next()) {
                if (!rows.isMissing(change) && found++ < SHOWN) {
                    lines.add(line(rows, names).replaceAll("\\p{Cc}", " "));
                }
            }
        }
        lines.add(
                0,
                (found == 0 ? "No coupling differs" : Words.count(found, "difference"))
                        + " at a false discovery rate of " + FalseDiscovery.LEVEL
                        + (found == 0 ? "." : ", surest first:"));
        return lines;
    }

    private static String line(Rows rows, List<String> names) {
        return String.format(
                        Locale.ROOT,
                        "  %-20s %+7.3f to %+7.3f  %-8s  q = %.2g",
                        rows.text(names.indexOf("source")) + " -> " + rows.text(names.indexOf("target")),
                        rows.number(names.indexOf("coupling_a")),
                        rows.number(names.indexOf("coupling_b")),
                        rows.text(names.indexOf("change")),
                        rows.number(names.indexOf("q")))
                + Summaries.scope(rows, names)
                + (rows.isMissing(names.indexOf(Graph.DOUBT)) ? "" : "  (in doubt)");
    }
}
