package org.kineticising.benchmarks.speed;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.kineticising.engine.kernels.Overlaps;
import org.kineticising.engine.work.Work;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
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

    @Setup
    public void prepare() {
        Random random = new Random(1);
        Arrays.setAll(columns, column -> random.longs(WORDS).toArray());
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
}
