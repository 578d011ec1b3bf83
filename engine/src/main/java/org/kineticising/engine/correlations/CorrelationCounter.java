package org.kineticising.engine.correlations;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.kineticising.engine.kernels.BitColumns;
import org.kineticising.engine.kernels.Overlaps;
import org.kineticising.engine.patterns.Patterns;
import org.kineticising.engine.patterns.Transitions;
import org.kineticising.engine.work.Work;

/** Adds up correlations over any number of batches of transitions, which need not be kept. */
public final class CorrelationCounter {
    // A block's columns should stay in the second-level cache.
    private static final int WORDS_IN_CACHE = 1 << 15;
    // Each block ends with a pass over all counts.
    private static final int FEWEST_WORDS = 240;
    private static final int WORDS_PER_TASK = 16;
    private static final long PRIVATE_BYTES = 32 << 20;

    private final int units;
    private final long[] nextUp;
    /** Row j counts sⱼ(t) = +1 with each later spin, and then with each earlier spin up to its own. */
    private final int[][] counts;

    private int transitions;

    public CorrelationCounter(int units) {
        this.units = units;
        nextUp = new long[units];
        counts = new int[units][2 * units];
    }

    public void add(Transitions batch, Work work) {
        if (batch.patterns().units() != units) {
            throw new IllegalArgumentException("The transitions must have " + units + " units");
        }
        transitions = Math.addExact(transitions, batch.count());
        int blockWords =
                Math.min((batch.count() + 63) / 64, Math.max(FEWEST_WORDS, Math.min(512, WORDS_IN_CACHE / units)));
        int blocks = blockWords == 0 ? 0 : (batch.count() - 1) / (64 * blockWords) + 1;
        // Threads that count their own blocks never wait for one another, but each needs its own counts.
        int workers = Math.min(work.threads(), blocks);
        boolean apart = workers > 1 && 8L * units * units * workers <= PRIVATE_BYTES;
        AtomicInteger next = new AtomicInteger();
        work
                .quiet()
                .map(apart ? workers : 1, worker -> {
                    CorrelationCounter own = worker == 0 ? this : new CorrelationCounter(units);
                    long[][] columns = new long[2 * units][blockWords];
                    Overlaps overlaps = Overlaps.forColumns(2 * units);
                    for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                        int first = 64 * blockWords * block;
                        int[] rows = batch.earlierRows(first, Math.min(64 * blockWords, batch.count() - first));
                        own.addBlock(
                                batch.patterns(),
                                rows,
                                columns,
                                overlaps,
                                apart || units < 64 ? work.alone() : work.quiet());
                        work.progress((block + 1.0) / blocks);
                    }
                    return own;
                })
                .stream()
                .skip(1)
                .forEach(this::absorb);
    }

    private void addBlock(Patterns patterns, int[] rows, long[][] columns, Overlaps overlaps, Work work) {
        int words = (rows.length + 63) / 64;
        work.forEach((words + WORDS_PER_TASK - 1) / WORDS_PER_TASK, task -> {
            for (int word = task * WORDS_PER_TASK; word < Math.min(words, (task + 1) * WORDS_PER_TASK); word++) {
                fill(patterns, rows, columns, word);
            }
        });
        overlaps.add(columns, words, units, counts, work);
        for (int unit = 0; unit < units; unit++) {
            nextUp[unit] += bitCount(columns[unit], words);
        }
    }

    private void absorb(CorrelationCounter other) {
        for (int unit = 0; unit < units; unit++) {
            nextUp[unit] += other.nextUp[unit];
            for (int column = 0; column < 2 * units; column++) {
                counts[unit][column] += other.counts[unit][column];
            }
        }
    }

    private static int bitCount(long[] column, int words) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(column[word]);
        }
        return count;
    }

    private void fill(Patterns patterns, int[] rows, long[][] columns, int word) {
        int from = 64 * word;
        int count = Math.min(64, rows.length - from);
        BitColumns.fill(patterns, rows, from, count, columns, units, word);
        boolean unbroken = true;
        for (int index = 1; index < count; index++) {
            unbroken &= rows[from + index] == rows[from] + index;
        }
        if (unbroken) {
            // The later rows are the earlier ones moved up by one, which saves a transposition.
            for (int unit = 0; unit < units; unit += 64) {
                long last = patterns.word(rows[from] + count, unit >>> 6);
                for (int next = unit; next < Math.min(units, unit + 64); next++) {
                    columns[next][word] = columns[units + next][word] >>> 1 | (last >>> next & 1) << (count - 1);
                }
            }
        } else {
            int[] later = new int[count];
            Arrays.setAll(later, index -> rows[from + index] + 1);
            BitColumns.fill(patterns, later, 0, count, columns, 0, word);
        }
    }

    public Correlations correlations() {
        if (transitions == 0) {
            throw new IllegalStateException("Correlations need at least one transition");
        }
        double[] up = new double[units];
        double[][] together = new double[units][units];
        double[][] following = new double[units][units];
        for (int i = 0; i < units; i++) {
            up[i] = counts[i][units + i];
            for (int j = 0; j < units; j++) {
                together[i][j] = counts[Math.max(i, j)][units + Math.min(i, j)];
                following[i][j] = counts[j][i];
            }
        }
        return Correlations.ofCounts(
                transitions, up, Arrays.stream(nextUp).asDoubleStream().toArray(), together, following);
    }
}
