package org.kineticising.engine.kernels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.kineticising.engine.work.Work;

/**
 * Population counts in the one shape that Java 17 compiles to vector instructions: 32-bit words, added along a row of
 * counts. Without such instructions it does twice the work of {@link ScalarOverlaps}.
 */
final class VectorOverlaps implements Overlaps {
    private static final int BAND = 6;
    private static final int WORDS_PER_TASK = 8;
    private static final boolean SUPPORTED = readProcessorFlag();

    /** The columns as {@code [half word][column]}, followed by a band of sums for each thread. */
    private int[][] halves = new int[0][0];

    static boolean supported() {
        return SUPPORTED;
    }

    // Java 17 has no portable way to ask.
    private static boolean readProcessorFlag() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.limit(100).anyMatch(line -> line.contains("avx512_vpopcntdq"))
                    && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                            .noneMatch(flag -> flag.matches("-XX:UseAVX=[012]"));
        } catch (IOException | UncheckedIOException unknown) {
            return false;
        }
    }

    @Override
    public void add(long[][] columns, int words, int first, int[][] counts, Work work) {
        int tasks = (words + WORDS_PER_TASK - 1) / WORDS_PER_TASK;
        int firstSum = 2 * WORDS_PER_TASK * tasks;
        int length = AlignedRows.ofInts(columns.length);
        if (halves.length < firstSum + BAND * work.threads() || halves[0].length != length) {
            halves = new int[firstSum + BAND * work.threads()][length];
        }
        work.forEach(tasks, task -> split(columns, task * WORDS_PER_TASK, words));
        AtomicInteger bands = new AtomicInteger((counts.length + BAND - 1) / BAND);
        work.forEach(work.threads(), worker -> {
            for (int band = bands.decrementAndGet(); band >= 0; band = bands.decrementAndGet()) {
                work.checkCancelled();
                addBand(words, first, band * BAND, firstSum + worker * BAND, counts);
            }
        });
    }

    private void addBand(int words, int first, int from, int firstSum, int[][] counts) {
        int rows = Math.min(BAND, counts.length - from);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(counts[from + row], 0, halves[firstSum + row], 0, first + from + row + 1);
        }
        for (int half = 0; half < 2 * words; half += 4) {
            for (int row = 0; row < rows; row++) {
                addFour(halves, half, first + from + row, halves[firstSum + row]);
            }
        }
        for (int row = 0; row < rows; row++) {
            System.arraycopy(halves[firstSum + row], 0, counts[from + row], 0, first + from + row + 1);
        }
    }

    private void split(long[][] columns, int from, int words) {
        for (int column = 0; column < columns.length; column++) {
            long[] source = columns[column];
            for (int word = from; word < from + WORDS_PER_TASK; word++) {
                long bits = word < words ? source[word] : 0;
                halves[2 * word][column] = (int) bits;
                halves[2 * word + 1][column] = (int) (bits >>> 32);
            }
        }
    }

    private static void addFour(int[][] halves, int half, int column, int[] out) {
        int[] b0 = halves[half];
        int[] b1 = halves[half + 1];
        int[] b2 = halves[half + 2];
        int[] b3 = halves[half + 3];
        int a0 = b0[column];
        int a1 = b1[column];
        int a2 = b2[column];
        int a3 = b3[column];
        for (int j = 0; j <= column; j++) {
            out[j] += Integer.bitCount(a0 & b0[j])
                    + Integer.bitCount(a1 & b1[j])
                    + Integer.bitCount(a2 & b2[j])
                    + Integer.bitCount(a3 & b3[j]);
        }
    }
}
