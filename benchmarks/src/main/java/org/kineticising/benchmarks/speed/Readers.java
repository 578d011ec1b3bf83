package org.kineticising.benchmarks.speed;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.kineticising.benchmarks.Markdown;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.ReadSpikes;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.CsvWriter;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.table.Column;
import org.kineticising.steps.table.ComputedTable;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Rows;
import org.kineticising.steps.table.Table;

/** Prints the timings of benchmarks/README.md: a Phy folder beside NumPy, and text beside FastCSV. */
public final class Readers {
    private static final Work ONE_THREAD = Work.onThreads(1);
    private static final int UNITS = 1000;
    private static final int SPIKES = 50_000_000;
    private static final int ROUNDS = 5;

    private Readers() {}

    /**
     * @param names "phy" or "csv", or none for both
     */
    public static void print(List<String> names) throws IOException {
        try (Workspace workspace = new Workspace()) {
            if (names.isEmpty() || names.contains("phy")) {
                phy(workspace);
            }
            if (names.isEmpty() || names.contains("csv")) {
                text(Path.of(workspace.path("table.csv")));
            }
        }
    }

    private static void phy(Workspace workspace) throws IOException {
        workspace.baseline("write_phy", UNITS, SPIKES);
        Path folder = Path.of(workspace.path("phy"));
        Markdown.table(
                "A Phy folder of 1,000 units and 50 million spikes, in a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                "Work",
                "Kinetic Ising (first run)",
                "NumPy",
                "Times faster",
                "Largest difference");
        for (int bits : new int[] {32, 16}) {
            new Race(
                            "Load and sort, NumPy with " + bits + "-bit clusters",
                            () -> {
                                SpikesTable spikes = new SpikesTable(
                                        ReadSpikes.open(folder, new ReadSpikes.Options(), Runs.CONTEXT)
                                                .data(),
                                        new SpikeOptions(),
                                        Runs.CONTEXT);
                                // Kept small, so that the next round has the whole heap.
                                double[] middles = IntStream.range(0, UNITS)
                                        .mapToObj(unit -> spikes.times(0, unit))
                                        .mapToDouble(train -> train[train.length / 2])
                                        .toArray();
                                return () -> middles;
                            },
                            () -> Double.parseDouble(
                                    workspace.baseline("phy", bits).output()),
                            0,
                            3)
                    .run(workspace);
        }
        Workspace.Finished command = Workspace.succeeded(
                workspace.attempt("-Xmx2g", "read-spikes", folder.toString(), "--out", workspace.path("out")));
        System.out.printf(
                Locale.ROOT,
                "%nThe command read-spikes, which also writes %,d MB of text, took %.1f s.%n",
                Files.size(Path.of(workspace.path("out/spikes.csv"))) >> 20,
                command.seconds());
    }

    private static void text(Path file) throws IOException {
        Markdown.table("Text, on one thread", "Table", "Work", "Kinetic Ising", "FastCSV", "Times faster");
        Random random = new Random(1);
        double[] noise = random.doubles(2_000_000).toArray();
        race(
                "Patterns, 200,000 by 100",
                Runs.generate(Runs.dense(100, 0.4, 200_000, 1)).patterns(),
                file);
        race(
                "Spikes, 2 million",
                new ComputedTable(
                        List.of(Column.integer("unit"), Column.number("time")),
                        noise.length,
                        (row, cells) -> cells.number((int) (100 * noise[row]))
                                .number((50.0 * row + (int) (50 * noise[row])) / 1e5)),
                file);
        race(
                "Levels, 20,000 by 100",
                new ComputedTable(
                        IntStream.range(0, 100)
                                .mapToObj(unit -> Column.number("cell" + unit))
                                .toList(),
                        noise.length / 100,
                        (row, cells) -> cells.numbers(100, unit -> Math.rint(1e6 * noise[100 * row + unit]) / 1e4)),
                file);
    }

    /** Work on a file that gives a number, by which the two sides are held to the same result. */
    private interface Pass {
        double run() throws IOException;
    }

    private static void race(String name, Table table, Path file) throws IOException {
        race(name + " | Write", () -> write(table, file), () -> writeWithFastCsv(table, file));
        race(name + " | Read", () -> sum(file), () -> sumWithFastCsv(file));
    }

    private static void race(String name, Pass ours, Pass theirs) throws IOException {
        double[][] seconds = new double[2][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            double actual = ours.run();
            long between = System.nanoTime();
            double expected = theirs.run();
            seconds[0][round] = (between - start) / 1e9;
            seconds[1][round] = (System.nanoTime() - between) / 1e9;
            if (actual != expected) {
                throw new IllegalStateException(name + ": " + actual + " is not " + expected);
            }
        }
        Markdown.row(
                "%s | %.2f s | %.2f s | %.1f",
                name,
                Race.median(seconds[0]),
                Race.median(seconds[1]),
                Race.median(seconds[1]) / Race.median(seconds[0]));
    }

    private static double write(Table table, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            CsvWriter.write(table, out, ONE_THREAD);
        }
        return Files.size(file);
    }

    private static double writeWithFastCsv(Table table, Path file) throws IOException {
        String[] cells = table.columns().stream().map(Column::name).toArray(String[]::new);
        try (var out = de.siegmar.fastcsv.writer.CsvWriter.builder()
                        .lineDelimiter(LineDelimiter.LF)
                        .build(file);
                Rows rows = table.rows()) {
            out.writeRecord(cells);
            while (rows.next()) {
                for (int column = 0; column < cells.length; column++) {
                    double value = rows.number(column);
                    cells[column] = value == 1
                            ? "1"
                            : value == -1
                                    ? "-1"
                                    : Numbers.isWhole(value)
                                            ? Numbers.format(value)
                                            : NumberOutput.toString(value, true);
                }
                out.writeRecord(cells);
            }
        }
        return Files.size(file);
    }

    /** Spins go the packed way that the steps take. */
    private static double sum(Path file) {
        Table table = CsvTable.open(file, CsvOptions.DETECT, Runs.CONTEXT);
        int width = table.columns().size();
        int spins = table.columns().get(0).name().equals("trial") ? width - 2 : 0;
        long[] ones = new long[Patterns.words(spins)];
        long[] zeros = new long[ones.length];
        double sum = 0;
        try (Rows rows = table.rows()) {
            while (rows.next()) {
                for (int column = 0; column < width - spins; column++) {
                    sum += rows.number(column);
                }
                if (spins > 0 && rows.spins(width - spins, spins, ones, zeros)) {
                    for (long word : ones) {
                        sum += 2 * Long.bitCount(word);
                    }
                    sum -= spins;
                }
            }
        }
        return sum;
    }

    private static double sumWithFastCsv(Path file) throws IOException {
        Summing handler = new Summing();
        try (CsvReader<Summing> reader = CsvReader.builder().build(handler, file)) {
            reader.stream().forEach(row -> {});
        }
        return handler.sum;
    }

    /** FastCSV at its fastest: no strings, and the quickest parser of numbers that the project has. */
    private static final class Summing extends AbstractBaseCsvCallbackHandler<Summing> {
        private double sum;

        @Override
        protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
            if (getStartingLineNumber() == 1) {
                return;
            }
            boolean spin = text[offset + length - 1] == '1' && (length == 1 || length == 2 && text[offset] == '-');
            sum += spin ? 3 - 2 * length : NumberInput.parseDouble(text, offset, length, true);
        }

        @Override
        protected Summing buildRecord() {
            return this;
        }
    }
}
