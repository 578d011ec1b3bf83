package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.FileOptions;
import org.kineticising.formats.ReadTable;
import org.kineticising.formats.csv.CsvWriter;
import org.kineticising.steps.Compare;
import org.kineticising.steps.Generate;
import org.kineticising.steps.Infer;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.Plot;
import org.kineticising.steps.Report;
import org.kineticising.steps.Scan;
import org.kineticising.steps.Summarize;
import org.kineticising.steps.Threshold;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.table.Table;

/** Threshold, Summarize, Plot, Report and Compare find the same edges in any method's table, however it came. */
class AgreementTest {
    private static final Context CONTEXT = new Context(Work.onThreads(1), warning -> {});

    enum Source {
        INFER,
        SCAN,
        LEVELS
    }

    enum Way {
        DIRECT,
        CSV,
        SHUFFLED,
        STACKED
    }

    @Property(tries = 24, seed = "1", shrinking = ShrinkingMode.OFF)
    void allStepsCountTheSame(
            @ForAll Source source, @ForAll Way way, @ForAll @LongRange(min = 1, max = 1_000_000) long seed)
            throws IOException {
        Shell shell = new Shell(Files.createTempDirectory("agreement"));
        try {
            Table edges = edges(source, seed, shell);
            List<String> lines = new ArrayList<>(text(edges).lines().toList());
            if (way == Way.STACKED) {
                lines.replaceAll(line -> (line.startsWith("source") ? "recording," : "first,") + line);
                text(edges(source, seed + 1, shell)).lines().skip(1).forEach(line -> lines.add("second," + line));
            }
            if (way == Way.SHUFFLED || way == Way.STACKED) {
                Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
            }
            shell.write("edges.csv", String.join("\n", lines));
            int called = Collections.frequency(shell.csv("edges.csv").column("called"), "true");
            check(way == Way.DIRECT ? edges : open(shell, "edges.csv"), called, shell);
        } finally {
            try (Stream<Path> files = Files.walk(shell.path(""))) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void check(Table edges, int called, Shell shell) throws IOException {
        Table kept = Threshold.run(edges, new Threshold.Options(), CONTEXT).edges();
        assertThat(csv(kept, shell).rows()).hasSize(called);
        Summarize.Options summary = new Summarize.Options();
        summary.rewirings = 0;
        assertThat(Arrays.stream(csv(Summarize.run(edges, summary, CONTEXT).networks(), shell)
                                .numbers("edges"))
                        .sum())
                .isEqualTo(called);
        assertThat(Plot.run(edges, new Plot.Options(), CONTEXT).graph().svg()).contains(">" + called + " edge");
        String page = Report.run(edges, Optional.empty(), Optional.empty(), new Report.Options(), CONTEXT);
        assertThat(page.split("\"called\":true")).hasSize(called + 1);
        assertThat(page).contains("has " + called + " edge");
        Shell.Csv scores =
                csv(Compare.run(edges, edges, new Compare.Options(), CONTEXT).scores(), shell);
        assertThat(IntStream.range(0, scores.rows().size())
                        .filter(row -> scores.column("metric").get(row).matches("\\w+_positives"))
                        .map(row -> Integer.parseInt(scores.column("value").get(row)))
                        .sum())
                .isEqualTo(called);
    }

    private static Table edges(Source source, long seed, Shell shell) {
        if (source == Source.SCAN) {
            shell.write(
                    "spikes.csv",
                    CommandTest.circuit(10 + (int) (seed % 30), seed, "").text("unit,time"));
            return Scan.run(open(shell, "spikes.csv"), new Scan.Options(), CONTEXT)
                    .edges();
        }
        Generate.Options network = new Generate.Options();
        network.units = 4;
        network.beta = 0.8;
        network.steps = source == Source.INFER ? 400 : 80;
        network.seed = seed;
        Table patterns = Generate.run(Optional.empty(), Optional.empty(), network, CONTEXT)
                .patterns();
        return source == Source.INFER
                ? Infer.run(patterns, new Infer.Options(), CONTEXT).edges()
                : InferLevels.run(patterns, Optional.empty(), Optional.empty(), new InferLevels.Options(), CONTEXT)
                        .edges();
    }

    private static Table open(Shell shell, String file) {
        return ReadTable.open(shell.path(file), new FileOptions(), CONTEXT);
    }

    private static String text(Table table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter.write(table, bytes, CONTEXT.work());
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Shell.Csv csv(Table table, Shell shell) throws IOException {
        shell.write("result.csv", text(table));
        return shell.csv("result.csv");
    }
}
