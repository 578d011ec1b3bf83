package org.kineticising.benchmarks.speed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kineticising.benchmarks.Runs;
import org.kineticising.engine.kernels.Overlaps;
import org.kineticising.engine.work.Work;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.CsvWriter;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.PatternsTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Each hand-written kernel beside the library or the plain loop that it replaces, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    private static final Work ONE_THREAD = Work.onThreads(1);
    private static final int UNITS = 500;
    private static final int WORDS = 240;

    private final long[][] columns = new long[2 * UNITS][];
    private final Overlaps overlaps = Overlaps.forColumns(2 * UNITS);
    private final int[][] counts = new int[UNITS][2 * UNITS];
    private Path file;

    @Setup
    public void prepare() throws IOException {
        Random random = new Random(1);
        Arrays.setAll(columns, column -> random.longs(WORDS).toArray());
        file = Files.createTempFile("kinetic-ising-benchmark", ".csv");
        try (OutputStream out = Files.newOutputStream(file)) {
            CsvWriter.write(Runs.generate(Runs.dense(100, 0.4, 100_000, 1)).patterns(), out, ONE_THREAD);
        }
    }

    @TearDown
    public void removeFile() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public int[][] overlapsTuned() {
        overlaps.add(columns, WORDS, UNITS, counts, ONE_THREAD);
        return counts;
    }

    @Benchmark
    public int[][] overlapsPlain() {
        for (int i = 0; i < UNITS; i++) {
            for (int j = 0; j <= UNITS + i; j++) {
                int count = 0;
                for (int word = 0; word < WORDS; word++) {
                    count += Long.bitCount(columns[UNITS + i][word] & columns[j][word]);
                }
                counts[i][j] += count;
            }
        }
        return counts;
    }

    @Benchmark
    public PatternsTable readTuned() {
        return PatternsTable.read(
                CsvTable.open(file, CsvOptions.DETECT, Runs.CONTEXT), new PatternOptions(), 0, Runs.CONTEXT);
    }

    @Benchmark
    public long readCommonsCsv() throws IOException {
        long minuses = 0;
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.DEFAULT)) {
            for (CSVRecord row : parser) {
                for (String cell : row.values()) {
                    minuses += cell.length() - 1;
                }
            }
        }
        return minuses;
    }
}
