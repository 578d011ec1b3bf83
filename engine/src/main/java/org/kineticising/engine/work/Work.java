package org.kineticising.engine.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** How long work runs: on how many threads, and who hears of its progress. No result depends on either. */
public final class Work {
    private final int threads;
    private final Monitor monitor;
    private final double start;
    private final double span;
    private final Stage stage;

    private Work(int threads, Monitor monitor, double start, double span, Stage stage) {
        this.threads = threads;
        this.monitor = monitor;
        this.start = start;
        this.span = span;
        this.stage = stage;
    }

    public static Work onAllCores() {
        return onThreads(Runtime.getRuntime().availableProcessors());
    }

    public static Work onThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + threads);
        }
        return new Work(threads, Monitor.SILENT, 0, 1, new Stage("", 1));
    }

    public Work withMonitor(Monitor newMonitor) {
        return new Work(threads, newMonitor, start, span, stage);
    }

    public int threads() {
        return threads;
    }

    /** The stretch of this work between two of its fractions, under its own name. */
    public Work part(double from, double to, String name) {
        return part(from, to, new Stage(name, start + span * to));
    }

    public Work part(double from, double to) {
        return part(from, to, stage);
    }

    private Work part(double from, double to, Stage within) {
        return new Work(threads, monitor, start + span * from, span * (to - from), within);
    }

    /** The same work on no more than this many threads. */
    public Work onAtMost(int most) {
        return new Work(Math.max(1, Math.min(threads, most)), monitor, start, span, stage);
    }

    /** For work inside a loop that reports progress itself: it can still be cancelled. */
    public Work quiet() {
        return part(0, 0);
    }

    /** For work inside a task of {@link #forEach}, where the cores are taken already. */
    public Work alone() {
        return new Work(1, monitor, start, 0, stage);
    }

    /** Reports the share of this work that is done, and throws if it was cancelled. */
    public void progress(double fraction) {
        checkCancelled();
        if (span > 0) {
            double done = start + span * Math.min(1, fraction);
            monitor.progress(done, stage.label(done, System.nanoTime() / 1e9));
        }
    }

    public void checkCancelled() {
        if (monitor.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** Runs the task for 0 to count − 1, in any order. If several fail, the lowest index's failure is thrown. */
    public void forEach(int count, IntConsumer task) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
                progress((index + 1.0) / count);
            }
        } else {
            new ParallelLoop(this, count, task).run();
        }
    }

    /** Like {@link #forEach}, with the results in the order of their indices. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, task.apply(index)));
        return results;
    }
}
